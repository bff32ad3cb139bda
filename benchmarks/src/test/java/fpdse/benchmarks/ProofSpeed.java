package fpdse.benchmarks;

import com.google.common.collect.ImmutableMap;
import fpdse.cli.internal.text.TextTable;
import fpdse.components.internal.proof.Finding;
import fpdse.components.internal.proof.Proofs;
import fpdse.components.internal.proof.Verdict;
import fpdse.internal.assembly.WrappedAssembly;
import fpdse.internal.space.Design;
import fpdse.internal.space.DesignSpace;
import fpdse.netlist.Circuit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** The time to prove all the parts of a design, for each exact core with each tree, and for each adder and shifter. */
final class ProofSpeed {
    private static final ImmutableMap<String, String> SPACES = ImmutableMap.of(
            "multipliers", "unit: [ieee-multiplier, hub-multiplier]\ncomponents: {multiplier: all, tree: all}",
            "squarers", "unit: [ieee-squarer, hub-squarer]\ncomponents: {squarer: all, tree: all}",
            "FPGA multipliers",
                    "target: xilinx7\nunit: [ieee-multiplier, hub-multiplier]\ncomponents: {multiplier: [dsp, {type: carry-rows, rows: [plain, booth], runs: [1, 4]}]}",
            "FPGA squarers", "target: xilinx7\nunit: [ieee-squarer, hub-squarer]\ncomponents: {squarer: dsp}",
            "FMAs", "unit: ieee-fma\ncomponents: {adder: [ripple, carry-select, kogge-stone], shifter: all}");

    private ProofSpeed() {}

    static void run(List<String> unused) {
        TextTable table = new TextTable();
        table.row("space", "format", "designs", "calls", "not proved", "median (s a design)", "slowest (s)");
        for (String format : List.of("binary32", "binary64")) {
            SPACES.forEach((name, yaml) -> {
                DesignSpace designs = new DesignSpace(Harness.space(yaml + "\nformat: " + format));
                List<Finding> findings = new ArrayList<>();
                double[] seconds = LongStream.range(0, designs.size())
                        .mapToObj(index -> designs.design(designs.point(index)))
                        .mapToDouble(design -> Harness.seconds(() -> findings.addAll(prove(design))))
                        .toArray();
                long open = findings.stream()
                        .filter(finding -> !(finding.verdict() instanceof Verdict.Proved))
                        .count();
                table.row(
                        name,
                        format,
                        seconds.length,
                        findings.size(),
                        open,
                        Harness.median(DoubleStream.of(seconds)),
                        DoubleStream.of(seconds).max().orElseThrow());
            });
        }
        Harness.print(table);
    }

    private static List<Finding> prove(Design design) {
        Proofs proofs = new Proofs();
        WrappedAssembly.build(Harness.CATALOG, design, new Circuit(), proofs::watch);
        return proofs.prove();
    }
}
