package fpdse.evaluators.internal.verilog;

import com.google.common.collect.ImmutableMap;
import fpdse.evaluators.internal.pipeline.Pipeline;
import fpdse.internal.space.Implementation;
import fpdse.netlist.Port;
import fpdse.number.Encoding;
import fpdse.number.Operation;
import fpdse.number.Ports;
import fpdse.number.Scales;
import fpdse.plugin.Candidate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The part of a file's header that says what the ports mean, and when. */
final class PortGuide {
    private PortGuide() {}

    static List<String> of(Candidate candidate, Pipeline pipeline) {
        Ports types = candidate.contract().ports();
        Set<String> ports = Stream.concat(pipeline.inputs().stream(), pipeline.outputs().stream())
                .map(Port::name)
                .collect(Collectors.toSet());
        List<String> lines = new ArrayList<>(timing(pipeline));
        lines.add("");
        Map<Encoding, List<String>> byEncoding = new LinkedHashMap<>();
        Stream.of("a", "b", "c", "y")
                .filter(ports::contains)
                .forEach(port -> byEncoding
                        .computeIfAbsent(
                                port.equals("y") ? types.result() : types.operand(port.charAt(0) - 'a'),
                                key -> new ArrayList<>())
                        .add(port));
        byEncoding.forEach((encoding, names) -> words(lines, names, encoding));
        types.result().describeResults().forEach(line -> lines.add("  - " + line));
        if (types.terms() > 1) {
            lines.add("a and b each hold " + types.terms() + " words, term 0 in the lowest bits."
                    + (types.accumulates() ? "" : " y is c plus the sum of their products."));
        }
        if (types.accumulates()) {
            lines.add(
                    "accumulate: 1 adds this cycle's products to the running sum, and 0 starts a new sum with them. Start one first: the sum has no reset.");
            lines.add(
                    "y is the running sum, rounded. NaN and infinities stay until a new sum starts, and a sum of zero is +0.");
            types.sumMsb().stream()
                    .filter(msb -> msb < Integer.MAX_VALUE)
                    .forEach(msb -> lines.add(
                            "The sum must stay within +-2^" + msb + ". Beyond that it wraps, without a flag."));
            if (pipeline.handshake() == Implementation.Handshake.NONE) {
                lines.add("Every cycle counts: give a cycle without terms zeros, and accumulate 1.");
            }
        }
        ImmutableMap.of(
                        "scale_a",
                        types.scales().equals(Scales.NVFP4)
                                ? "an E4M3 word that multiplies every word of a; its sign is ignored, and 7f is NaN"
                                : "multiplies every word of a by 2^(scale_a - 127); ff is NaN",
                        "scale_b",
                        "likewise for b",
                        "random",
                        "fresh uniform random bits for each operation",
                        "sub",
                        "1 for a - b, 0 for a + b",
                        "mult",
                        candidate.operators().contains(Operation.FMA)
                                ? "1 for a * b + c, 0 for a plain addition"
                                : "1 for a * b, 0 for a * a",
                        "root",
                        "1 for the square root of a, 0 for a / b",
                        "rm",
                        "0 rne, 1 rtz, 2 rup, 3 rdn, 4 rna",
                        "flags",
                        "01 inexact, 02 underflow, 04 overflow, 08 division by zero, 10 invalid (hex)")
                .forEach((port, meaning) -> {
                    if (ports.contains(port)) {
                        lines.add(port + ": " + meaning);
                    }
                });
        return lines;
    }

    private static void words(List<String> lines, List<String> ports, Encoding encoding) {
        lines.add("The words of " + String.join(", ", ports) + ":");
        encoding.describe().forEach(line -> lines.add("  - " + line));
    }

    private static List<String> timing(Pipeline pipeline) {
        int edges = pipeline.edges();
        List<String> lines = new ArrayList<>();
        lines.add(
                edges == 0
                        ? "Combinational: the latency is 0 clock edges."
                        : pipeline.stages() + " stages. Latency: a result comes " + edges + " rising edge"
                                + (edges == 1 ? "" : "s")
                                + " of clk after its operands"
                                + (pipeline.interval() == 1
                                        ? ". Every cycle can take new ones."
                                        : ", if the unit is idle."));
        if (pipeline.loop().iterates()) {
            lines.add("It iterates, and finishes an operation every " + pipeline.interval()
                    + " cycles at most. in_ready says when it takes the next.");
        }
        if (pipeline.handshake() != Implementation.Handshake.NONE) {
            lines.add("in_valid marks operands, and out_valid their result.");
        }
        if (pipeline.controlInputs().contains(Pipeline.RESET)) {
            lines.add(
                    "rst_n is synchronous: one rising edge while it is low empties the unit. The data have no reset.");
        }
        if (pipeline.handshake() == Implementation.Handshake.READY) {
            lines.add(
                    "A transfer takes place on an edge where valid and ready are both high. in_ready follows out_ready within the cycle.");
            if (pipeline.controlInputs().contains(Pipeline.RESET)) {
                lines.add(
                        "in_ready is high during reset, and what is offered then is lost: keep in_valid low until rst_n is high.");
            }
        }
        return lines;
    }
}
