package fpdse.evaluators.internal.verilog;

import com.google.common.collect.Iterables;
import fpdse.evaluators.internal.pipeline.Feedback;
import fpdse.evaluators.internal.pipeline.Pipeline;
import fpdse.internal.loop.LoopPorts;
import fpdse.internal.space.Implementation;
import fpdse.netlist.Port;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A pipeline's valid bits, the clocking of its ranks, and the register that closes its loop. */
final class HandshakeVerilog {
    private final Pipeline pipeline;
    private final StringBuilder text = new StringBuilder();

    /** Under {@code ready}, the signal on which each rank takes new data. */
    private final Map<Integer, String> takes = new HashMap<>();

    /** By rank, from the input on. Empty without a handshake. */
    private final List<String> valid = new ArrayList<>();

    /** The function gives names that nothing else has. */
    HandshakeVerilog(Pipeline pipeline, UnaryOperator<String> fresh) {
        this.pipeline = pipeline;
        if (pipeline.loop().exists()) {
            declareLoop();
        }
        if (pipeline.handshake() != Implementation.Handshake.NONE) {
            write(fresh);
        }
        if (pipeline.loop().exists()) {
            closeLoop();
        }
    }

    /** Empty without a handshake or a loop. */
    String text() {
        return text.toString();
    }

    /** The first line of the block in which a rank stores its data. */
    String always(int rank) {
        return "  always @(posedge " + Pipeline.CLOCK + ") "
                + (takes.containsKey(rank) ? "if (" + takes.get(rank) + ") " : "") + "begin\n";
    }

    private void write(UnaryOperator<String> fresh) {
        valid.add(Pipeline.IN_VALID);
        IntStream.range(1, pipeline.stages()).forEach(rank -> valid.add(fresh.apply("valid_q" + rank)));
        text.append("\n  // ======== handshake\n").append(Syntax.declarations("reg", valid.subList(1, valid.size())));
        if (pipeline.handshake() == Implementation.Handshake.READY) {
            String later = Pipeline.OUT_READY;
            for (int rank = pipeline.stages() - 1; rank > 0; rank--) {
                String take = fresh.apply("take" + rank);
                text.append("  wire " + take + " = ~" + valid.get(rank) + " | "
                        + (iterates(rank) ? "(~" + LoopPorts.RUNNING + " & " + later + ")" : later) + ";\n");
                takes.put(rank, take);
                later = take;
            }
            text.append(StageVerilog.assign(Pipeline.IN_READY, later));
        }
        for (int rank = 1; rank < valid.size(); rank++) {
            String next = takes.containsKey(rank)
                    ? "(" + offered(rank - 1) + " | ~" + takes.get(rank) + ")"
                    : offered(rank - 1);
            text.append("  always @(posedge " + Pipeline.CLOCK + ") " + valid.get(rank) + " <= " + Pipeline.RESET
                    + " & " + next + ";\n");
        }
        text.append(StageVerilog.assign(Pipeline.OUT_VALID, offered(valid.size() - 1)));
    }

    private boolean iterates(int rank) {
        return pipeline.loop().iterates() && rank == pipeline.loopRank();
    }

    private String offered(int rank) {
        return iterates(rank) ? "(" + valid.get(rank) + " & ~" + LoopPorts.RUNNING + ")" : valid.get(rank);
    }

    private String register() {
        return pipeline.loop().iterates() ? LoopPorts.STATE : LoopPorts.SUM;
    }

    private void declareLoop() {
        text.append("\n  // ======== the loop, whose state is among the registers after stage " + pipeline.loopRank()
                + "\n");
        for (Port port :
                Iterables.concat(pipeline.netlist().inputs(), pipeline.netlist().outputs())) {
            if (!Feedback.isOwn(port) && isWritten(port.name())) {
                text.append("  " + (port.name().equals(register()) ? "reg " : "wire ") + Syntax.declare(port) + ";\n");
            }
        }
    }

    /** Whether an output of the netlist is a signal of the Verilog. */
    static boolean isWritten(String output) {
        return !output.equals(LoopPorts.CYCLES);
    }

    private void closeLoop() {
        int rank = pipeline.loopRank();
        String stores = register() + " <= " + LoopPorts.NEXT + ";\n";
        String always = "  always @(posedge " + Pipeline.CLOCK + ")";
        if (pipeline.loop().iterates()) {
            text.append(always + "\n    if (" + valid.get(rank) + " & " + LoopPorts.RUNNING + ") " + stores
                    + "    else if (" + takes.get(rank) + ") " + register() + " <= " + LoopPorts.FIRST + ";\n");
            return;
        }
        int width = pipeline.loop().port(LoopPorts.SUM).width();
        text.append(StageVerilog.assign(LoopPorts.STATE, register() + " & {" + width + "{" + LoopPorts.KEEP + "}}"))
                .append(always
                        + (valid.isEmpty()
                                ? " "
                                : " if (" + valid.get(rank - 1) + (takes.isEmpty() ? "" : " & " + takes.get(rank))
                                        + ") ")
                        + stores);
    }
}
