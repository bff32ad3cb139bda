package fpdse.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fpdse.evaluators.internal.synthesis.Flow;
import fpdse.fixtures.Designs;
import fpdse.fixtures.Outside;
import fpdse.fixtures.Sweep;
import fpdse.internal.assembly.Evaluation;
import fpdse.internal.assembly.SpaceSetup;
import fpdse.internal.tool.Scratch;
import fpdse.internal.tool.Tool;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Constants in exports and in figures. */
class TieCellTest {
    /** Some of its flags are never raised. */
    private static final String DESIGN = "unit: ieee-adder\nformat: e3m2\nworkload: {kind: uniform, samples: 256}\n";

    @TempDir
    Path folder;

    private String mapped(String yaml) {
        Cli.ok("export", Cli.write(folder.resolve("design.yaml"), yaml), "--out", folder, "--vectors", 100);
        return Cli.read(folder.resolve("fp_unit_mapped.v"));
    }

    private static int count(String pattern, String text) {
        return (int) Pattern.compile(pattern).matcher(text).results().count();
    }

    @Test
    void tieCellsTakeThePlaceOfBareConstantsAndAddAreaButNoDelay() {
        int constants = count("assign .* = 1'b[01];", mapped(DESIGN + "library: sky130@3"));
        assertTrue(constants > 0);
        assertEquals(constants, count("sky130_fd_sc_hd__conb_1 ", mapped(DESIGN)));

        Evaluation bare = Designs.evaluate(DESIGN + "library: sky130@3");
        Evaluation tied = Designs.evaluate(DESIGN);
        assertEquals(constants, tied.figure("cells") - bare.figure("cells"), 0);
        // Figures are kept to six digits.
        assertEquals(constants * 3.7536, tied.figure("area_um2") - bare.figure("area_um2"), 0.01);
        assertEquals(bare.figure("delay_ns"), tied.figure("delay_ns"));
    }

    @Test
    void theBuiltInLibraryLeavesNoBareConstant() {
        assertTied("sky130", "conb_1", 2);
    }

    /** Every flip-flop of sg13g2 has a reset to tie. The files of asap7 have no flip-flop. */
    @ParameterizedTest
    @CsvSource({"sky130hd, conb_1, 2", "sg13g2, tiehi, 2", "gf180, tiel, 2", "asap7, TIELO, 1"})
    @Sweep
    void norDoesARealOne(String library, String cell, int stages) {
        assertTied(library, cell, stages);
    }

    private void assertTied(String library, String cell, int stages) {
        String yaml = DESIGN + "stages: " + stages + "\nlibrary: " + Outside.library(library);
        String verilog = mapped(yaml);
        assertTrue(verilog.contains(cell));
        assertFalse(verilog.contains("1'b") || verilog.contains("assign"));
        Evaluation found = Designs.evaluate(yaml);
        assertEquals(count("_U\\d+ \\(", verilog), found.figure("cells"), 0);

        Outside.require(Tool.YOSYS, Tool.OPENSTA);
        assertTrue(
                Simulation.bench(folder, "fp_unit_mapped.v", "fp_unit_cells.v").contains("PASS"));
        Flow flow = new Flow(new SpaceSetup(Designs.space(yaml)).library(), Simulation.PATIENCE);
        try (Scratch scratch = flow.open(verilog)) {
            assertEquals(1, found.figure("area_um2") / flow.area(scratch), 1e-5);
            assertEquals(
                    1, found.figure("delay_ns") / flow.delay(scratch, Cli.read(folder.resolve("fp_unit.sdc"))), 0.01);
        }
    }
}
