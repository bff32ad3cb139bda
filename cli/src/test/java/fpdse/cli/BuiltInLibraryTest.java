package fpdse.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fpdse.fixtures.Designs;
import fpdse.fixtures.Outside;
import fpdse.internal.tool.Tool;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The built-in library against the real one, and against its last edition. */
class BuiltInLibraryTest {
    @TempDir
    Path folder;

    private static String text(String edition) throws IOException {
        try (InputStream in = Designs.CATALOG.libraries().get(edition).open()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Test
    void theFourthEditionOnlyRenamesTheThirdsCellsAndAddsTheTieCell() throws IOException {
        String fourth = text("sky130@4").replace("cell (sky130_fd_sc_hd__", "cell (");
        assertTrue(text("sky130@3").equals(fourth.substring(0, fourth.indexOf("  cell (conb_1)")) + "}\n"));
    }

    @Test
    void aDefaultExportReadsWithTheRealLibraryAndHasTheSameDelayThere() {
        Outside.require(Tool.OPENSTA);
        Cli.write(
                folder.resolve("real.lib"),
                Outside.unzip(Outside.libraryFiles("sky130hd").get(0)));
        String yaml =
                "unit: ieee-adder\nformat: e5m2\nstages: 2\nhandshake: ready\nworkload: {kind: uniform, samples: 256}";
        Cli.ok("export", Cli.write(folder.resolve("design.yaml"), yaml), "--out", folder, "--vectors", 10);
        assertEquals(worstSlack("cells.lib"), worstSlack("real.lib"), 0.002);
    }

    private double worstSlack(String library) {
        Cli.write(folder.resolve("check.tcl"), """
                read_liberty %s
                read_verilog fp_unit_mapped.v
                link_design fp_unit
                read_sdc fp_unit.sdc
                report_worst_slack -digits 4
                """.formatted(library));
        String report = Tool.OPENSTA.run(folder, Simulation.PATIENCE, "-no_splash", "-exit", "check.tcl");
        assertFalse(report.contains("Error") || report.contains("not found"), report);
        return Double.parseDouble(report.substring(report.indexOf("worst slack") + "worst slack".length())
                .strip());
    }
}
