package fpdse.benchmarks;

import com.google.common.base.Splitter;
import com.google.common.math.Quantiles;
import fpdse.cli.internal.text.TextTable;
import fpdse.evaluators.internal.fpga.Fpga;
import fpdse.evaluators.internal.synthesis.Flow;
import fpdse.evaluators.internal.synthesis.FpgaFlow;
import fpdse.evaluators.internal.targets.Build;
import fpdse.evaluators.internal.verilog.Rtl;
import fpdse.internal.assembly.Evaluation;
import fpdse.internal.assembly.SpaceSetup;
import fpdse.internal.run.ResolvedDesign;
import fpdse.internal.space.Implementation;
import fpdse.internal.space.Space;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The FPGA targets against Yosys and nextpnr, on designs of every unit that had no part in choosing the delays. */
final class FpgaAgreement {
    private static final int SEEDS = 3;

    /** Each unit twice: a unit, a format, components, and further keys. */
    private static final List<String> DESIGNS = """
        ieee-adder              | binary32 | rounding: rne, increment: clear-first                                   | stages: 1
        ieee-adder              | binary16 | paths: dual, anticipation: lza, adder: sklansky, increment: clear-first | stages: 3, handshake: ready
        hub-adder               | binary32 | injector: borrow                                                        | stages: 2, handshake: valid
        hub-adder               | bfloat16 | ordering: lzod, shifter: radix4                                         | mapping: speed
        ieee-multiplier         | binary16 | rounding: rne, increment: clear-first                                   | mapping: area
        ieee-multiplier         | bfloat16 | multiplier: booth4, tree: dadda, increment: clear-first                 | stages: 2
        hub-multiplier          | binary32 | multiplier: {type: carry-rows, runs: 4}                                 | stages: 4
        hub-multiplier          | binary16 | multiplier: and-array, tree: wallace                                    | stages: 1
        ieee-squarer            | binary32 | subnormals: flush, tree: dadda, increment: clear-first                  | stages: 1
        ieee-squarer            | binary16 | squarer: folded, rounding: rtz, increment: clear-first                  | stages: 3, handshake: valid
        hub-squarer             | binary16 | tree: dadda                                                             | stages: 1
        hub-squarer             | binary32 | squarer: folded, tree: dadda                                            | stages: 2, handshake: ready
        ieee-multiplier-squarer | bfloat16 | rounding: rne, increment: clear-first                                   | stages: 1
        ieee-multiplier-squarer | binary16 | subnormals: flush, isolation: none, increment: clear-first              | stages: 2
        ieee-fma                | bfloat16 | rounding: rne, increment: clear-first                                   | stages: 1
        ieee-fma                | binary16 | subnormals: flush, increment: clear-first                               | stages: 4, handshake: ready
        hub-fma                 | binary16 | injector: parity                                                        | stages: 1
        hub-fma                 | bfloat16 | ordering: lzod                                                          | stages: 3
        dot-product             | e2m1     | rounding: rne, increment: clear-first                                   | result_format: binary16
        dot-product             | e4m3     | accumulation: {type: aligned, bits: 12}, increment: clear-first         | terms: 2, result_format: bfloat16, stages: 3
        """.lines().toList();

    private FpgaAgreement() {}

    static void run(List<String> arguments) {
        (arguments.isEmpty() ? List.of("xilinx7", "ice40") : arguments).forEach(FpgaAgreement::compare);
    }

    private static void compare(String target) {
        TextTable table = new TextTable();
        table.row(
                target,
                "stages",
                "LUTs",
                "DSPs",
                "flip-flops",
                "as exported",
                "Yosys's LUTs on our RTL",
                "ns",
                "routed ns",
                "error");
        List<Double> lutRatios = new ArrayList<>();
        List<Double> errors = new ArrayList<>();

        List<Space> spaces = DESIGNS.stream().map(row -> space(target, row)).toList();

        for (Space space : spaces) {
            ResolvedDesign design = ResolvedDesign.of(space);
            Evaluation found = design.evaluate();
            SpaceSetup setup = new SpaceSetup(space);
            Fpga fpga = Fpga.of(setup).orElseThrow();
            FpgaFlow flow = new FpgaFlow(fpga, Harness.PATIENCE);
            Build built = fpga.build(design.assemble().netlist(), Implementation.of(design.assemble(), setup));
            String mapped = built.mappedVerilog(Flow.TOP);
            FpgaFlow.Counts ours = new FpgaFlow.Counts(
                    (int) found.figure("luts"), (int) found.figure("dsps"), (int) found.figure("registers"));
            int theirs = flow.count(Rtl.of(design.assembleWithWords(), built.pipeline(), Flow.TOP))
                    .luts();
            lutRatios.add((double) ours.luts() / theirs);
            List<Object> row = new ArrayList<>(List.of(
                    design.design().unit(),
                    built.pipeline().stages(),
                    ours.luts(),
                    ours.dsps(),
                    ours.flipFlops(),
                    ours.equals(instances(mapped)) ? "equal" : instances(mapped),
                    theirs,
                    built.delay()));
            if (!fpga.router().isEmpty()) {
                double routed = Harness.median(IntStream.rangeClosed(1, SEEDS)
                        .mapToDouble(seed ->
                                flow.route(mapped, built.pipeline(), seed).orElseThrow()));
                errors.add(built.delay() / routed - 1);
                row.addAll(List.of(routed, Harness.percent(built.delay() / routed - 1)));
            }
            table.row(row.toArray());
        }
        Harness.print(table);
        System.out.println("LUTs over Yosys's on our RTL, in the median: "
                + Harness.percent(Quantiles.median().compute(lutRatios)));
        if (!errors.isEmpty()) {
            System.out.println("RMS error of the delay: "
                    + Harness.percent(Math.sqrt(errors.stream()
                            .mapToDouble(error -> error * error)
                            .average()
                            .orElseThrow())));
        }
    }

    private static Space space(String target, String row) {
        List<String> cells = Splitter.on('|').trimResults().splitToList(row);
        return Harness.space("{target: %s, unit: %s, format: %s, components: {%s}, %s}"
                .formatted(target, cells.get(0), cells.get(1), cells.get(2), cells.get(3)));
    }

    private static FpgaFlow.Counts instances(String verilog) {
        ToIntFunction<String> count = type -> (int) Pattern.compile("(?m)^  " + type + " ")
                .matcher(verilog)
                .results()
                .count();
        return new FpgaFlow.Counts(
                count.applyAsInt("(SB_)?LUT\\d"), count.applyAsInt("DSP48E1"), count.applyAsInt("(FDRE|SB_DFFE?)"));
    }
}
