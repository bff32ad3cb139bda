package fpdse.evaluators.internal.verilog;

import com.google.common.collect.Iterables;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import fpdse.evaluators.internal.pipeline.Pipeline;
import fpdse.internal.space.Implementation;
import fpdse.netlist.Netlist;
import fpdse.netlist.Port;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** A unit as Verilog that needs no library: its handshake, and then its stages with a rank of registers between each two. */
public final class PortableVerilog {
    private final Pipeline pipeline;
    private final Signals signals;
    private final StringBuilder text = new StringBuilder();
    private final Set<String> unread = new LinkedHashSet<>();

    private final HandshakeVerilog handshake;

    private PortableVerilog(Pipeline pipeline, String module) {
        this.pipeline = pipeline;
        signals = new Signals(pipeline, module);
        handshake = new HandshakeVerilog(pipeline, signals::fresh);
    }

    public static String of(Pipeline pipeline, String module) {
        return Syntax.withAnyTimescale(
                Syntax.moduleHead(module, pipeline) + new PortableVerilog(pipeline, module).body() + "endmodule\n");
    }

    public static String of(Netlist netlist, String module) {
        return of(Pipeline.combinational(netlist, Implementation.Handshake.NONE), module);
    }

    private String body() {

        pipeline.netlist()
                .inputs()
                .forEach(port -> IntStream.range(0, port.width()).forEach(bit -> unread.add(Syntax.bit(port, bit))));
        text.append(handshake.text());
        for (int rank = 1; rank < pipeline.stages(); rank++) {
            registers(stage(rank - 1, Arrays.stream(pipeline.stored(rank)).map(signals::held)), rank);
        }
        stage(pipeline.stages() - 1, IntStream.empty());
        if (!unread.isEmpty()) {
            text.append("\n  // What no gate reads. Linters know the name.\n  wire " + signals.fresh("unused")
                    + " = &{1'b0");
            Iterables.partition(unread, 6)
                    .forEach(line -> text.append(",\n      ").append(String.join(", ", line)));
            text.append("};\n");
        }
        return text.toString();
    }

    @CanIgnoreReturnValue
    private StageVerilog stage(int number, IntStream results) {
        if (pipeline.stages() > 1) {
            text.append("\n  // ======== stage " + (number + 1) + " of " + pipeline.stages() + "\n");
        }
        List<Port> outputs = pipeline.netlist().outputs().stream()
                .filter(port -> HandshakeVerilog.isWritten(port.name()) && pipeline.exit(port.name()) == number)
                .toList();
        StageVerilog stage = new StageVerilog(
                pipeline,
                signals,
                number,
                IntStream.concat(
                        results,
                        outputs.stream()
                                .flatMapToInt(
                                        port -> IntStream.range(0, port.width()).map(port::literal))),
                unread);
        text.append(stage.write()).append(outputs.isEmpty() ? "" : "\n  // ---- outputs\n");
        for (Port port : outputs) {
            IntStream.range(0, port.width())
                    .forEach(bit ->
                            text.append(StageVerilog.assign(Syntax.bit(port, bit), stage.read(port.literal(bit)))));
        }
        return stage;
    }

    private void registers(StageVerilog before, int rank) {
        int[] stored = pipeline.stored(rank);
        text.append("\n  // ======== registers after stage " + rank + ": " + stored.length + " bits\n")
                .append(Syntax.declarations(
                        "reg",
                        Arrays.stream(stored)
                                .mapToObj(node -> signals.of(node, rank))
                                .toList()))
                .append(handshake.always(rank));
        for (int node : stored) {
            text.append("    " + signals.of(node, rank) + " <= " + before.read(signals.held(node)) + ";\n");
        }
        text.append("  end\n");
    }
}
