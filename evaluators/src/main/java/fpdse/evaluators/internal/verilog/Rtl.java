package fpdse.evaluators.internal.verilog;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import fpdse.evaluators.internal.pipeline.Pipeline;
import fpdse.evaluators.internal.words.WordStages;
import fpdse.internal.assembly.RecordedAssembly;
import fpdse.internal.words.LiveBits;
import fpdse.internal.words.Word;
import fpdse.internal.words.WordGraph;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A unit as word-level Verilog, with the ports, the results and the latency of its netlist. */
public final class Rtl {
    private final String module;

    /** The modules that it uses: the text of each after its name, and that name. Equal ones are written once. */
    private final Map<String, String> submodules = new LinkedHashMap<>();

    private final Identifiers moduleNames = new Identifiers(List.of());

    private Rtl(String module) {
        this.module = module;
    }

    public static String of(RecordedAssembly unit, Pipeline pipeline, String module) {
        Rtl rtl = new Rtl(module);
        StringBuilder text = new StringBuilder(rtl.top(unit, pipeline));
        rtl.submodules.forEach((rest, name) -> text.append("\nmodule " + name + rest));
        return Syntax.withAnyTimescale(text.toString());
    }

    private String top(RecordedAssembly unit, Pipeline pipeline) {
        LiveBits live = new LiveBits(unit.words());
        Map<Word, Integer> stages = WordStages.of(live, unit.netlist(), pipeline);
        Identifiers identifiers = Identifiers.of(pipeline, module);
        HandshakeVerilog handshake = new HandshakeVerilog(pipeline, identifiers::fresh);
        RtlBody body = new RtlBody(
                live, identifiers, word -> requireNonNull(stages.get(word)), pipeline::exit, this::submodule);
        body.append(handshake.text());
        for (int stage = 0; stage < pipeline.stages(); stage++) {
            if (stage > 0) {
                body.append("\n  // ======== registers after stage " + stage + "\n");
                body.registers(stage, handshake.always(stage));
            }
            if (pipeline.stages() > 1) {
                body.append("\n  // ======== stage " + (stage + 1) + " of " + pipeline.stages() + "\n");
            }
            body.stage(stage);
        }
        return Syntax.moduleHead(module, pipeline) + body.finish() + "endmodule\n";
    }

    private String submodule(WordGraph graph) {
        LiveBits live = new LiveBits(graph);
        Map<String, String> ports = new LinkedHashMap<>();
        live.words().stream()
                .filter(word -> word.kind() == Word.Kind.INPUT)
                .forEach(word -> ports.put(word.name(), "input " + Syntax.range(word.width())));
        graph.outputs().forEach((name, literals) -> ports.put(name, "output " + Syntax.range(literals.length())));
        RtlBody body = new RtlBody(live, new Identifiers(ports.keySet()), word -> 0, output -> 0, this::submodule);
        body.stage(0);
        String rest = ports.entrySet().stream()
                        .map(port -> port.getValue() + port.getKey())
                        .collect(Collectors.joining(", ", " (", ");\n"))
                + body.finish() + "endmodule\n";
        return submodules.computeIfAbsent(
                rest, any -> moduleNames.fresh(Ascii.truncate(module, 150, "") + "_" + Syntax.prefix(graph.name())));
    }
}
