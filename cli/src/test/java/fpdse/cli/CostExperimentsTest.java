package fpdse.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fpdse.fixtures.Sweep;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The cost experiments report what they measure, so these tests hold them to their own definitions and not to the papers. */
class CostExperimentsTest {
    @TempDir
    Path folder;

    @Test
    @Sweep
    void aLooserDelayLimitNeverCostsMoreArea() {
        Cli.ok("reproduce", "hub-cost", "--samples", 256, "--out", folder);
        Map<String, Double> areas = new HashMap<>();
        for (Map<String, String> row : Cli.csv(folder.resolve("hub-cost.csv"))) {
            assertTrue(Cli.number(row, "delay_ns") <= Cli.number(row, "delay_limit_ns"));
            assertTrue(Cli.number(row, "area_um2") <= areas.getOrDefault(row.get("architecture"), Double.MAX_VALUE));
            areas.put(row.get("architecture"), Cli.number(row, "area_um2"));
        }
        assertEquals(Set.of("A", "A+", "A++", "parity", "borrow", "ieee", "ieee-flush"), areas.keySet());
    }

    @Test
    @Sweep
    void theCombinedUnitTakesLessPowerAboveItsBreakEvenShare() {
        Cli.ok("reproduce", "squarer-power", "--samples", 256, "--out", folder);
        List<Map<String, String>> rows = Cli.csv(folder.resolve("squarer-power.csv"));
        Map<String, Double> power = rows.stream()
                .collect(Collectors.toMap(
                        row -> row.get("bits") + row.get("unit") + row.get("square_share"),
                        row -> Cli.number(row, "power_mw")));
        List<Map<String, String>> paying = rows.stream()
                .filter(row -> !row.get("pays_from_share").isEmpty()
                        && Cli.number(row, "square_share") > Cli.number(row, "pays_from_share"))
                .toList();
        assertEquals(
                List.of("16", "32", "64"),
                paying.stream().map(row -> row.get("bits")).distinct().toList());
        paying.forEach(row -> assertTrue(Cli.number(row, "power_mw")
                < power.get(row.get("bits") + "ieee-multiplier" + row.get("square_share"))));
    }

    @Test
    @Sweep
    void reproducesTableTwo() {
        Cli.ok("reproduce", "hub-bias", "--out", folder);
        List<Map<String, String>> rows = Cli.csv(folder.resolve("hub-bias.csv"));
        assertEquals(
                List.of("A", "A+", "A'++", "A++", "parity", "borrow"),
                rows.stream().map(row -> row.get("architecture")).toList());
        double[] paper = {5.43e-9, 1.23e-9, 4.25e-9, 0, 0, 0};
        double noise = 4 * 2.85e-8 / Math.sqrt(2.5e7);
        for (int i = 0; i < paper.length; i++) {
            double tolerance = paper[i] == 0 ? noise : 0.03 * paper[i];
            assertEquals(paper[i], Cli.number(rows.get(i), "mean_pos"), tolerance);
            assertEquals(-paper[i], Cli.number(rows.get(i), "mean_neg"), tolerance);
            assertEquals(2.85e-8, Cli.number(rows.get(i), "sigma"), 2.85e-10);
        }
    }
}
