package fpdse.evaluators.internal.mapping.timing;

import com.google.common.collect.Lists;
import fpdse.evaluators.internal.liberty.Cell;
import fpdse.evaluators.internal.liberty.FlipFlop;
import fpdse.evaluators.internal.mapping.technology.Environment;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Static timing from the library's tables, with rising and falling edges apart and the worst slew at each net. The clock is
 * ideal: it reaches every register at time 0, with no slew.
 */
public final class Timing {
    private final MappedNetlist netlist;

    /** Each is indexed by twice the net, plus the edge. */
    private final double[] loads;

    public final double[] arrivals;
    private final double[] slews;

    /** The delay of every arc, instance after instance. */
    public final float[] arcDelays;

    /** For each net, the mean delay of the arcs that drive it. */
    private final double[] cellDelays;

    /** Where paths end, as twice the net plus the edge: the outputs, and then the registers' inputs. */
    public final int[] ends;

    /** When each of those settles, with the setup time at a register. */
    public final double[] finishes;

    /** An arc's delay and slew, as its tables give them. */
    private final double[] looked = new double[2];

    /** By net: the pins that its wire leads to, a flip-flop beyond a port included. */
    private final int[] sinks;

    private double delay;

    public Timing(MappedNetlist netlist) {
        this.netlist = netlist;
        loads = new double[2 * netlist.nets()];
        arrivals = new double[loads.length];
        slews = new double[loads.length];
        cellDelays = new double[netlist.nets()];
        sinks = new int[netlist.nets()];
        Environment environment = netlist.environment();
        int arcs = 0;
        for (Instance instance : netlist.instances()) {
            addLoads(instance);
            arcs += instance.drive.arcs.length;
        }
        arcDelays = new float[arcs];
        List<Instance> registers = netlist.registers();
        ends = IntStream.concat(
                        netlist.outputs().values().stream()
                                .flatMap(List::stream)
                                .mapToInt(Integer::intValue),
                        registers.stream().mapToInt(register -> register.inputs[FlipFlop.DATA]))
                .flatMap(net -> IntStream.of(2 * net + Cell.RISE, 2 * net + Cell.FALL))
                .toArray();
        int outputEnds = ends.length - 2 * registers.size();
        for (int end = 0; end < outputEnds; end++) {
            loads[ends[end]] += environment.outputLoad(end % 2);
            sinks[ends[end] / 2] += end % 2 == 0 && environment.ports().sink().isPresent() ? 1 : 0;
        }
        for (int net = 0; net < sinks.length; net++) {
            double wire = environment.wire(sinks[net]);
            loads[2 * net + Cell.RISE] += wire;
            loads[2 * net + Cell.FALL] += wire;
        }
        netlist.inputs().values().forEach(port -> port.forEach(this::drive));
        int at = 0;
        for (Instance instance : netlist.instances()) {
            propagate(instance, at);
            at += instance.drive.arcs.length;
        }
        finishes = new double[ends.length];
        for (int end = 0; end < ends.length; end++) {
            finishes[end] = arrivals[ends[end]]
                    + (end < outputEnds
                            ? outputDelay(ends[end] / 2, end % 2)
                            : setup(registers.get((end - outputEnds) / 2), ends[end]));
            delay = Math.max(delay, finishes[end]);
        }
    }

    /** How long before the clock's edge an output on this net must settle. */
    public double outputDelay(int net, int edge) {
        return netlist.environment().outputDelay(edge, slews[2 * net + edge]);
    }

    public int sinks(int net) {
        return sinks[net];
    }

    private double setup(Instance register, int end) {
        FlipFlop flipFlop = register.flipFlop();
        return (end % 2 == Cell.RISE ? flipFlop.riseSetup() : flipFlop.fallSetup()).at(slews[end], 0);
    }

    private void addLoads(Instance instance) {
        Cell cell = instance.cell();

        for (int pin = 0; pin < instance.inputs.length; pin++) {
            Cell.Input input = cell.inputs().get(pin);
            loads[2 * instance.inputs[pin] + Cell.RISE] += input.riseCapacitance();
            loads[2 * instance.inputs[pin] + Cell.FALL] += input.fallCapacitance();
            sinks[instance.inputs[pin]]++;
        }
        for (int pin = 0; pin < instance.outputs.length; pin++) {
            Cell.Output output = cell.outputs().get(pin);
            loads[2 * instance.outputs[pin] + Cell.RISE] += output.riseCapacitance();
            loads[2 * instance.outputs[pin] + Cell.FALL] += output.fallCapacitance();
        }
    }

    /** As set_driving_cell has it: the delay that the load adds counts on top of the input delay. */
    private void drive(int net) {
        for (Cell.Arc arc : netlist.environment().inputDriver().arcs()) {
            int at = 2 * net + arc.toEdge();
            arrivals[at] = netlist.environment().inputDelay(arc.toEdge())
                    + arc.delay().at(0, loads[at])
                    - arc.delay().at(0, 0);
            slews[at] = arc.slew().at(0, loads[at]);
        }
    }

    /** The net that an arc starts from. */
    public static int source(Instance instance, Cell.Arc arc) {
        return arc.from() < instance.inputs.length
                ? instance.inputs[arc.from()]
                : instance.outputs[arc.from() - instance.inputs.length];
    }

    private void propagate(Instance instance, int firstArc) {
        Cell.Arc[] arcs = instance.drive.arcs;
        int[] outputs = instance.drive.arcOutputs;
        double sum = 0;
        int count = 0;
        for (int i = 0; i < arcs.length; i++) {
            Cell.Arc arc = arcs[i];
            int net = instance.outputs[outputs[i]];
            int source = source(instance, arc);
            int from = 2 * source + arc.fromEdge();
            int to = 2 * net + arc.toEdge();
            arc.delay().atBoth(arc.slew(), slews[from], loads[to], looked);
            double through = looked[0];
            double slew = looked[1];
            arcDelays[firstArc + i] = (float) through;
            arrivals[to] = Math.max(arrivals[to], arrivals[from] + through);
            slews[to] = Math.max(slews[to], slew);
            sum += arc.from() < instance.inputs.length ? through : through + cellDelays[source];
            count++;
            if (i + 1 == arcs.length || outputs[i + 1] != outputs[i]) {
                cellDelays[net] = Math.max(0, sum / count);
                sum = 0;
                count = 0;
            }
        }
    }

    /** The critical path in ns, which with registers is the least clock period. */
    public double delay() {
        return delay;
    }

    /** The one delay that the timed simulation gives the cell output on this net. */
    public double cellDelay(int net) {
        return cellDelays[net];
    }

    public double load(int net) {
        return Math.max(loads[2 * net], loads[2 * net + 1]);
    }

    public double slew(int net) {
        return (slews[2 * net] + slews[2 * net + 1]) / 2;
    }

    public double worstSlew(int net) {
        return Math.max(slews[2 * net], slews[2 * net + 1]);
    }

    /** When each output bit settles, and then each register's input with its setup time. */
    public double finish(int bit) {
        return Math.max(finishes[2 * bit], finishes[2 * bit + 1]);
    }

    /** The time that the critical path spends in each part, in the order in which it first enters them. */
    public Map<String, Double> criticalPath() {
        int last = 0;
        for (int end = 0; end < ends.length; end++) {
            last = finishes[end] > finishes[last] ? end : last;
        }
        Deque<Map.Entry<String, Double>> steps = new ArrayDeque<>();
        int at = ends[last];
        int firstArc = arcDelays.length;
        for (Instance instance : Lists.reverse(netlist.instances())) {
            firstArc -= instance.drive.arcs.length;
            for (int i = instance.drive.arcs.length - 1; i >= 0; i--) {
                Cell.Arc arc = instance.drive.arcs[i];
                int from = 2 * source(instance, arc) + arc.fromEdge();
                if (2 * instance.outputs[instance.drive.arcOutputs[i]] + arc.toEdge() == at
                        && arrivals[from] + arcDelays[firstArc + i] >= arrivals[at] - 1e-6 * delay) {
                    steps.addFirst(Map.entry(netlist.parts().get(instance.part()), arrivals[at] - arrivals[from]));
                    at = from;
                }
            }
        }
        steps.addFirst(Map.entry("inputs", arrivals[at]));
        steps.addLast(Map.entry("setup", finishes[last] - arrivals[ends[last]]));
        Map<String, Double> path = new LinkedHashMap<>();
        steps.stream()
                .filter(step -> step.getValue() != 0)
                .forEach(step -> path.merge(step.getKey(), step.getValue(), Double::sum));
        return path;
    }
}
