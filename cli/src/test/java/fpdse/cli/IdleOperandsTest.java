package fpdse.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fpdse.fixtures.Outside;
import fpdse.fixtures.Sweep;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A stalled result stays known in a four-state simulator, though the idle operands behind it are not. */
class IdleOperandsTest {
    /** Sends 1 × 1 + 1 in e4m3, and prints the result in each of eight cycles of a stall. */
    private static final String STALL = """
            module stall;
              reg clk = 0, rst_n = 0, in_valid = 0;
              reg [7:0] operand;
              wire out_valid;
              wire [7:0] y;
              fp_unit unit (.clk(clk), .rst_n(rst_n), .in_valid(in_valid), .out_ready(1'b0), .out_valid(out_valid),
                .a(operand), .b(operand), .c(operand), .y(y));
              always #5 clk = ~clk;
              initial begin
                @(negedge clk) {rst_n, in_valid, operand} = {2'b11, 8'h38};
                @(negedge clk) {in_valid, operand} = {1'b0, 8'hxx};
                repeat (8) @(negedge clk) $write("%b:%h ", out_valid, y);
                $finish(0);
              end
            endmodule
            """;

    @TempDir
    Path folder;

    private void export(String yaml) {
        Outside.require(Simulation.ICARUS);
        Path design = Cli.write(
                folder.resolve("design.yaml"), yaml + "\nhandshake: ready\nworkload: {kind: uniform, samples: 256}");
        Cli.ok("export", design, "--out", folder, "--vectors", 100);
    }

    @Test
    void aResultIsHeldThroughAStall() {
        export("unit: ieee-fma\nformat: e4m3\ncomponents: {rounding: rne}\nstages: 3\nclock_mhz: 330");
        Cli.write(folder.resolve("fp_unit_tb.v"), STALL);
        assertEquals("1:40 ".repeat(8), Simulation.bench(folder, "fp_unit.v"));
        assertEquals("1:40 ".repeat(8), Simulation.bench(folder, "fp_unit_mapped.v", "fp_unit_cells.v"));
    }

    /** The other libraries have other multiplexers, and a flip-flop whose reset is tied. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ieee-adder      | e4m3 | sky130 | mapping: balanced
            ieee-fma        | e4m3 | sky130 | mapping: area
            ieee-multiplier | e4m3 | sky130 | mapping: speed
            hub-adder       | e5m2 | sky130 | clock_mhz: 400
            hub-multiplier  | e5m2 | sg13g2 | mapping: area
            ieee-adder      | e4m3 | gf180  | mapping: speed
            """)
    @Sweep
    void everyMappingPassesTheBench(String unit, String format, String library, String goal) {
        export("unit: " + unit + "\nformat: " + format + "\nstages: 3\nlibrary: " + Outside.library(library) + "\n"
                + goal);
        assertTrue(Simulation.bench(folder, "fp_unit.v").contains("PASS"));
        assertTrue(
                Simulation.bench(folder, "fp_unit_mapped.v", "fp_unit_cells.v").contains("PASS"));
    }
}
