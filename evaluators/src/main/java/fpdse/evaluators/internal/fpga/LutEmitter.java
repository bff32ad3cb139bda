package fpdse.evaluators.internal.fpga;

import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Ints;
import fpdse.evaluators.internal.mapping.graph.Logic;
import fpdse.evaluators.internal.mapping.rewriting.SumOfProducts;
import fpdse.netlist.Port;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Turns a cover into primitives and nets. A LUT that reads another takes it in either phase, so each makes the phase that ports and
 * other primitives ask for, and is built twice only if they ask for both.
 */
final class LutEmitter {
    private final LutGraph graph;
    private final LutCover cover;

    /** By literal: whether a port or a primitive reads it, and its net once it has one. */
    private final BitSet wanted = new BitSet();

    private final int[] netOf;
    private final List<Primitive> primitives = new ArrayList<>();
    private int nets = 2;

    private LutEmitter(LutGraph graph, LutCover cover) {
        this.graph = graph;
        this.cover = cover;
        netOf = new int[2 * graph.size()];
        Arrays.fill(netOf, -1);
        netOf[0] = 0;
        netOf[1] = 1;
    }

    static LutNetlist emit(LutGraph graph, LutCover cover, Logic logic) {
        return new LutEmitter(graph, cover).emit(logic);
    }

    private LutNetlist emit(Logic logic) {
        IntStream.of(graph.outputs).forEach(wanted::set);
        IntStream.range(0, graph.size())
                .mapToObj(graph::driver)
                .filter(Objects::nonNull)
                .forEach(driver -> driver.inputs().forEach(wanted::set));
        for (int node = 1; node < graph.size(); node++) {
            if (!graph.isGate(node)) {
                source(node);
            } else if (cover.isUsed(node)) {
                lut(node);
            }
        }
        List<String> parts = new ArrayList<>(logic.netlist().parts());
        parts.add(Logic.REGISTERS);
        List<Primitive> all = new ArrayList<>();
        for (int register = 0; register < logic.registers(); register++) {
            int back = logic.registers() - register;
            int enable = logic.enables().isEmpty() || logic.enables().get(register) == Logic.ALWAYS
                    ? 1
                    : netOf[graph.outputs[logic.outputBits() + logic.enables().get(register)]];
            all.add(new Primitive(
                    Primitive.Kind.FLIP_FLOP,
                    ImmutableIntArray.of(netOf[graph.outputs[graph.outputs.length - back]], enable),
                    ImmutableIntArray.of(netOf[graph.inputs[graph.inputs.length - back]]),
                    0,
                    parts.size() - 1));
        }
        all.addAll(primitives);
        return new LutNetlist(
                all, nets, ports(logic.inputs(), graph.inputs), ports(logic.outputs(), graph.outputs), parts);
    }

    private Map<String, List<Integer>> ports(List<Port> ports, int[] literals) {
        Map<String, List<Integer>> byName = new LinkedHashMap<>();
        int first = 0;
        for (Port port : ports) {
            byName.put(
                    port.name(),
                    Arrays.stream(literals, first, first + port.width())
                            .mapToObj(literal -> netOf[literal])
                            .toList());
            first += port.width();
        }
        return byName;
    }

    /** An input, or an output of a primitive. The first of those brings the primitive. */
    private void source(int node) {
        Primitive driver = graph.driver(node);
        if (driver == null) {
            netOf[2 * node] = nets++;
        } else if (netOf[2 * node] < 0) {
            driver.outputs().stream().filter(output -> output >= 0).forEach(output -> netOf[2 * output] = nets++);
            primitives.add(new Primitive(
                    driver.kind(),
                    ImmutableIntArray.copyOf(driver.inputs().stream().map(literal -> netOf[literal])),
                    ImmutableIntArray.copyOf(
                            driver.outputs().stream().map(output -> output < 0 ? -1 : netOf[2 * output])),
                    0,
                    driver.part()));
        }
        if (wanted.get(2 * node + 1)) {
            addLut(2 * node + 1, new int[] {2 * node}, ~SumOfProducts.variable(0));
        }
    }

    private void lut(int node) {
        int[] leaves = cover.leaves(node);
        int[] pins = besideCarry(node, leaves)
                .orElseGet(() -> IntStream.of(leaves)
                        .boxed()
                        .sorted(Comparator.comparingDouble(leaf -> -cover.arrival(leaf)))
                        .mapToInt(this::anyPhase)
                        .toArray());
        Map<Integer, Long> values = new HashMap<>(Map.of(0, 0L));
        IntStream.range(0, pins.length)
                .forEach(pin -> values.putIfAbsent(pins[pin] >> 1, SumOfProducts.variable(pin) ^ -(pins[pin] & 1L)));
        long truth = value(node, values);
        if (wanted.get(2 * node) || !wanted.get(2 * node + 1)) {
            addLut(2 * node, pins, truth);
        }
        if (wanted.get(2 * node + 1)) {
            addLut(2 * node + 1, pins, ~truth);
        }
    }

    private int anyPhase(int node) {
        return netOf[2 * node] >= 0 ? 2 * node : 2 * node + 1;
    }

    /** A LUT with a carry cell's sum in it shares that cell's pins: the carry on the fastest, then the operands, then any other leaf. */
    private Optional<int[]> besideCarry(int node, int[] leaves) {
        if (!graph.isBesideCarry(node)) {
            return IntStream.of(graph.fanins(node))
                    .map(literal -> literal >> 1)
                    .filter(input -> !Ints.contains(leaves, input) && graph.isGate(input))
                    .mapToObj(input -> besideCarry(input, leaves))
                    .flatMap(Optional::stream)
                    .findFirst();
        }
        int[] cell = graph.fanins(node);
        IntStream shared =
                IntStream.of(cell[2], cell[1], cell[0]).map(literal -> netOf[literal] >= 0 ? literal : literal ^ 1);
        IntStream others = IntStream.of(leaves)
                .filter(leaf -> IntStream.of(cell).noneMatch(literal -> literal >> 1 == leaf))
                .map(this::anyPhase);
        return Optional.of(IntStream.concat(shared, others).toArray()).filter(pins -> pins.length <= cover.lutInputs());
    }

    private long value(int node, Map<Integer, Long> values) {
        Long known = values.get(node);
        if (known == null) {
            known = graph.evaluate(node, input -> value(input, values));
            values.put(node, known);
        }
        return known;
    }

    private void addLut(int literal, int[] pins, long truth) {
        netOf[literal] = nets++;
        primitives.add(new Primitive(
                Primitive.Kind.LUT,
                ImmutableIntArray.copyOf(IntStream.of(pins).map(pin -> netOf[pin])),
                ImmutableIntArray.of(netOf[literal]),
                truth & (-1L >>> (Long.SIZE - (1 << pins.length))),
                graph.part(literal >> 1)));
    }
}
