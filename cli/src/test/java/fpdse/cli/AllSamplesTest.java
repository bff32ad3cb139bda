package fpdse.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fpdse.fixtures.Designs;
import fpdse.internal.assembly.SpaceSetup;
import fpdse.internal.space.SpaceReader;
import fpdse.number.Operation;
import fpdse.plugin.Operations;
import fpdse.plugin.Scenario;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How much of a user's files a workload takes, and how much they hold. */
class AllSamplesTest {
    private static final Operations PRODUCTS = new Operations() {
        @Override
        public Operation main() {
            return Operation.MUL;
        }

        @Override
        public Operation next() {
            return main();
        }

        @Override
        public List<Operation> offered() {
            return List.of(main());
        }
    };

    @TempDir
    Path folder;

    private Scenario scenario(String unit, String workload) {
        Path file = Cli.write(folder.resolve("s.yaml"), "unit: " + unit + "\nworkload: {" + workload + "}");
        return new SpaceSetup(new SpaceReader(Designs.CATALOG).read(file))
                .scenarios()
                .get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dot-product     | kind: tensors, a: a.npy, b: b.npy  | 10000 | 20  | 10000
            ieee-fma        | kind: tensors, a: a.npy, b: b.npy  | 10000 | 20  | 10000
            ieee-multiplier | kind: trace, file: t.csv           | 70000 | 10  | 70000
            ieee-multiplier | kind: trace, file: a.npy           | 50    | 10  | 50
            dot-product     | kind: trace, file: t.csv, length: 7 | 70000 | 70 | 70000
            """)
    void allMeansAll(String unit, String workload, long byDefault, long ten, long all) throws IOException {
        TensorsTest.npy(folder.resolve("a.npy"), 50, 2, i -> i + 0.5);
        TensorsTest.npy(folder.resolve("b.npy"), 100, 2, i -> 1);
        Cli.write(folder.resolve("t.csv"), "1.5,2.5\n".repeat(70_000));
        assertEquals(byDefault, scenario(unit, workload).size());
        assertEquals(all, scenario(unit, workload + ", samples: all").size());
        Scenario some = scenario(unit, workload + ", samples: 10");
        assertEquals(ten, some.size());
        assertEquals(OptionalLong.of(all), some.workload().available(PRODUCTS));
    }

    @Test
    void generatedDataHasNoEnd() {
        assertEquals(
                OptionalLong.empty(),
                scenario("ieee-multiplier", "kind: normal, samples: all")
                        .workload()
                        .available(PRODUCTS));
    }

    @Test
    void thePowerOfDotProductsCoversTheEndOfALongTrace() {
        Path trace = Cli.write(
                folder.resolve("t.csv"), "0.0,0.0\n".repeat(1 << 16) + "1.5,-3\n-0.5,1\n4,2\n".repeat(1 << 14));
        String design =
                "unit: dot-product\nformat: e2m1\nresult_format: e5m2\nterms: 1\nworkload: {kind: trace, length: 4, file: '"
                        + trace + "', samples: ";
        assertTrue(Designs.evaluate(design + "all}").figure("power_mw")
                > 20 * Designs.evaluate(design + "16}").figure("power_mw"));
    }
}
