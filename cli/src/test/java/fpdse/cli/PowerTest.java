package fpdse.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import fpdse.evaluators.internal.cost.Power;
import fpdse.evaluators.internal.liberty.Cell;
import fpdse.evaluators.internal.mapping.timing.MappedNetlist;
import fpdse.evaluators.internal.mapping.timing.Timing;
import fpdse.evaluators.internal.pipeline.Realisation;
import fpdse.evaluators.internal.pipeline.Realiser;
import fpdse.evaluators.internal.synthesis.Flow;
import fpdse.evaluators.internal.verilog.MappedVerilog;
import fpdse.evaluators.internal.verilog.Sdc;
import fpdse.fixtures.Designs;
import fpdse.fixtures.Outside;
import fpdse.fixtures.PowerReport;
import fpdse.internal.assembly.Evaluation;
import fpdse.internal.assembly.SpaceSetup;
import fpdse.internal.space.Implementation;
import fpdse.internal.tool.Scratch;
import fpdse.internal.tool.Tool;
import fpdse.netlist.Netlist;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Power against OpenSTA, and the built-in library against the full one. */
class PowerTest {
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    @TempDir
    Path folder;

    private static Flow flow(String library) {
        Outside.require(Tool.YOSYS, Tool.OPENSTA);
        return new Flow(new SpaceSetup(Designs.space("unit: hub-adder\nlibrary: " + library)).library(), PATIENCE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sky130", "osu018", "sky130hd", "sg13g2"})
    void aUniformActivityGivesOpenStasCorrectedPower(String library) {
        assertAgreement(flow(Outside.library(library)));
    }

    /** OpenSTA 2.0.17 skips a table without a condition if it finds no voltage for its supply, so these copies give one. */
    @ParameterizedTest
    @CsvSource({
        "gf180, 'lu_table_template',  'default_operating_conditions : gf180mcu_fd_sc_mcu7t5v0__tt_025C_5v00; lu_table_template'",
        "asap7, 'voltage_map (VSS, 0)', 'voltage_map (VSS, 0.000001)'"
    })
    void soDoesALibraryWhoseTablesItWouldSkip(String library, String before, String after) {
        assertAgreement(flow(Outside.yamlList(Outside.libraryFiles(library).stream()
                .map(file -> Cli.write(
                        folder.resolve(file.getFileName() + ".lib"),
                        Outside.unzip(file).replaceFirst(Pattern.quote(before), after))))));
    }

    private static void assertAgreement(Flow flow) {
        Netlist netlist = Designs.build("ieee-multiplier", 4, 5, "tree: dadda").netlist();
        Realisation built = Realiser.realise(flow.technology(), netlist, Implementation.DEFAULT);
        MappedNetlist mapped = built.mapped().netlist();
        MappedVerilog verilog = new MappedVerilog(built, flow.technology().library());
        Power ours = Power.of(
                mapped,
                new Timing(mapped),
                DoubleStream.generate(() -> 0.2).limit(mapped.nets()).toArray(),
                20);
        try (Scratch scratch = flow.open(verilog.module(Flow.TOP))) {
            PowerReport theirs = power(flow, scratch, Sdc.of(flow.technology(), verilog, 20), 0.2);

            assertEquals(1, ours.switching() / theirs.switching(), 0.01);
            assertEquals(1, ours.internal() / theirs.internal(), 0.1);
            assertEquals(1, ours.total() / theirs.total(), 0.1);
        }
    }

    /** The figure is from power/test/power_detailed.ok in The-OpenROAD-Project/OpenSTA, at commit c753153f. */
    @Test
    void oneBufferSpendsWhatALaterOpenStaRecorded() {
        double recordedMw = 4.260146e-4;
        Flow flow = flow(Outside.library("sky130hd"));
        Cell buffer = flow.technology().library().cells().stream()
                .filter(cell -> cell.name().equals("sky130_fd_sc_hd__buf_1"))
                .findFirst()
                .orElseThrow();
        // An ideal edge in, the D pin of a flip-flop as the load, and 50 million transitions a second.
        assertEquals(1, buffer.output().energies().get(0).at(0, 0.001681) * 0.05 / recordedMw, 1e-4);
        try (Scratch scratch = flow.open("""
                module fp_unit (a, y);
                  input a;
                  output y;
                  sky130_fd_sc_hd__buf_1 only (.A(a), .X(y));
                endmodule
                """)) {
            PowerReport report = power(flow, scratch, """
                    create_clock -name clock -period 10
                    set_input_delay -clock clock 0 [all_inputs]
                    set_load 0.001681 [get_nets y]
                    """, 0.5);
            assertEquals(1, report.internal() / recordedMw, 0.002);
        }
    }

    /** sky130@1, with its fewer cells, would fail on the power of the multiplier. */
    @ParameterizedTest
    @CsvSource({
        "hub-adder, 'adder: sklansky, detector: chain'",
        "ieee-multiplier, 'tree: array'",
        "ieee-squarer, 'tree: greedy, adder: kogge-stone'"
    })
    void theBuiltInLibraryStandsInForTheFullOne(String unit, String components) {
        String yaml = Designs.yaml(unit, 5, 10, components);
        Evaluation full = Designs.evaluate(yaml + "library: " + Outside.library("sky130hd"));
        Evaluation builtIn = Designs.evaluate(yaml);
        for (String column : List.of("area_um2", "delay_ns", "power_mw")) {
            assertEquals(1, builtIn.figure(column) / full.figure(column), 0.03, column);
        }
    }

    private static PowerReport power(Flow flow, Scratch scratch, String sdc, double activity) {
        return PowerReport.parse(flow.analyse(scratch, sdc, PowerReport.commands(activity)));
    }
}
