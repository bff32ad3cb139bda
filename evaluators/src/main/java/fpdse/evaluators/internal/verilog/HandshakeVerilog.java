package fpdse.evaluators.internal.verilog;

import fpdse.evaluators.internal.pipeline.Pipeline;
import fpdse.internal.space.Implementation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A pipeline's valid bits, and the clocking of its ranks. */
final class HandshakeVerilog {
    private final Pipeline pipeline;
    private final StringBuilder text = new StringBuilder();

    /** Under {@code ready}, the signal on which each rank takes new data. */
    private final Map<Integer, String> takes = new HashMap<>();

    /** The function gives names that nothing else has. */
    HandshakeVerilog(Pipeline pipeline, UnaryOperator<String> fresh) {
        this.pipeline = pipeline;
        if (pipeline.handshake() != Implementation.Handshake.NONE) {
            write(fresh);
        }
    }

    /** Empty without a handshake. */
    String text() {
        return text.toString();
    }

    /** The first line of the block in which a rank stores its data. */
    String always(int rank) {
        return "  always @(posedge " + Pipeline.CLOCK + ") "
                + (takes.containsKey(rank) ? "if (" + takes.get(rank) + ") " : "") + "begin\n";
    }

    private void write(UnaryOperator<String> fresh) {
        List<String> valid = new ArrayList<>(List.of(Pipeline.IN_VALID));
        IntStream.range(1, pipeline.stages()).forEach(rank -> valid.add(fresh.apply("valid_q" + rank)));
        text.append("\n  // ======== handshake\n").append(Syntax.declarations("reg", valid.subList(1, valid.size())));
        if (pipeline.handshake() == Implementation.Handshake.READY) {
            String later = Pipeline.OUT_READY;
            for (int rank = pipeline.stages() - 1; rank > 0; rank--) {
                String take = fresh.apply("take" + rank);
                text.append("  wire " + take + " = ~" + valid.get(rank) + " | " + later + ";\n");
                takes.put(rank, take);
                later = take;
            }
            text.append(StageVerilog.assign(Pipeline.IN_READY, later));
        }
        for (int rank = 1; rank < valid.size(); rank++) {
            String next = takes.containsKey(rank)
                    ? "(" + valid.get(rank - 1) + " | ~" + takes.get(rank) + ")"
                    : valid.get(rank - 1);
            text.append("  always @(posedge " + Pipeline.CLOCK + ") " + valid.get(rank) + " <= " + Pipeline.RESET
                    + " & " + next + ";\n");
        }
        text.append(StageVerilog.assign(Pipeline.OUT_VALID, valid.get(valid.size() - 1)));
    }
}
