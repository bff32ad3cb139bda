package fpdse.evaluators.internal.fpga;

import com.google.common.collect.Iterables;
import com.google.common.primitives.ImmutableIntArray;
import fpdse.evaluators.internal.mapping.graph.Logic;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.HardBlock;
import fpdse.netlist.Wire;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A circuit of an FPGA's primitives. The flip-flops come first, in the order of {@link Logic#STATE}, and then each primitive after those
 * that drive it. Nets 0 and 1 are the constants.
 *
 * @param inputs and {@code outputs}: the net of each bit, by port
 */
record LutNetlist(
        List<Primitive> primitives,
        int nets,
        Map<String, List<Integer>> inputs,
        Map<String, List<Integer>> outputs,
        List<String> parts) {
    List<Primitive> all(Primitive.Kind kind) {
        return primitives.stream().filter(primitive -> primitive.kind() == kind).toList();
    }

    /** The carry cells as chains, each from its lowest bit. A carry that two cells take goes along the chain to the first. */
    List<List<Primitive>> chains() {
        List<List<Primitive>> chains = new ArrayList<>();
        Map<Integer, List<Primitive>> byEnd = new HashMap<>();
        for (Primitive cell : Iterables.filter(primitives, Primitive::isCarry)) {
            List<Primitive> chain = byEnd.remove(cell.input(Primitive.CARRY_IN));
            if (chain == null) {
                chain = new ArrayList<>();
                chains.add(chain);
            }
            chain.add(cell);
            byEnd.put(cell.output(Primitive.CARRY_OUT), chain);
        }
        return chains;
    }

    /** Gates that compute what its primitives do, with the ports of {@link Pipeline#logic}. */
    Logic asGates() {
        Circuit circuit = new Circuit();
        Wire[] wires = new Wire[nets];
        wires[0] = Wire.ZERO;
        wires[1] = Wire.ONE;
        inputs.forEach(
                (name, port) -> connect(wires, ImmutableIntArray.copyOf(port), circuit.input(name, port.size())));
        List<Primitive> registers = all(Primitive.Kind.FLIP_FLOP);
        if (!registers.isEmpty()) {
            connect(
                    wires,
                    ImmutableIntArray.copyOf(registers.stream().mapToInt(register -> register.output(0))),
                    circuit.input(Logic.STATE, registers.size()));
        }
        for (Primitive cell : primitives.subList(registers.size(), primitives.size())) {
            connect(
                    wires,
                    cell.outputs(),
                    compute(cell, Bus.of(cell.inputs().length(), pin -> wires[cell.input(pin)])));
        }
        outputs.forEach((name, port) -> circuit.output(name, Bus.of(port.size(), bit -> wires[port.get(bit)])));
        if (!registers.isEmpty()) {
            circuit.output(
                    Logic.NEXT,
                    Bus.of(
                            registers.size(),
                            bit -> wires[registers.get(bit).input(1)].select(
                                    wires[registers.get(bit).input(0)],
                                    wires[registers.get(bit).output(0)])));
        }
        return new Logic(circuit.build(), registers.size());
    }

    private static void connect(Wire[] wires, ImmutableIntArray nets, Bus values) {
        IntStream.range(0, nets.length())
                .filter(bit -> nets.get(bit) >= 0)
                .forEach(bit -> wires[nets.get(bit)] = values.bit(bit));
    }

    private static Bus compute(Primitive cell, Bus in) {
        return switch (cell.kind()) {
            case LUT -> Bus.join(lookUp(cell.truth(), in));
            case MUX_CARRY ->
                Bus.join(in.bit(0).select(in.bit(2), in.bit(1)), in.bit(0).xor(in.bit(2)));
            case MAJORITY_CARRY -> Bus.join(in.bit(0).majority(in.bit(1), in.bit(2)), Wire.ZERO);
            case DSP ->
                HardBlock.multiplyAdd(
                        in.low(HardBlock.WIDTH_A),
                        in.slice(HardBlock.WIDTH_A, HardBlock.WIDTH_A + HardBlock.WIDTH_B),
                        in.high(HardBlock.WIDTH_C));
            case FLIP_FLOP -> throw new IllegalArgumentException("not combinational");
        };
    }

    private static Wire lookUp(long truth, Bus in) {
        if (in.width() == 0) {
            return Wire.of((truth & 1) == 1);
        }
        Bus rest = in.low(in.width() - 1);
        return in.top().select(lookUp(truth >>> (1 << rest.width()), rest), lookUp(truth, rest));
    }
}
