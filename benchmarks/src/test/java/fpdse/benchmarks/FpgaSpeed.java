package fpdse.benchmarks;

import fpdse.cli.internal.text.TextTable;
import fpdse.evaluators.internal.fpga.Fpga;
import fpdse.evaluators.internal.pipeline.Pipeline;
import fpdse.evaluators.internal.synthesis.Flow;
import fpdse.evaluators.internal.synthesis.FpgaFlow;
import fpdse.evaluators.internal.verilog.Rtl;
import fpdse.internal.assembly.Assembly;
import fpdse.internal.assembly.RecordedAssembly;
import fpdse.internal.assembly.SpaceSetup;
import fpdse.internal.space.Implementation;
import fpdse.internal.space.Space;
import java.util.List;

/** A whole search for an iCE40, pinned to one core, against Yosys and one run of nextpnr on the RTL of some of its designs. */
final class FpgaSpeed {
    private static final int DESIGNS = 1000;
    private static final int PEER_DESIGNS = 5;

    private FpgaSpeed() {}

    static void run(List<String> unused) {
        String yaml = EvaluationSpeed.HUB_ADDER + "target: ice40\nsearch: {strategy: random, budget: " + DESIGNS + "}";
        Space space = Harness.space(yaml);
        FpgaFlow flow = new FpgaFlow(Fpga.of(new SpaceSetup(space)).orElseThrow(), Harness.PATIENCE);
        double theirs =
                Harness.median(Harness.sample(space, PEER_DESIGNS).stream().mapToDouble(design -> {
                    RecordedAssembly recorded = RecordedAssembly.of(Harness.CATALOG, design);
                    Pipeline pipeline = Pipeline.combinational(
                            Assembly.of(Harness.CATALOG, design).netlist(), Implementation.Handshake.NONE);
                    String rtl = Rtl.of(recorded, pipeline, Flow.TOP);
                    return Harness.seconds(() -> flow.route(rtl, pipeline, 1));
                }));
        double ours = Harness.search(yaml, List.of("taskset", "-c", "0")) / DESIGNS;
        TextTable table = new TextTable();
        table.row("binary32", "fpdse (ms a design)", "Yosys and nextpnr (ms a design)", "ratio");
        table.row(space.units().get(0).name(), 1000 * ours, 1000 * theirs, theirs / ours);
        Harness.print(table);
    }
}
