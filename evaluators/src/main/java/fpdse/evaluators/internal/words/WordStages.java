package fpdse.evaluators.internal.words;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.primitives.ImmutableLongArray;
import fpdse.evaluators.internal.pipeline.Pipeline;
import fpdse.internal.words.LiveBits;
import fpdse.internal.words.Word;
import fpdse.netlist.Gate;
import fpdse.netlist.Netlist;
import fpdse.netlist.Port;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ObjIntConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Puts each word operation into a stage, near the cuts of the netlist: in the stage that has most of its result's gates, and no
 * earlier than its operands. The gates that were cut may have been restructured, so they are found by their values on random inputs.
 */
public final class WordStages {
    private static final int SIGNATURE_WORDS = 16;

    private WordStages() {}

    /** The netlist is the one that was built with the words. */
    public static Map<Word, Integer> of(LiveBits live, Netlist netlist, Pipeline pipeline) {
        Map<ImmutableLongArray, Integer> stagesOfGates = new HashMap<>();
        List<ImmutableLongArray> cut = signatures(pipeline.netlist());
        for (int node = 1; node < cut.size(); node++) {
            stagesOfGates.merge(cut.get(node), pipeline.stageOf(node), Math::min);
        }
        // A signal that never switched could be any of many.
        stagesOfGates.remove(cut.get(0));

        List<ImmutableLongArray> built = signatures(netlist);
        Map<Word, Integer> stages = new HashMap<>();
        Map<Word, Integer> latest = latest(live, pipeline);
        for (Word word : live.words()) {
            int[] own = IntStream.of(live.literals(word))
                    .flatMap(literal -> live.graph().gateOf(literal >> 1).stream())
                    .mapToObj(built::get)
                    .filter(stagesOfGates::containsKey)
                    .mapToInt(signature -> requireNonNull(stagesOfGates.get(signature)))
                    .sorted()
                    .toArray();
            int earliest = live.operands(word).stream()
                    .flatMapToInt(IntStream::of)
                    .filter(literal -> literal >= 2)
                    .map(literal -> requireNonNull(stages.get(live.graph().wordOf(literal))))
                    .max()
                    .orElse(word.kind() == Word.Kind.INPUT ? pipeline.entry(word.name()) : 0);
            boolean isWiring = word.kind() == Word.Kind.INPUT || word.kind() == Word.Kind.NAME;
            stages.put(
                    word,
                    isWiring || own.length == 0
                            ? earliest
                            : Math.max(earliest, Math.min(own[own.length / 2], latest.getOrDefault(word, earliest))));
        }
        return stages;
    }

    /** By word, the first stage in which an output needs it. Only those of a loop leave before the last. */
    private static Map<Word, Integer> latest(LiveBits live, Pipeline pipeline) {
        Map<Word, Integer> latest = new HashMap<>();
        ObjIntConsumer<int[]> need = (literals, stage) -> IntStream.of(literals)
                .filter(literal -> literal >= 2)
                .forEach(literal -> latest.merge(live.graph().wordOf(literal), stage, Math::min));
        live.graph().outputs().forEach((port, literals) -> need.accept(literals.toArray(), pipeline.exit(port)));
        Lists.reverse(live.words())
                .forEach(word ->
                        live.operands(word).forEach(operand -> need.accept(operand, latest.getOrDefault(word, 0))));
        return latest;
    }

    /** By node, its values on the same random inputs for any netlist with these ports, in the phase that starts with a 0. */
    private static List<ImmutableLongArray> signatures(Netlist netlist) {
        long[][] values = new long[netlist.size()][SIGNATURE_WORDS];
        RandomGenerator random = new SplittableRandom(1);
        for (Port port : netlist.inputs()) {
            IntStream.range(0, port.width())
                    .forEach(bit -> Arrays.setAll(values[port.literal(bit) >> 1], word -> random.nextLong()));
        }
        for (int node = 1; node < netlist.size(); node++) {
            for (int word = 0; word < SIGNATURE_WORDS && netlist.gate(node) != Gate.INPUT; word++) {
                long a = value(values, netlist.fanin(node, 0), word);
                long b = value(values, netlist.fanin(node, 1), word);
                long c = value(values, netlist.fanin(node, 2), word);
                values[node][word] = switch (netlist.gate(node)) {
                    case AND -> a & b;
                    case MUX -> (a & b) | (~a & c);
                    case MAJORITY -> (a & b) | (c & (a | b));
                    default -> a ^ b ^ c;
                };
            }
        }
        return Stream.of(values)
                .map(row -> ImmutableLongArray.copyOf(LongStream.of(row).map(word -> word ^ -(row[0] & 1))))
                .toList();
    }

    private static long value(long[][] values, int literal, int word) {
        return values[literal >> 1][word] ^ -(literal & 1L);
    }
}
