package fpdse.evaluators.internal.pipeline;

import com.google.common.collect.Maps;
import com.google.common.primitives.ImmutableIntArray;
import fpdse.evaluators.internal.mapping.graph.Logic;
import fpdse.internal.space.Implementation;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Gate;
import fpdse.netlist.HardBlock;
import fpdse.netlist.Netlist;
import fpdse.netlist.Port;
import fpdse.netlist.Wire;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Writes a pipeline out as {@link Logic}. The registers are those of the data, rank by rank, and then a valid bit for each
 * rank. Under {@code ready} a rank takes new data when it is empty or the next one does, so bubbles close up.
 */
public final class Unfolding {

    private final Pipeline pipeline;
    private final Netlist netlist;
    private final Circuit circuit = new Circuit();
    private final Map<String, Wire> controls = new HashMap<>();

    /** By node, its value in the stage at hand. */
    private final Wire[] wires;

    private final List<Wire> next = new ArrayList<>();

    Unfolding(Pipeline pipeline) {
        this.pipeline = pipeline;
        netlist = pipeline.netlist();
        wires = new Wire[netlist.size()];
        wires[0] = Wire.ZERO;
    }

    /** Without {@code enables}, a register that may have to wait has a multiplexer among the gates. */
    Logic logic(boolean enables) {
        boolean enabled = enables && pipeline.handshake() == Implementation.Handshake.READY && pipeline.stages() > 1;
        ImmutableIntArray.Builder enableBits = ImmutableIntArray.builder();
        for (Port port : netlist.inputs()) {
            Bus bus = circuit.input(port.name(), port.width());
            IntStream.range(0, port.width()).forEach(bit -> wires[port.literal(bit) >> 1] = bus.bit(bit));
        }
        pipeline.controlInputs().forEach(name -> controls.put(name, circuit.input(name)));
        int ranks = pipeline.stages() - 1;
        int data = IntStream.rangeClosed(1, ranks)
                .map(rank -> pipeline.stored(rank).length)
                .sum();
        int registers = data + (controls.isEmpty() ? 0 : ranks);
        Bus state = registers == 0 ? Bus.repeat(Wire.ZERO, 0) : circuit.input(Logic.STATE, registers);
        IntFunction<Wire> valid = rank -> rank == 0 ? control(Pipeline.IN_VALID) : state.bit(data + rank - 1);
        Wire[] takes = new Wire[ranks + 2];
        takes[ranks + 1] = control(Pipeline.OUT_READY);
        for (int rank = ranks; rank > 0; rank--) {
            Bus later = controls.isEmpty() ? Bus.join(Wire.ZERO) : state.slice(data + rank - 1, registers);
            takes[rank] = circuit.part(
                    Logic.HANDSHAKE,
                    () -> control(Pipeline.OUT_READY).or(later.all().not()));
        }
        copyGates(0);
        for (int rank = 1; rank <= ranks; rank++) {
            for (int node : pipeline.stored(rank)) {
                Wire held = state.bit(next.size());
                Wire take = takes[rank];
                next.add(enabled ? wires[node] : circuit.part(Logic.HANDSHAKE, () -> take.select(wires[node], held)));
                enableBits.add(rank - 1);
                wires[node] = held;
            }
            copyGates(rank);
        }
        IntStream.rangeClosed(1, registers - data)
                .forEach(rank -> next.add(circuit.part(
                        Logic.HANDSHAKE,
                        () -> control(Pipeline.RESET).and(valid.apply(rank - 1).or(takes[rank].not())))));
        netlist.outputs()
                .forEach(port -> circuit.output(port.name(), Bus.of(port.width(), bit -> wire(port.literal(bit)))));
        pipeline.controlOutputs()
                .forEach(name ->
                        circuit.output(name, Bus.join(name.equals(Pipeline.IN_READY) ? takes[1] : valid.apply(ranks))));
        if (enabled) {
            circuit.output(Logic.ENABLE, Bus.of(ranks, bit -> takes[bit + 1]));
            enableBits.addAll(Collections.nCopies(ranks, Logic.ALWAYS));
        }
        if (registers > 0) {
            circuit.output(Logic.NEXT, Bus.of(registers, next::get));
        }
        return new Logic(circuit.build(), registers, enabled ? enableBits.build() : ImmutableIntArray.of());
    }

    /** A control that the handshake lacks is always high. */
    private Wire control(String name) {
        return controls.getOrDefault(name, Wire.ONE);
    }

    private Wire wire(int literal) {
        return (literal & 1) == 1 ? wires[literal >> 1].not() : wires[literal >> 1];
    }

    private void copyGates(int stage) {
        Map<Integer, HardBlock> blocks = Maps.uniqueIndex(netlist.hardBlocks(), HardBlock::from);
        int node = 1;
        while (node < netlist.size()) {
            int first = node;
            HardBlock block = blocks.get(node);
            node = block == null ? node + 1 : block.to();
            if (pipeline.stageOf(first) == stage && netlist.gate(first) != Gate.INPUT) {
                String part = netlist.parts().get(netlist.part(first));
                if (block == null) {
                    wires[first] = circuit.part(part, () -> gate(netlist, first, this::wire));
                } else {
                    connect(block.outputs(), circuit.part(part, () -> block.rebuild(this::wire)));
                }
            }
        }
    }

    private void connect(int[] literals, Bus result) {
        for (int bit = 0; bit < literals.length; bit++) {
            if (literals[bit] >= 0) {
                wires[literals[bit] >> 1] = result.bit(bit).xor(Wire.of((literals[bit] & 1) == 1));
            }
        }
    }

    /** Builds a netlist's gate anew, on the wires that its literals stand for. */
    public static Wire gate(Netlist netlist, int node, IntFunction<Wire> wires) {
        Wire a = wires.apply(netlist.fanin(node, 0));
        Wire b = wires.apply(netlist.fanin(node, 1));
        Wire c = wires.apply(netlist.fanin(node, 2));
        return switch (netlist.gate(node)) {
            case AND -> a.and(b);
            case XOR -> a.xor(b);
            case MUX -> a.select(b, c);
            case MAJORITY -> a.majority(b, c);
            case XOR3 -> a.xor(b, c);
            case ZERO, INPUT -> throw new IllegalArgumentException("not a gate");
        };
    }
}
