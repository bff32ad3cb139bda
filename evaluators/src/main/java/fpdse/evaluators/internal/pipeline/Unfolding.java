package fpdse.evaluators.internal.pipeline;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import com.google.common.primitives.ImmutableIntArray;
import fpdse.evaluators.internal.mapping.graph.Logic;
import fpdse.internal.loop.LoopPorts;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Gate;
import fpdse.netlist.HardBlock;
import fpdse.netlist.Netlist;
import fpdse.netlist.Port;
import fpdse.netlist.Wire;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Writes a pipeline out as {@link Logic}. The registers are those of the data, rank by rank, then those of a loop's state, and then a
 * valid bit for each rank. Under {@code ready} a rank takes new data when it is empty or the next one does, so bubbles close up. A rank
 * that iterates offers its data only once its loop has run.
 */
public final class Unfolding {
    /** A register: what it is to store, and the rank whose enable it has. That of a loop's state is the one after the last. */
    private record Register(Wire data, int enable) {}

    private final Pipeline pipeline;
    private final Netlist netlist;
    private final Feedback loop;
    private final int ranks;
    private final Circuit circuit = new Circuit();
    private final Map<String, Wire> controls = new HashMap<>();

    /** By node, its value in the stage at hand. */
    private final Wire[] wires;

    /** The netlist's outputs, each as it was in its own stage. */
    private final Map<String, Bus> outputs = new HashMap<>();

    private final int[] loopBits;
    private final int dataBits;
    private final Bus state;
    private final List<Register> registers = new ArrayList<>();

    Unfolding(Pipeline pipeline) {
        this.pipeline = pipeline;
        netlist = pipeline.netlist();
        loop = pipeline.loop();
        ranks = pipeline.stages() - 1;
        wires = new Wire[netlist.size()];
        Arrays.fill(wires, Wire.ZERO);
        pipeline.inputs().forEach(port -> connect(port, circuit.input(port.name(), port.width())));
        pipeline.controlInputs().forEach(name -> controls.put(name, circuit.input(name)));
        loopBits = pipeline.loopBits();
        dataBits = IntStream.rangeClosed(1, ranks)
                .map(rank -> pipeline.stored(rank).length)
                .sum();
        int count = dataBits + loopBits.length + (controls.isEmpty() ? 0 : ranks);
        state = count == 0 ? Bus.repeat(Wire.ZERO, 0) : circuit.input(Logic.STATE, count);
    }

    /** Without {@code enables}, a register that may have to wait has a multiplexer among the gates. */
    Logic logic(boolean enables) {
        for (int stage = 0; stage <= ranks; stage++) {
            for (int node : pipeline.stored(stage)) {
                registers.add(new Register(wires[node], stage));
                wires[node] = state.bit(registers.size() - 1);
            }
            copyStage(stage);
        }
        pipeline.outputs().forEach(port -> circuit.output(port.name(), output(port.name())));
        return circuit.part(Logic.HANDSHAKE, () -> close(enables));
    }

    private void copyStage(int stage) {
        for (Port port : netlist.inputs()) {
            if (!Feedback.isOwn(port) && pipeline.entry(port.name()) == stage) {
                connect(port, loopState(port.width()));
            }
        }
        if (loop.accumulates() && stage == pipeline.entry(LoopPorts.STATE)) {
            // These gates come after all restructuring, so that a new sum clears an unknown state too.
            Wire keep = wire(loop.port(LoopPorts.KEEP).literal(0));
            Port read = loop.port(LoopPorts.STATE);
            connect(
                    read,
                    circuit.part(Logic.HANDSHAKE, () -> loopState(read.width()).and(keep)));
        }
        copyGates(stage);
        netlist.outputs().stream()
                .filter(port -> pipeline.exit(port.name()) == stage)
                .forEach(port -> outputs.put(port.name(), Bus.of(port.width(), bit -> wire(port.literal(bit)))));
    }

    private Bus loopState(int width) {
        return Bus.of(
                width,
                bit -> Arrays.binarySearch(loopBits, bit) < 0
                        ? Wire.ZERO
                        : state.bit(dataBits + Arrays.binarySearch(loopBits, bit)));
    }

    private void connect(Port port, Bus bus) {
        IntStream.range(0, port.width()).forEach(bit -> wires[port.literal(bit) >> 1] = bus.bit(bit));
    }

    private Bus output(String name) {
        return requireNonNull(outputs.get(name));
    }

    /** Rank 0 is the unit's input. Without a handshake, every rank always holds data. */
    private Wire valid(int rank) {
        return rank == 0 || controls.isEmpty()
                ? control(Pipeline.IN_VALID)
                : state.bit(dataBits + loopBits.length + rank - 1);
    }

    private Wire running() {
        return loop.iterates() ? output(LoopPorts.RUNNING).top() : Wire.ZERO;
    }

    private Wire offers(int rank) {
        return rank == pipeline.loopRank() ? valid(rank).andNot(running()) : valid(rank);
    }

    /** Whether a rank takes new data. It looks ahead to the output, or to a loop that may still be running. */
    private Wire takes(int rank) {
        if (rank > ranks) {
            return control(Pipeline.OUT_READY);
        }
        int last = loop.iterates() && rank <= pipeline.loopRank() ? pipeline.loopRank() : ranks;
        Wire moves = last == pipeline.loopRank() ? takes(last + 1).andNot(running()) : takes(last + 1);
        return moves.or(
                Bus.of(last - rank + 1, later -> valid(rank + later)).all().not());
    }

    /** Adds the state's registers, and returns their enable. */
    private Wire closeLoop() {
        int rank = pipeline.loopRank();
        Bus next = loop.iterates()
                ? valid(rank).and(running()).select(output(LoopPorts.NEXT), output(LoopPorts.FIRST))
                : output(LoopPorts.NEXT);
        IntStream.of(loopBits).forEach(bit -> registers.add(new Register(next.bit(bit), ranks + 1)));
        return loop.iterates()
                ? valid(rank).not().or(running()).or(takes(rank + 1))
                : valid(rank - 1).and(takes(rank));
    }

    private Logic close(boolean enables) {
        List<Wire> byRank = new ArrayList<>(List.of(Wire.ONE));
        IntStream.rangeClosed(1, ranks).forEach(rank -> byRank.add(takes(rank)));
        byRank.add(loop.exists() ? closeLoop() : Wire.ONE);
        for (int rank = 1; rank <= ranks && !controls.isEmpty(); rank++) {
            registers.add(new Register(
                    control(Pipeline.RESET).and(offers(rank - 1).or(takes(rank).not())), 0));
        }
        pipeline.controlOutputs()
                .forEach(name ->
                        circuit.output(name, Bus.join(name.equals(Pipeline.IN_READY) ? takes(1) : offers(ranks))));
        List<Wire> distinct = enables
                ? byRank.stream().filter(enable -> !enable.equals(Wire.ONE)).toList()
                : List.of();
        if (!distinct.isEmpty()) {
            circuit.output(Logic.ENABLE, Bus.of(distinct.size(), distinct::get));
        }
        if (!registers.isEmpty()) {
            circuit.output(
                    Logic.NEXT,
                    Bus.of(
                            registers.size(),
                            at -> enables
                                    ? registers.get(at).data()
                                    : byRank.get(registers.get(at).enable())
                                            .select(registers.get(at).data(), state.bit(at))));
        }
        return new Logic(
                circuit.build(),
                registers.size(),
                distinct.isEmpty()
                        ? ImmutableIntArray.of()
                        : ImmutableIntArray.copyOf(registers.stream()
                                .map(register -> byRank.get(register.enable()))
                                .mapToInt(
                                        enable -> enable.equals(Wire.ONE) ? Logic.ALWAYS : distinct.indexOf(enable))));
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
