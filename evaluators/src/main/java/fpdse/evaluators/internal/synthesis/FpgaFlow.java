package fpdse.evaluators.internal.synthesis;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.Streams;
import fpdse.evaluators.internal.fpga.Fpga;
import fpdse.evaluators.internal.mapping.graph.Logic;
import fpdse.evaluators.internal.pipeline.Pipeline;
import fpdse.evaluators.internal.verilog.Syntax;
import fpdse.internal.tool.Scratch;
import fpdse.internal.tool.Tool;
import fpdse.netlist.Port;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Yosys, and nextpnr where it knows the family. The scripts name only files of ours. */
public final class FpgaFlow {
    /** What Yosys counts. */
    public record Counts(int luts, int dsps, int flipFlops) {}

    /** An inverter takes a LUT, as does a shift register. */
    private static final String COUNT =
            "select -count t:*LUT* t:INV t:SRL*; select -count t:DSP*; select -count t:FD* t:SB_DFF*";

    private static final Pattern COUNTED = Pattern.compile("(?m)^(\\d+) objects\\.$");
    private static final Pattern FREQUENCY = Pattern.compile("Max frequency for clock .*: ([\\d.]+) MHz");

    private final Fpga fpga;
    private final Duration timeout;
    private final Optional<Tool> router;

    /** This is when a missing tool shows. */
    public FpgaFlow(Fpga fpga, Duration timeout) {
        this.fpga = fpga;
        this.timeout = timeout;
        router = fpga.router().stream().findFirst().map(program -> new Tool(program, program));
        Tool.require(Stream.concat(Stream.of(Tool.YOSYS), router.stream()).toList());
    }

    /** Synthesises the module {@link Flow#TOP}, which may be RTL or primitives. */
    public Counts count(String verilog) {
        try (Scratch scratch = Scratch.create()) {
            scratch.write("unit.v", verilog);
            int[] counts = COUNTED.matcher(yosys(
                            scratch, "read_verilog unit.v; " + fpga.synthesis() + " -top " + Flow.TOP + "; " + COUNT))
                    .results()
                    .mapToInt(found -> Integer.parseInt(found.group(1)))
                    .toArray();
            checkState(counts.length == 3, "yosys printed no counts");
            return new Counts(counts[0], counts[1], counts[2]);
        }
    }

    /** The routed clock period in ns, with a flip-flop on every port. Empty for a family without a router. */
    public OptionalDouble route(String verilog, Pipeline pipeline, int seed) {
        if (router.isEmpty()) {
            return OptionalDouble.empty();
        }
        try (Scratch scratch = Scratch.create()) {
            scratch.write("unit.v", verilog);
            scratch.write("harness.v", harness(pipeline));
            yosys(scratch, "read_verilog unit.v harness.v; " + fpga.synthesis() + " -top harness -json harness.json");
            String log = router.get()
                    .run(
                            scratch.path(),
                            timeout,
                            Stream.concat(
                                            fpga.router().stream().skip(1),
                                            Stream.of(
                                                    "--json",
                                                    "harness.json",
                                                    "--seed",
                                                    Integer.toString(seed),
                                                    "--timing-allow-fail"))
                                    .toArray(String[]::new));
            // The first figure comes after placing, and the last after routing.
            return OptionalDouble.of(1000
                    / Double.parseDouble(Streams.findLast(FREQUENCY.matcher(log).results())
                            .orElseThrow(() -> new IllegalStateException("nextpnr printed no frequency"))
                            .group(1)));
        }
    }

    private String yosys(Scratch scratch, String script) {
        return Tool.YOSYS.run(scratch.path(), timeout, "-p", script);
    }

    /** Bits are shifted in and out, so that a unit of any width needs four pins. The results are stored once before that, so no logic follows them. */
    private static String harness(Pipeline pipeline) {
        Logic logic = pipeline.logic();
        List<String> links =
                new ArrayList<>(pipeline.stages() > 1 ? List.of("." + Pipeline.CLOCK + "(clk)") : List.of());
        int inputs = link(logic.inputs(), "operands", links);
        int outputs = link(logic.outputs(), "results", links);
        return """
            module harness(input clk, input load, input serial_in, output serial_out);
              reg [%1$d:0] operands;
              wire [%2$d:0] results;
              reg [%2$d:0] stored, leaving;
              always @(posedge clk) begin
                operands <= {operands, serial_in};
                stored <= results;
                leaving <= load ? stored : leaving >> 1;
              end
              assign serial_out = leaving[0];
              %3$s unit(%4$s);
            endmodule
            """.formatted(inputs - 1, outputs - 1, Flow.TOP, String.join(", ", links));
    }

    /** Connects each port to its own bits of a vector, and returns that vector's width. */
    private static int link(List<Port> ports, String vector, List<String> links) {
        int width = 0;
        for (Port port : ports) {
            links.add("." + Syntax.identifier(port.name()) + "(" + vector + "[" + (width + port.width() - 1) + ":"
                    + width + "])");
            width += port.width();
        }
        return width;
    }
}
