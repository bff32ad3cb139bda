package fpdse.evaluators.internal.mapping;

import com.google.common.collect.Lists;
import fpdse.evaluators.internal.liberty.Cell;
import fpdse.evaluators.internal.liberty.FlipFlop;
import fpdse.evaluators.internal.liberty.Library;
import fpdse.evaluators.internal.mapping.timing.Instance;
import fpdse.evaluators.internal.mapping.timing.MappedNetlist;
import java.util.ArrayList;
import java.util.List;

/**
 * The tie cells that drive the constants of a finished netlist. They have no delay and never switch, so mapping and timing
 * do without them, but they have area and leakage. A value that the library has no tie cell for stays a bare constant.
 */
public record Ties(List<Tie> all) {
    /** The most pins that share a tie cell. More would save area, and make longer nets for the router. */
    private static final int MAX_SINKS = 8;

    /** The part that the unit's own wiring is booked to. */
    private static final int GLUE = 0;

    /** What reads a constant. */
    public sealed interface Sink {}

    public record OutputBit(String port, int bit) implements Sink {}

    public record RegisterPin(Instance register, String pin) implements Sink {}

    /**
     * One tie cell. Its other output, if it has two, is left open.
     *
     * @param part an index into {@link MappedNetlist#parts}
     * @param sinks one output bit, since no net is more than one port, or pins of registers
     */
    public record Tie(Cell cell, Cell.Output output, int part, List<Sink> sinks) {}

    public static Ties of(MappedNetlist netlist, Library library) {
        List<Tie> ties = new ArrayList<>();
        for (boolean value : new boolean[] {false, true}) {
            library.tie(value).ifPresent(cell -> {
                Cell.Output output = cell.outputs().stream()
                        .filter(pin -> pin.isConstant(value))
                        .findFirst()
                        .orElseThrow();
                outputBits(netlist, value).forEach(bit -> ties.add(new Tie(cell, output, GLUE, List.of(bit))));
                List<RegisterPin> pins = registerPins(netlist, value);
                for (List<RegisterPin> group : Lists.partition(pins, sinksPerTie(output, pins))) {
                    ties.add(new Tie(cell, output, group.get(0).register().part(), List.copyOf(group)));
                }
            });
        }
        return new Ties(List.copyOf(ties));
    }

    private static int net(boolean value) {
        return value ? 1 : 0;
    }

    private static List<OutputBit> outputBits(MappedNetlist netlist, boolean value) {
        List<OutputBit> bits = new ArrayList<>();
        netlist.outputs().forEach((port, nets) -> {
            for (int bit = 0; bit < nets.size(); bit++) {
                if (nets.get(bit) == net(value)) {
                    bits.add(new OutputBit(port, bit));
                }
            }
        });
        return bits;
    }

    private static List<RegisterPin> registerPins(MappedNetlist netlist, boolean value) {
        List<RegisterPin> pins = new ArrayList<>();
        for (Instance register : netlist.registers()) {
            if (register.input(FlipFlop.DATA) == net(value)) {
                pins.add(new RegisterPin(
                        register, register.cell().inputs().get(FlipFlop.DATA).name()));
            }
            register.flipFlop().tied().forEach((pin, tiedTo) -> {
                if (tiedTo == value) {
                    pins.add(new RegisterPin(register, pin));
                }
            });
        }
        return pins;
    }

    /** Within the tie cell's limits, where each pin is taken to weigh as much as the heaviest data or clock pin. */
    private static int sinksPerTie(Cell.Output output, List<RegisterPin> pins) {
        int sinks = MAX_SINKS;
        for (RegisterPin pin : pins) {
            for (Cell.Input input : pin.register().cell().inputs()) {
                while (sinks > 1
                        && (sinks * input.capacitance() > output.maxLoad()
                                || sinks * input.fanoutLoad() > output.maxFanout())) {
                    sinks--;
                }
            }
        }
        return sinks;
    }

    public double area() {
        return all.stream().mapToDouble(tie -> tie.cell().area()).sum();
    }
}
