package fpdse.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Comparators;
import fpdse.fixtures.Designs;
import fpdse.fixtures.Outside;
import fpdse.fixtures.Sweep;
import fpdse.internal.assembly.Evaluation;
import fpdse.internal.assembly.Status;
import fpdse.internal.run.ResolvedDesign;
import fpdse.internal.space.SpaceReader;
import fpdse.internal.tool.Tool;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Stages, clocks and mappings, as a user asks for them. */
class ClockTest {
    private static final String ADDER =
            "unit: ieee-adder\nformat: binary16\ncomponents: {rounding: rne, adder: sklansky}\nworkload: {kind: uniform, samples: 1024}\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {100, 250, 400, 600})
    void aClockGetsTheFewestStagesThatMeetIt(int mhz) {
        Evaluation found = Designs.evaluate(ADDER + "clock_mhz: " + mhz);
        int stages = (int) found.figure("stages");
        assertEquals(Status.OK, found.status(), found::reason);
        assertTrue(found.figure("delay_ns") <= 1000.0 / mhz);
        assertEquals(stages * 1000.0 / mhz, found.figure("latency_ns"), 1e-3);
        assertEquals(found.figure("energy_pj") * mhz / 1000, found.figure("power_mw"), 1e-3);
        assertTrue(stages == 1
                || Designs.evaluate(ADDER + "clock_mhz: " + mhz + "\nstages: " + (stages - 1))
                                .status()
                        == Status.INFEASIBLE);
    }

    @Test
    void aClockOutOfReachEndsWithTheBestPeriod() {
        Cli.run(
                        "search",
                        Cli.write(
                                folder.resolve("fast.yaml"),
                                "unit: hub-adder\nformat: e5m2\ncomponents: {adder: [ripple, sklansky]}\nclock_mhz: 5000"),
                        "--out",
                        folder.resolve("run"))
                .expect(3, "misses the clock of 5000 MHz: the best period reached is 0.");
    }

    @Test
    void stagesAreBalancedAndAHandshakeHasItsCost() {
        Evaluation whole = Designs.evaluate(ADDER);
        Evaluation bare = Designs.evaluate(ADDER + "stages: 3");
        Evaluation ready = Designs.evaluate(ADDER + "stages: 3\nhandshake: ready");
        Collection<Double> stages = bare.details().get("stage_delay_ns").values();
        assertEquals(bare.figure("delay_ns"), Collections.max(stages), 1e-4);
        assertTrue(Collections.min(stages) > 0.75 * Collections.max(stages), stages::toString);
        assertTrue(bare.figure("delay_ns") < 0.5 * whole.figure("delay_ns"));
        assertTrue(ready.figure("area_um2") > bare.figure("area_um2") + 5 * bare.figure("registers"));
        assertEquals(whole.figure("error_rel"), ready.figure("error_rel"));
    }

    @Test
    void registersStopGlitches() {
        String array = "unit: hub-multiplier\nformat: binary32\nworkload: {kind: uniform, samples: 1024}\n";
        ToDoubleFunction<String> core =
                yaml -> Designs.evaluate(yaml).details().get("power_mw").get("core/tree");
        assertTrue(core.applyAsDouble(array + "stages: 8") < 0.85 * core.applyAsDouble(array));
    }

    @Test
    void theMappingsSpanTheTradeOffAndThePathAddsUp() {
        List<Evaluation> mapped = Stream.of("area", "balanced", "speed")
                .map(mapping -> Designs.evaluate(ADDER + "mapping: " + mapping))
                .toList();
        assertTrue(Comparators.isInStrictOrder(mapped, Comparator.comparingDouble(found -> found.figure("area_um2"))));
        assertTrue(Comparators.isInStrictOrder(mapped, Comparator.comparingDouble(found -> -found.figure("delay_ns"))));
        for (Evaluation found : mapped) {
            assertEquals(
                    found.figure("delay_ns"),
                    found.details().get("critical_path_ns").values().stream()
                            .mapToDouble(Double::doubleValue)
                            .sum(),
                    1e-3);
        }
    }

    @Test
    void aLibraryWithoutFlipFlopsIsRefusedOnlyForStages() {
        String old = ADDER + "library: sky130@2\n";
        Cli.ok("eval", Cli.write(folder.resolve("plain.yaml"), old + "clock_mhz: 50"));
        Cli.run("eval", Cli.write(folder.resolve("fast.yaml"), old + "clock_mhz: 500"))
                .expect(3, "no flip-flop");
        Cli.run("eval", Cli.write(folder.resolve("staged.yaml"), old + "stages: 2"))
                .expect(2, "no flip-flop");
    }

    @Test
    void verifySaysWhatItChecked() {
        String out = Cli.ok(
                        "verify",
                        Cli.write(
                                folder.resolve("small.yaml"),
                                "unit: ieee-multiplier\nformat: e4m3\nstages: 3\nhandshake: ready"))
                .out();
        assertTrue(
                out.contains("PASS: the gates keep the contract on every input")
                        && out.contains("clocked through 3 stages"),
                out);
        Outside.require(Tool.YOSYS);
        assertTrue(out.contains("PASS: ABC proved"), out);
    }

    @ParameterizedTest
    @CsvSource({
        "fastest-binary32-adder, 6.0, 14500", "fastest-binary32-multiplier, 6.6, 27000",
                "fastest-binary32-fma, 9.5, 48000",
        "fastest-binary32-hub-adder, 5.3, 10600", "binary32-adder-350mhz, 2.857, 15000",
                "binary32-fma-300mhz, 3.333, 60000"
    })
    @Sweep
    void theShippedDesignsKeepTheirFiguresOnTheFullLibrary(String name, double delay, double area) {
        Evaluation found = onTheFullLibrary(name);
        assertTrue(found.figure("delay_ns") <= delay && found.figure("area_um2") <= area, found.figures()::toString);
    }

    private static Evaluation onTheFullLibrary(String name) {
        List<String> library = List.of(Outside.libraryFiles("sky130hd").get(0).toString());
        Evaluation found = ResolvedDesign.resolve(
                        new SpaceReader(Designs.CATALOG, library),
                        Cli.ROOT.resolve("spaces/designs/" + name + ".yaml").toString())
                .evaluate();
        assertEquals(Status.OK, found.status(), found::reason);
        return found;
    }

    @ParameterizedTest
    @CsvSource({"binary32-divider-root, 50, 17000", "smallest-binary32-divider-root, 85, 12745"})
    @Sweep
    void theShippedDividersKeepTheirLatencyAndAreaOnTheFullLibrary(String name, double latency, double area) {
        Evaluation found = onTheFullLibrary(name);
        assertTrue(
                found.figure("latency_ns") <= latency && found.figure("area_um2") <= area, found.figures()::toString);
    }

    /** The best period that a missed clock names is one that the design then meets, and so is every longer one. */
    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aPeriodThatWasReachedIsMetAndAreaFallsFromThere(int stages) {
        String design = "unit: hub-adder\nformat: e5m2\nworkload: {kind: uniform, samples: 64}\nstages: " + stages
                + "\nclock_mhz: ";
        double least = Designs.evaluate(design + 5000).figure("delay_ns");
        double before = Double.NaN;
        for (double factor : new double[] {1.00001, 1.04, 1.0816, 1.5}) {
            Evaluation found = Designs.evaluate(design + 1000 / (factor * least));
            assertEquals(Status.OK, found.status(), found::reason);
            double area = found.figure("area_um2");
            assertFalse(area > 1.05 * before || (factor < 1.1 && before > 1.4 * area), area + " after " + before);
            before = area;
        }
    }
}
