package fpdse.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fpdse.fixtures.Designs;
import fpdse.internal.assembly.Evaluation;
import fpdse.internal.assembly.Status;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Wires, and the time that the user's registers take. */
class TimingConditionsTest {
    private static final String ADDER =
            "unit: hub-adder\nformat: bfloat16\ncomponents: {adder: brent-kung}\nworkload: {kind: uniform, samples: 256}\n";
    private static final String FLAT = "wire_ff: half-input\ninput_delay_ns: 0\noutput_delay_ns: 0\n";

    @TempDir
    Path folder;

    private static double figure(String keys, String column) {
        return Designs.evaluate(ADDER + keys).figure(column);
    }

    @Test
    void wiresFollowTheLayoutsOnSky130AndCostDelayAndPower() {
        Evaluation usual = Designs.evaluate(ADDER);
        assertEquals(
                usual.figures(),
                Designs.evaluate(ADDER + "wire_ff: [1.29, 1.36, 1.30, 1.78, 2.46]")
                        .figures());
        assertEquals(usual.figure("delay_ns"), figure("library: sky130@3", "delay_ns"));
        Evaluation light = Designs.evaluate(ADDER + "wire_ff: half-input");
        assertEquals(light.figure("delay_ns"), figure("wire_ff: 1.195", "delay_ns"), 0.02 * light.figure("delay_ns"));
        assertTrue(usual.figure("delay_ns") > 1.03 * light.figure("delay_ns"));
        assertTrue(figure("wire_ff: 10", "power_mw") > 1.5 * usual.figure("power_mw"));
    }

    @Test
    void timeOutsideIsPartOfThePathAndMovesTheCuts() {
        Map<String, Double> path = Designs.evaluate(ADDER + "input_delay_ns: 1\noutput_delay_ns: 0.5")
                .details()
                .get("critical_path_ns");
        assertEquals(1.1, path.get("inputs"), 0.1);
        assertEquals(0.5, path.get("setup"), 1e-6);
        Collection<Double> stages = Designs.evaluate(ADDER + "stages: 3\ninput_delay_ns: 1.5\noutput_delay_ns: 0")
                .details()
                .get("stage_delay_ns")
                .values();
        assertTrue(Collections.min(stages) > 0.8 * Collections.max(stages), stages::toString);
        assertTrue(Designs.evaluate(ADDER + "clock_mhz: 50")
                        .details()
                        .get("critical_path_ns")
                        .get("inputs")
                > 0.25);
    }

    @Test
    void aClockThatOnlyTheDefaultsMissNamesTheKeys() {
        double least = figure(FLAT + "stages: 1\nclock_mhz: 2000", "delay_ns");
        String clock = "stages: 1\nclock_mhz: " + Math.floor(1000 / least / 1.03) + "\n";
        assertEquals(Status.OK, Designs.evaluate(ADDER + FLAT + clock).status());
        String reason = Designs.evaluate(ADDER + clock).reason();
        assertTrue(reason.contains("\"wire_ff: half-input\", \"input_delay_ns: 0\", \"output_delay_ns: 0\""), reason);
        assertFalse(
                Designs.evaluate(ADDER + "stages: 1\nclock_mhz: 2000").reason().contains("wire_ff"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "wire_ff: -1 | at least 0",
                "wire_ff: [1, thick] | must be a number",
                "output_delay_ns: 2.5 | leaves nothing of the period of 2 ns"
            })
    void badValuesNameTheirLine(String key, String cause) {
        Cli.run("check", Cli.write(folder.resolve("bad.yaml"), ADDER + "clock_mhz: 500\n" + key))
                .expect(2, "bad.yaml:6", cause);
    }

    @Test
    void aPickedDesignKeepsThem() {
        Path run = folder.resolve("run");
        Cli.ok(
                "search",
                Cli.write(folder.resolve("space.yaml"), ADDER + "wire_ff: [1, 1, 2]\ninput_delay_ns: 0.25"),
                "--out",
                run);
        assertEquals(
                Cli.number(Cli.csv(run.resolve("front.csv")).get(0), "delay_ns"),
                Designs.evaluate(Cli.ok("pick", run, "--minimize", "area").out())
                        .figure("delay_ns"));
    }
}
