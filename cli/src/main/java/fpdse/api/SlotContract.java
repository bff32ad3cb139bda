package fpdse.api;

import com.google.common.base.Throwables;
import com.google.common.collect.Collections2;
import fpdse.components.internal.contract.SlotContracts;
import fpdse.evaluators.internal.sim.Device;
import fpdse.evaluators.internal.verify.TestPlan;
import fpdse.internal.assembly.Assembly;
import fpdse.internal.assembly.Structures;
import fpdse.internal.catalog.Catalog;
import fpdse.internal.catalog.Entry;
import fpdse.internal.catalog.SlotEntry;
import fpdse.internal.catalog.TargetEntry;
import fpdse.internal.space.Design;
import fpdse.internal.space.DesignSpace;
import fpdse.internal.space.Space;
import fpdse.internal.space.SpaceReader;
import fpdse.internal.yaml.Binding;
import fpdse.number.internal.NotAnOperation;
import fpdse.plugin.Component;
import fpdse.plugin.InputException;
import fpdse.plugin.Plugin;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * The test kit for authors of plug-ins. One call from a unit test holds a component to its slot's contract:
 *
 * <pre>{@code SlotContract.check(MyInjector.class);}</pre>
 */
public final class SlotContract {
    private static final List<String> FORMATS =
            List.of("{exponent: 3, fraction: 2}", "{exponent: 4, fraction: 3}", "binary16", "binary32");

    /** How many designs are drawn from the other slots' choices, in each unit and format. */
    private static final int DESIGNS = 3;

    private static final int VECTORS = 1 << 15;

    private SlotContract() {}

    /** With its parameters at their defaults. */
    public static void check(Class<?> component) {
        check(component, Map.of());
    }

    /**
     * Checks an adder, a shifter, a detector, a core or a tree on its own, at many widths. Then it checks any component within
     * every unit that has its slot, beside other choices, against the exact reference. Those choices are the ones of the first
     * target that has its {@linkplain Component#hardware hardware}. A component that asks a request for its
     * {@code operation()}, and not its {@code operator()}, is not checked in units that divide, take roots or convert.
     *
     * @throws AssertionError with the design and the operands that show a fault
     * @throws InputException if the class or its parameters cannot be registered
     */
    public static void check(Class<?> component, Map<String, ?> parameters) {
        Catalog catalog = catalogWith(component);
        SlotEntry slot = catalog.slots().values().stream()
                .filter(entry -> entry.type().isAssignableFrom(component))
                .findFirst()
                .orElseThrow();
        Map<String, Object> choice = new HashMap<>(parameters);
        choice.put("type", component.getAnnotation(Component.class).name());

        TargetEntry target = catalog.targetsWith(
                        component.getAnnotation(Component.class).hardware())
                .get(0);

        int checked = 0;
        for (Entry unit : Collections2.filter(catalog.units().values(), unit -> !unit.imports())) {
            for (String format :
                    catalog.keysOf(List.of(unit), target).contains(slot.name()) ? FORMATS : List.<String>of()) {
                for (Design design : draw(catalog, target, unit, format, slot.name(), choice)) {
                    if (checked == 0) {
                        Assembly.component(catalog, design, slot.name()).ifPresent(SlotContracts::check);
                    }
                    if (checkIfItKnowsTheOperation(catalog, design)) {
                        checked++;
                    }
                }
            }
        }
        if (checked == 0) {
            throw new AssertionError("no unit can be built with " + component.getName());
        }
    }

    private static boolean checkIfItKnowsTheOperation(Catalog catalog, Design design) {
        try {
            checkWithinUnit(Assembly.of(catalog, design));
            return true;
        } catch (RuntimeException e) {
            if (Throwables.getRootCause(e) instanceof NotAnOperation) {
                return false;
            }
            throw e;
        }
    }

    private static void checkWithinUnit(Assembly unit) {
        TestPlan full = TestPlan.of(unit, TestPlan.Effort.THOROUGH);
        TestPlan plan =
                full.exhaustive() ? full : new TestPlan(full.ports(), full.operations(), full.junk(), false, VECTORS);
        plan.check(unit.contract(), Device.of(unit.netlist())).ifPresent(fault -> {
            throw new AssertionError(unit.design().describe() + ": " + fault);
        });
    }

    /** Its own plug-in may be on the class path already. */
    private static Catalog catalogWith(Class<?> type) {
        Catalog loaded = Catalog.load(List.of());
        boolean known = loaded.slots().values().stream()
                .flatMap(slot -> slot.choices().values().stream())
                .anyMatch(entry -> entry.type() == type);
        return known
                ? loaded
                : Catalog.with(new Plugin() {
                    @Override
                    protected void configure() {
                        component(type);
                    }
                });
    }

    /** Only built-in choices stand beside it, so that a fault is its own. A unit that its rules or limits exclude gives none. */
    private static List<Design> draw(
            Catalog catalog, TargetEntry target, Entry unit, String format, String slot, Map<String, Object> choice) {
        Map<String, Object> components = new LinkedHashMap<>();
        for (String key : catalog.keysOf(List.of(unit), target)) {
            if (!key.contains("@")) {
                components.put(
                        key,
                        catalog.slot(key).choicesOn(target).stream()
                                .filter(entry -> entry.isAmongAll()
                                        && (entry.isBuiltIn()
                                                || entry.equals(
                                                        catalog.slot(key).defaultOn(target))))
                                .map(Entry::name)
                                .toList());
            }
        }
        components.put(slot, choice);
        Space space = new SpaceReader(catalog)
                .parse(
                        Binding.write(Map.of("unit", unit.name(), "target", target.name(), "components", components))
                                + "format: " + format + (unit.offers().dotProduct() ? "\nterms: 2" : ""),
                        "the test kit's space");
        DesignSpace designs;
        try {
            designs = new DesignSpace(space);
        } catch (InputException noneIsLegal) {
            return List.of();
        }
        Random random = new Random(format.hashCode());
        Structures structures = new Structures(catalog);
        return random.longs(8 * DESIGNS, 0, designs.size())
                .mapToObj(index -> designs.design(designs.point(index)))
                .filter(design -> design.choices().containsKey(slot))
                .limit(DESIGNS)
                .map(design -> structures.complete(
                        design, (locus, structure, size) -> structure.sample(size, new Random(size))))
                .toList();
    }
}
