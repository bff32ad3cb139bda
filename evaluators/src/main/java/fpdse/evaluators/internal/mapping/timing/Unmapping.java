package fpdse.evaluators.internal.mapping.timing;

import fpdse.evaluators.internal.liberty.Truth;
import fpdse.evaluators.internal.mapping.graph.Logic;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Wire;
import java.util.List;
import java.util.stream.IntStream;

/** Reads a mapped netlist back into gates, by its cells' truth tables, so that it can be simulated and compared. */
public final class Unmapping {
    private Unmapping() {}

    /** With the ports of the logic that it was mapped from. */
    public static Logic of(MappedNetlist mapped) {
        Circuit circuit = new Circuit();
        Wire[] nets = new Wire[mapped.nets()];
        nets[0] = Wire.ZERO;
        nets[1] = Wire.ONE;
        mapped.inputs().forEach((name, port) -> {
            Bus bus = circuit.input(name, port.size());
            IntStream.range(0, port.size()).forEach(bit -> nets[port.get(bit)] = bus.bit(bit));
        });
        List<Instance> registers = mapped.registers();
        if (!registers.isEmpty()) {
            Bus state = circuit.input(Logic.STATE, registers.size());
            IntStream.range(0, state.width())
                    .forEach(bit -> nets[registers.get(bit).output(0)] = state.bit(bit));
        }
        for (Instance instance :
                mapped.instances().subList(registers.size(), mapped.instances().size())) {
            for (int pin = 0; pin < instance.outputs.length; pin++) {
                nets[instance.output(pin)] =
                        function(instance, instance.cell().outputs().get(pin).truth(), 0, nets);
            }
        }
        mapped.outputs().forEach((name, port) -> circuit.output(name, Bus.of(port.size(), bit -> nets[port.get(bit)])));
        if (!registers.isEmpty()) {
            circuit.output(
                    Logic.NEXT,
                    Bus.of(
                            registers.size(),
                            bit -> function(
                                    registers.get(bit),
                                    registers.get(bit).cell().output().truth(),
                                    0,
                                    nets)));
        }
        return new Logic(circuit.build(), registers.size());
    }

    private static Wire function(Instance instance, int truth, int pin, Wire[] nets) {
        if (truth == 0 || truth == Truth.TRUE) {
            return Wire.of(truth != 0);
        }
        return nets[instance.input(pin)].select(
                function(instance, Truth.cofactor(truth, pin, true), pin + 1, nets),
                function(instance, Truth.cofactor(truth, pin, false), pin + 1, nets));
    }
}
