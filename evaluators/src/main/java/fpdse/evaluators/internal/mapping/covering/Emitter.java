package fpdse.evaluators.internal.mapping.covering;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import fpdse.evaluators.internal.mapping.graph.Logic;
import fpdse.evaluators.internal.mapping.graph.LogicGraph;
import fpdse.evaluators.internal.mapping.technology.AdderCell;
import fpdse.evaluators.internal.mapping.technology.Drive;
import fpdse.evaluators.internal.mapping.technology.Match;
import fpdse.evaluators.internal.mapping.technology.Repeater;
import fpdse.evaluators.internal.mapping.technology.Technology;
import fpdse.evaluators.internal.mapping.timing.Instance;
import fpdse.evaluators.internal.mapping.timing.MappedNetlist;
import fpdse.netlist.Port;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Turns a cover into instances and nets. */
public final class Emitter {
    private final Technology technology;
    private final Cover cover;
    private final LogicGraph graph;
    private final List<Instance> instances = new ArrayList<>();

    /** By literal; 0 until it has one. */
    private final int[] netOf;

    private int nets = MappedNetlist.CLOCK + 1;

    private Emitter(Technology technology, Cover cover) {
        this.technology = technology;
        this.cover = cover;
        this.graph = cover.graph;
        this.netOf = new int[2 * graph.size()];
    }

    public static MappedNetlist emit(Technology technology, Cover cover, Logic logic) {
        return new Emitter(technology, cover).emit(logic);
    }

    private MappedNetlist emit(Logic logic) {
        for (int node = 1; node < graph.size(); node++) {
            if (graph.kind(node) == LogicGraph.Kind.INPUT) {
                net(2 * node);
            }
        }
        List<String> parts = new ArrayList<>(logic.netlist().parts());
        parts.add(Logic.REGISTERS);
        for (int back = logic.registers(); back > 0; back--) {
            int next = graph.outputs[graph.outputs.length - back];
            int[] pins = {next < 2 ? next : net(next), MappedNetlist.CLOCK};
            instances.add(new Instance(
                    technology.flipFlop(),
                    parts.size() - 1,
                    cover.required[next],
                    pins,
                    net(graph.inputs[graph.inputs.length - back])));
        }
        for (int node = 1; node < graph.size(); node++) {
            if (graph.kind(node) == LogicGraph.Kind.CARRY && cover.isUsed(node, node + 1)) {
                emitAdder(node);
            }
            int direct = cover.choices[2 * node] == Cover.INVERTER ? 2 * node + 1 : 2 * node;
            emitCell(direct);
            emitCell(direct ^ 1);
        }
        Set<Integer> named = new HashSet<>();
        Map<String, List<Integer>> inputs = ports(logic.inputs(), bit -> net(graph.inputs[bit]));
        inputs.values().forEach(named::addAll);
        Map<String, List<Integer>> outputs = ports(logic.outputs(), bit -> outputNet(graph.outputs[bit], named));
        return new MappedNetlist(technology.environment(), instances, nets, inputs, outputs, parts);
    }

    private static Map<String, List<Integer>> ports(List<Port> ports, IntUnaryOperator netOfBit) {
        Map<String, List<Integer>> nets = new LinkedHashMap<>();
        int first = 0;
        for (Port port : ports) {
            nets.put(
                    port.name(),
                    IntStream.range(first, first + port.width())
                            .map(netOfBit)
                            .boxed()
                            .toList());
            first += port.width();
        }
        return nets;
    }

    @CanIgnoreReturnValue
    private int net(int literal) {
        if (netOf[literal] == 0) {
            netOf[literal] = nets++;
        }
        return netOf[literal];
    }

    private void emitAdder(int carry) {
        AdderCell adder = cover.adder();
        int[] inputs = {
            net(cover.adderInput(carry, 0)), net(cover.adderInput(carry, 1)), net(cover.adderInput(carry, 2))
        };
        int[] outputs = new int[2];
        outputs[adder.sumPin()] = net(cover.given(carry + 1));
        outputs[1 - adder.sumPin()] = net(cover.given(carry));
        instances.add(new Instance(adder.drive(), graph.partOf(carry), cover.adderRequired(carry), inputs, outputs));
    }

    private void emitCell(int literal) {
        int choice = cover.choices[literal];
        if (cover.references[literal] == 0 || choice == Cover.GIVEN) {
            return;
        }
        int part = graph.partOf(literal >> 1);
        if (choice == Cover.INVERTER) {
            float required = cover.required[literal] - cover.inverterDelays[literal >> 1];
            instances.add(
                    new Instance(technology.inverter(), part, required, new int[] {net(literal ^ 1)}, net(literal)));
            return;
        }
        Match match = cover.options.match(choice);
        int[] inputs = new int[match.literals.length];
        for (int pin = 0; pin < inputs.length; pin++) {
            inputs[pin] = net(cover.options.input(choice, pin));
        }
        instances.add(new Instance(
                match.drive, part, cover.required[literal] - cover.options.delay(choice, 0), inputs, net(literal)));
    }

    /** An output whose signal is a port already gets a buffer, so that each net has one name. */
    private int outputNet(int literal, Set<Integer> named) {
        if (literal < 2) {
            return literal;
        }
        int net = net(literal);
        if (!named.add(net)) {
            for (Drive drive : Repeater.all(technology).get(0).chain()) {
                instances.add(new Instance(
                        drive, graph.partOf(literal >> 1), cover.required[literal], new int[] {net}, nets));
                net = nets++;
            }
        }
        return net;
    }
}
