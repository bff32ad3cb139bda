package fpdse.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fpdse.fixtures.Designs;
import fpdse.fixtures.Sweep;
import fpdse.internal.assembly.Evaluation;
import fpdse.internal.run.ResolvedDesign;
import fpdse.internal.space.SpaceReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a workload does to the figures. */
class WorkloadTest {
    @TempDir
    Path folder;

    private Path space(String lines) throws IOException {
        Cli.write(folder.resolve("t.csv"), lines.replace("/", "\n"));
        return Cli.write(
                folder.resolve("space.yaml"),
                "unit: hub-adder\nformat: bfloat16\nworkload: {kind: trace, file: t.csv}\n");
    }

    @Test
    void powerFollowsTheOrderOfTheRows() throws IOException {
        List<Evaluation> found = new ArrayList<>();
        for (String lines :
                List.of("1.1,2.7/-93.3,0.01/".repeat(200), "1.1,2.7/".repeat(200) + "-93.3,0.01/".repeat(200))) {
            found.add(ResolvedDesign.resolve(
                            new SpaceReader(Designs.CATALOG), space(lines).toString())
                    .evaluate());
        }
        assertEquals(found.get(0).figure("error_rel"), found.get(1).figure("error_rel"));
        assertTrue(found.get(0).figure("power_mw") > 20 * found.get(1).figure("power_mw"));
    }

    private static double drift(String unit, String components, int length) {
        return Designs.evaluate(
                        Designs.yaml(unit, 6, 10, components) + "workload: {kind: accumulate, length: " + length + "}")
                .figure("drift_ulp");
    }

    @Test
    @Sweep
    void aBiasDriftsWithTheLengthOfASum() {
        assertEquals(4, drift("hub-adder", "", 400) / drift("hub-adder", "", 100), 0.5);
        assertEquals(0, drift("hub-adder", "ordering: lzod, injector: full, swap: lsb-steered", 400));
        // Its results are more often even than odd, which leaves a little bias once they are fed back.
        assertTrue(drift("hub-adder", "injector: parity", 400) < drift("hub-adder", "", 400) / 5);
        assertEquals(0, drift("ieee-fma", "rounding: rne", 400));
        assertTrue(drift("ieee-fma", "rounding: rtz", 400) > 50);
    }
}
