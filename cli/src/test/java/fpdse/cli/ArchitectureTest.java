package fpdse.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import fpdse.internal.assembly.Assembly;
import fpdse.internal.assembly.SpaceSetup;
import fpdse.number.Encoding;
import fpdse.number.Exact;
import fpdse.plugin.Component;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String[] FRAMEWORK = {"fpdse.netlist..", "fpdse.number..", "fpdse.plugin..", "fpdse.internal.."
    };
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("fpdse");

    @Test
    void modulesDependOneWay() {
        noClasses()
                .that()
                .resideInAnyPackage(FRAMEWORK)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("fpdse.components..", "fpdse.evaluators..", "fpdse.cli..")
                .check(SOURCE);
        noClasses()
                .that()
                .resideInAPackage("fpdse.components..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("fpdse.evaluators..", "fpdse.cli..")
                .check(SOURCE);
        noClasses()
                .that()
                .resideInAPackage("fpdse.evaluators..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("fpdse.components..", "fpdse.cli..")
                .check(SOURCE);
    }

    @Test
    void theFrameworkHoldsNoComponent() {
        classes()
                .that()
                .resideInAnyPackage(FRAMEWORK)
                .should()
                .notBeAnnotatedWith(Component.class)
                .check(SOURCE);
    }

    @Test
    void componentsNeedOnlyWhatAPlugInHas() {
        noClasses()
                .that()
                .resideInAPackage("fpdse.components..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("fpdse.internal..")
                .check(SOURCE);
    }

    @Test
    void evaluatorsSeeARunAsAPlugInDoes() {
        noClasses()
                .that()
                .resideInAPackage("fpdse.evaluators..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(SpaceSetup.class, Assembly.class)
                .check(SOURCE);
    }

    @Test
    void theExactReferenceSharesNoCodeWithTheGates() {
        noClasses()
                .that()
                .resideInAPackage("fpdse.number..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("fpdse.netlist..", "fpdse.plugin..", "fpdse.internal..")
                .check(SOURCE);
        noClasses()
                .that()
                .resideInAnyPackage("fpdse.netlist..", "fpdse.components..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Exact.class, Encoding.class)
                .check(SOURCE);
    }

    @Test
    void everyPackageIsNullMarked() {
        List<String> unmarked = SOURCE.stream()
                .map(JavaClass::getPackage)
                .filter(pack -> !pack.isAnnotatedWith(NullMarked.class))
                .map(pack -> pack.getName())
                .distinct()
                .toList();
        assertEquals(List.of(), unmarked);
    }

    @Test
    void noPackagesDependOnEachOtherInACircle() {
        SlicesRuleDefinition.slices()
                .matching("fpdse.(**)")
                .should()
                .beFreeOfCycles()
                .check(SOURCE);
    }
}
