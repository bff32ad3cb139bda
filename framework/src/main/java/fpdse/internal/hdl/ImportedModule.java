package fpdse.internal.hdl;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import com.google.common.math.IntMath;
import com.google.common.primitives.ImmutableIntArray;
import fpdse.internal.lowering.WordGates;
import fpdse.internal.text.Names;
import fpdse.internal.words.LiveBits;
import fpdse.internal.words.Word;
import fpdse.internal.words.WordGraph;
import fpdse.netlist.Bus;
import fpdse.netlist.Netlist;
import fpdse.number.NumberType;
import fpdse.number.PortTypes;
import fpdse.plugin.Imported;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A module with its ports given our names, its other inputs tied off, and its registers taken out. */
public final class ImportedModule implements Imported {
    /** Roughly counted, before any slot is chosen. A binary64 FMA has a tenth of this. */
    public static final long MAX_GATES = 250_000;

    public static final ImmutableList<String> OPERANDS = ImmutableList.of("a", "b", "c");
    public static final ImmutableList<String> OUTPUTS = ImmutableList.of("y", "flags");

    private final Outline outline;
    private final Map<String, RawModule.Signal> inputs = new LinkedHashMap<>();
    private final Map<String, RawModule.Signal> outputs = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();
    private final WordGraph graph;

    /**
     * @param ports the module's name for each of our ports that it has. All exist
     * @param tie the value of each other input but the clocks
     */
    public ImportedModule(Elaborated elaborated, Map<String, String> ports, Map<String, BigInteger> tie) {
        RawModule module = elaborated.module();
        outline = Outline.of(module);
        ports.forEach((ours, theirs) -> (OUTPUTS.contains(ours) ? outputs : inputs)
                .put(ours, requireNonNull((OUTPUTS.contains(ours) ? module.outputs : module.inputs).get(theirs))));
        tie.forEach((port, value) -> {
            ImmutableIntArray bits = requireNonNull(module.inputs.get(port)).literals();
            IntStream.range(0, bits.length()).forEach(bit -> module.replace(bits.get(bit), value.testBit(bit) ? 1 : 0));
        });
        PriorityChains.replace(module);
        Constants.propagate(module);
        Cone cone = new Cone(module, outputs.values());
        checkClocks(module, cone, ports.values());
        checkSize(module, cone);
        noteRegisters(cone);
        if (cone.has(RawModule.UNKNOWN >> 1)) {
            note("the result depends on an x, which is taken as 0");
        }
        Set<String> unread = Sets.difference(module.outputs.keySet(), Set.copyOf(ports.values()));
        if (!unread.isEmpty()) {
            note("its outputs " + Names.list(unread) + " are not read, so their gates count in no figure");
        }
        graph = WordWriter.of(module, cone, inputs, outputs);
    }

    private void note(String text) {
        notes.add(place() + ": in " + outline.name() + ", " + text);
    }

    private static void checkClocks(RawModule module, Cone cone, Collection<String> mapped) {
        for (RawModule.Signal input : module.inputs.values()) {
            if (!mapped.contains(input.name())
                    && input.literals().stream().anyMatch(literal -> cone.has(literal >> 1))) {
                throw RawModule.error(
                        input.place(),
                        "the clock " + Names.quote(input.name()) + " also feeds the logic of the result");
            }
        }
    }

    private void checkSize(RawModule module, Cone cone) {
        long gates = cone.order().stream()
                .map(module::driver)
                .filter(Objects::nonNull)
                .mapToLong(ImportedModule::gates)
                .sum();
        if (gates > MAX_GATES) {
            throw RawModule.error(
                    place(),
                    outline.name() + " has about " + gates + " gates, past the limit of " + MAX_GATES
                            + " for an imported module");
        }
    }

    /** A bitwise operation stands in a cone once for each of its bits. */
    private static long gates(RawModule.Operation operation) {
        ToLongFunction<Integer> bits =
                which -> IntStream.of(operation.operands().get(which))
                        .filter(literal -> literal >= 2)
                        .count();
        return switch (operation.kind()) {
            case PRODUCT -> 3 * bits.applyAsLong(0) * Math.max(1, bits.applyAsLong(1));
            case SHIFT_LEFT, SHIFT_RIGHT ->
                (long) operation.width() * IntMath.log2(operation.width() + 1, RoundingMode.CEILING);
            default ->
                operation.kind().isBitwise() ? 1 : 2L * operation.operands().get(0).length;
        };
    }

    /** Taking registers out keeps the function only if every path from an operand to the result has equally many. */
    private void noteRegisters(Cone cone) {
        long registers = cone.order().stream().filter(cone::isRegister).count();
        if (registers == 0) {
            return;
        }
        RawModule.Signal result = requireNonNull(outputs.get("y"));
        Map<String, SortedSet<Integer>> latencies =
                Maps.toMap(inputs.keySet(), port -> cone.latencies(requireNonNull(inputs.get(port)), result));
        SortedSet<Integer> ofOperands = new TreeSet<>();
        OPERANDS.forEach(port -> ofOperands.addAll(latencies.getOrDefault(port, new TreeSet<>())));
        if (ofOperands.size() > 1) {
            note(
                    "paths from the operands to " + Names.quote(result.name()) + " pass from " + ofOperands.first()
                            + " to " + ofOperands.last()
                            + " registers. It is scored as if its operands were held steady. With new ones in every cycle, it would mix those of different cycles");
        }
        note(registers + " feed-forward registers are taken out, with a latency of " + Iterables.getLast(ofOperands, 0)
                + ". Give the space \"stages\" or \"clock_mhz\" to pipeline it anew");
        latencies.forEach((port, own) -> {
            if (!ofOperands.containsAll(own)) {
                note(Names.quote(requireNonNull(inputs.get(port)).name())
                        + " is not delayed as the operands are, and is taken to be steady");
            }
        });
    }

    /** What the user should know of how it was read. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** The kinds of operation that it has. */
    public Set<Word.Kind> kinds() {
        return new LiveBits(graph).words().stream().map(Word::kind).collect(Collectors.toSet());
    }

    /** The plainest gates for it. */
    public Netlist plain() {
        return WordGates.of(graph);
    }

    /** Says which port is not as wide as these types need, if one is not. */
    public Optional<String> misfit(PortTypes types) {
        Map<String, NumberType> wanted =
                ImmutableMap.of("a", types.a(), "b", types.b(), "c", types.result(), "y", types.result());
        return wanted.entrySet().stream()
                .flatMap(each -> Stream.ofNullable(inputs.getOrDefault(each.getKey(), outputs.get(each.getKey())))
                        .filter(port ->
                                port.literals().length() != each.getValue().width())
                        .map(port -> port.place() + ": the port " + Names.quote(port.name()) + " has "
                                + port.literals().length() + " bits, but its format has "
                                + each.getValue().width() + ". Give the space the module's \"format\""))
                .findFirst();
    }

    @Override
    public String place() {
        return outline.place();
    }

    @Override
    public Map<String, Integer> inputs() {
        return Outline.widths(inputs);
    }

    @Override
    public Map<String, Integer> outputs() {
        return Outline.widths(outputs);
    }

    @Override
    public Map<String, Bus> build(Map<String, Bus> given, Parts parts) {
        return WordGates.outputs(graph, input -> requireNonNull(given.get(input.name())), parts);
    }
}
