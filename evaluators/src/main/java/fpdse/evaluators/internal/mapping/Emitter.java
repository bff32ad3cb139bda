package fpdse.evaluators.internal.mapping;

import fpdse.evaluators.internal.liberty.Cell;
import fpdse.netlist.Netlist;
import fpdse.netlist.Port;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns a cover into instances and nets. */
final class Emitter {
    private final Technology technology;
    private final SubjectGraph subject;
    private final Cover cover;
    private final List<Instance> instances = new ArrayList<>();

    /** By literal; 0 until it has one. */
    private final int[] netOf;

    private int nets = 2;

    Emitter(Technology technology, SubjectGraph subject, Cover cover) {
        this.technology = technology;
        this.subject = subject;
        this.cover = cover;
        this.netOf = new int[2 * subject.netlist.size()];
    }

    MappedNetlist emit() {
        Netlist netlist = subject.netlist;
        Map<String, List<Integer>> inputs = new LinkedHashMap<>();
        for (Port port : netlist.inputs()) {
            inputs.put(
                    port.name(),
                    IntStream.range(0, port.width())
                            .mapToObj(bit -> net(port.literal(bit)))
                            .toList());
        }
        Set<Integer> ports =
                inputs.values().stream().flatMap(List::stream).collect(Collectors.toCollection(HashSet::new));
        for (int node = 1; node < netlist.size(); node++) {
            if (subject.partner[node] > node) {
                emitAdder(subject.isCarry(node) ? node : subject.partner[node]);
            }
            int direct = cover.choice[2 * node] == Cover.INVERTER ? 2 * node + 1 : 2 * node;
            emitCell(direct);
            emitCell(direct ^ 1);
        }
        Map<String, List<Integer>> outputs = new LinkedHashMap<>();
        for (Port port : netlist.outputs()) {
            outputs.put(
                    port.name(),
                    IntStream.range(0, port.width())
                            .mapToObj(bit -> outputNet(port.literal(bit), ports))
                            .toList());
        }
        return new Buffering(
                        technology,
                        new MappedNetlist(technology.environment(), instances, nets, inputs, outputs, netlist.parts()))
                .apply();
    }

    private int net(int literal) {
        if (netOf[literal] == 0) {
            netOf[literal] = nets++;
        }
        return netOf[literal];
    }

    private void emitAdder(int carry) {
        AdderCell adder = cover.adder(carry);
        int[] inputs = new int[adder.cell().inputs().size()];
        Arrays.setAll(inputs, pin -> net(cover.adderInput(carry, pin)));
        int[] outputs = new int[2];
        outputs[adder.sumPin()] = net(cover.given(subject.partner[carry]));
        outputs[1 - adder.sumPin()] = net(cover.given(carry));
        instances.add(
                new Instance(adder.cell(), subject.netlist.part(carry), cover.adderRequired(carry), inputs, outputs));
    }

    private void emitCell(int literal) {
        int choice = cover.choice[literal];
        if (cover.references[literal] == 0 || choice == Cover.GIVEN) {
            return;
        }
        int part = subject.netlist.part(literal >> 1);
        if (choice == Cover.INVERTER) {
            instances.add(new Instance(
                    technology.environment().inverter(),
                    part,
                    cover.required[literal] - technology.inverterDelay,
                    new int[] {net(literal ^ 1)},
                    net(literal)));
            return;
        }
        Match match = cover.options.matches[choice];
        int[] inputs = new int[match.pins.length];
        for (int leaf = 0; leaf < inputs.length; leaf++) {
            inputs[match.pins[leaf]] = net(cover.options.inputs[4 * choice + leaf]);
        }
        instances.add(new Instance(match.cell, part, cover.required[literal] - match.delays[0], inputs, net(literal)));
    }

    /** An output whose signal is a port already gets a buffer, so that each net has one name. */
    private int outputNet(int literal, Set<Integer> ports) {
        if (literal < 2) {
            return literal;
        }
        int net = net(literal);
        if (!ports.add(net)) {
            for (Cell cell : technology.repeaters.get(0).chain()) {
                instances.add(new Instance(
                        cell, subject.netlist.part(literal >> 1), cover.required[literal], new int[] {net}, nets));
                net = nets++;
            }
        }
        return net;
    }
}
