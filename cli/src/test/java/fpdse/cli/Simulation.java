package fpdse.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fpdse.fixtures.Designs;
import fpdse.fixtures.Outside;
import fpdse.internal.tool.Tool;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;

/** Runs an export's test bench in Icarus, and Verilator's lint. */
final class Simulation {
    static final Tool ICARUS = new Tool("iverilog", "iverilog");
    static final Tool VERILATOR = new Tool("verilator", "verilator");
    static final Duration PATIENCE = Duration.ofMinutes(5);

    private Simulation() {}

    /** What it printed. A bench that fails throws. */
    static String bench(Path folder, String... sources) {
        Outside.require(ICARUS);
        ICARUS.run(
                folder,
                PATIENCE,
                Stream.concat(Stream.of("-g2005", "-o", "bench", "fp_unit_tb.v"), Stream.of(sources))
                        .toArray(String[]::new));
        return new Tool("vvp", "iverilog").run(folder, PATIENCE, "bench");
    }

    /** What it complained of. */
    static String lint(Path folder, String... arguments) {
        return VERILATOR.run(
                folder,
                PATIENCE,
                Stream.concat(Stream.of("--lint-only", "-Wall"), Stream.of(arguments))
                        .toArray(String[]::new));
    }

    /** The RTL, the portable netlist and the mapped one. */
    static void assertEveryFilePassesAndIsClean(Path folder, int vectors) {
        String pass = "PASS: " + vectors;
        assertTrue(bench(folder, "fp_unit_rtl.v").contains(pass));
        assertTrue(bench(folder, "fp_unit.v").contains(pass));
        assertTrue(bench(folder, "fp_unit_mapped.v", "fp_unit_cells.v").contains(pass));
        Outside.require(VERILATOR);
        assertEquals("", lint(folder, "fp_unit.v") + lint(folder, "-Wno-DECLFILENAME", "fp_unit_rtl.v"));
    }

    /**
     * The Yosys command that proves the miter {@code both} from any state. Where nothing feeds back, one window as long as the
     * pipeline stands for all time. An accumulator is proved for sums of up to two cycles.
     */
    static String proofOfBoth(String unit, int stages) {
        return "sat -verify -prove-skip " + (stages - 1) + " -prove trigger 0 "
                + (Designs.CATALOG.unit(unit).offers().accumulates()
                        ? "-set-at 1 in_accumulate 0 -seq " + (stages + 1)
                        : "-seq " + stages)
                + " both";
    }
}
