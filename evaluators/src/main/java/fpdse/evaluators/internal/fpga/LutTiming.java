package fpdse.evaluators.internal.fpga;

import com.google.common.collect.Sets;
import com.google.common.primitives.Doubles;
import fpdse.internal.space.TimingConditions;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Static timing of an FPGA netlist, from its family's delays. A flip-flop stands beyond each port for which no delay is given. */
final class LutTiming {
    private final LutNetlist netlist;
    private final Delays delays;

    /** By net: its sinks in the fabric, its driver, when that settles, and the net through which the latest signal came to it. */
    private final int[] sinks;

    private final @Nullable Primitive[] drivers;
    private final double[] arrivals;
    private final int[] causes;

    /** The carry cells that take their carry from the bit below. */
    private final Set<Primitive> chained = Sets.newIdentityHashSet();

    /** Where paths end: the output bits, and then the flip-flops. For each, its latest net and when it settles, setup included. */
    private final int[] ends;

    private final double[] finishes;

    LutTiming(LutNetlist netlist, Delays delays, TimingConditions conditions) {
        this.netlist = netlist;
        this.delays = delays;
        sinks = new int[netlist.nets()];
        drivers = new Primitive[netlist.nets()];
        arrivals = new double[netlist.nets()];
        causes = new int[netlist.nets()];
        netlist.chains().forEach(chain -> chained.addAll(chain.subList(1, chain.size())));
        int[] ports = netlist.outputs().values().stream()
                .flatMap(List::stream)
                .mapToInt(Integer::intValue)
                .toArray();
        IntStream.of(ports).forEach(net -> sinks[net]++);
        for (Primitive cell : netlist.primitives()) {
            cell.inputs().stream().distinct().forEach(net -> sinks[net]++);
            cell.outputs().stream().filter(net -> net >= 0).forEach(net -> drivers[net] = cell);
        }
        netlist.inputs()
                .values()
                .forEach(port -> port.forEach(net -> arrivals[net] =
                        conditions.inputDelayNs().orElse(delays.register().clockToOutput())));
        netlist.primitives().forEach(this::propagate);

        List<Primitive> registers = netlist.all(Primitive.Kind.FLIP_FLOP);
        ends = Arrays.copyOf(ports, ports.length + registers.size());
        finishes = new double[ends.length];
        for (int end = 0; end < ports.length; end++) {
            finishes[end] = conditions.outputDelayNs().isPresent()
                    ? routed(ends[end]) + conditions.outputDelayNs().getAsDouble()
                    : stored(ends[end]);
        }
        for (int end = ports.length; end < ends.length; end++) {
            Primitive register = registers.get(end - ports.length);
            double enabled = routed(register.input(1)) + delays.register().afterLut();
            ends[end] = register.input(stored(register.input(0)) >= enabled ? 0 : 1);
            finishes[end] = Math.max(stored(register.input(0)), enabled);
        }
    }

    private void propagate(Primitive cell) {
        for (int output = 0; output < cell.outputs().length(); output++) {
            int net = cell.output(output);
            for (int pin = 0; net >= 0 && pin < cell.inputs().length(); pin++) {
                double time = (cell.kind() == Primitive.Kind.FLIP_FLOP ? 0 : atPin(cell, pin))
                        + cell.delay(delays, pin, output, chained.contains(cell));
                if (time > arrivals[net]) {
                    arrivals[net] = time;
                    causes[net] = cell.kind() == Primitive.Kind.FLIP_FLOP ? 0 : cell.input(pin);
                }
            }
        }
    }

    private double atPin(Primitive cell, int pin) {
        int net = cell.input(pin);
        Primitive driver = drivers[net];
        if (driver != null && pin == Primitive.CARRY_IN && chained.contains(cell)) {
            return arrivals[net];
        }
        if (driver != null
                && driver.kind() == Primitive.Kind.MAJORITY_CARRY
                && cell.kind() == Primitive.Kind.LUT
                && pin == 0) {
            return arrivals[net] + delays.carry().toOwnLut();
        }
        boolean sharesSite = driver != null
                && driver.kind() == Primitive.Kind.LUT
                && cell.kind() == Primitive.Kind.MUX_CARRY
                && pin == 0;
        return sharesSite ? arrivals[net] : routed(net);
    }

    /** When a net reaches a sink through the fabric. */
    private double routed(int net) {
        Primitive driver = drivers[net];
        boolean leavesChain = driver != null && driver.isCarry() && net == driver.output(Primitive.CARRY_OUT);
        return net < 2 ? 0 : arrivals[net] + (leavesChain ? delays.carry().toFabric() : 0) + delays.net(sinks[net]);
    }

    /** By when a flip-flop could store a net. */
    private double stored(int net) {
        Primitive driver = drivers[net];
        boolean sharesSite = driver != null
                && sinks[net] == 1
                && (driver.kind() == Primitive.Kind.LUT || driver.kind() == Primitive.Kind.MUX_CARRY);
        return sharesSite
                ? arrivals[net] + delays.register().afterLut()
                : routed(net) + delays.register().setup();
    }

    double delay() {
        return Doubles.max(finishes);
    }

    /** When each output bit settles, and then each flip-flop's input, with its setup time. */
    double[] finishes() {
        return finishes.clone();
    }

    /** The time that the critical path spends in each part, in the order in which it first enters them. A net counts with its sink. */
    Map<String, Double> criticalPath() {
        int net = ends[Doubles.indexOf(finishes, delay())];
        Deque<Map.Entry<String, Double>> steps = new ArrayDeque<>(List.of(Map.entry("setup", delay() - arrivals[net])));
        for (; net >= 2; net = causes[net]) {
            Primitive driver = drivers[net];
            steps.addFirst(Map.entry(
                    driver == null ? "inputs" : netlist.parts().get(driver.part()),
                    arrivals[net] - arrivals[causes[net]]));
        }
        Map<String, Double> path = new LinkedHashMap<>();
        steps.stream()
                .filter(step -> step.getValue() != 0)
                .forEach(step -> path.merge(step.getKey(), step.getValue(), Double::sum));
        return path;
    }
}
