package fpdse.evaluators.internal.mapping.sizing;

import fpdse.evaluators.internal.mapping.technology.Drive;
import fpdse.evaluators.internal.mapping.timing.Instance;
import fpdse.evaluators.internal.mapping.timing.MappedNetlist;
import fpdse.evaluators.internal.mapping.timing.Timing;

/**
 * One sweep of local moves, each of which lowers area plus the worth of the delays: another size for a cell, and its inputs
 * exchanged. Loads, and the slack that each move uses up, are kept up to date as it goes, so later moves see the earlier ones.
 */
final class Resizing {
    /** A move that slows a cell may use this much of its slack, unless the worths show that it pays even so. */
    private static final float SLACK_SHARE = 0.7f;

    private final Criticality criticality;
    private final Timing timing;
    private final float tolerance;
    private final float[] worths = new float[Drive.line(2, 0, 0)];

    /** By net: its load, what one more pF on it would cost, and how much later it has become in this sweep. */
    final float[] loads;

    final float[] loadCosts;
    final float[] lateness;

    Resizing(MappedNetlist netlist, Timing timing, Criticality criticality, Drive portDriver) {
        this.criticality = criticality;
        this.timing = timing;
        tolerance = (float) (0.3 * netlist.environment().fo4());
        loads = new float[netlist.nets()];
        loadCosts = new float[netlist.nets()];
        lateness = new float[netlist.nets()];
        for (int net = 0; net < loads.length; net++) {
            loads[net] = (float) timing.load(net);
        }
        netlist.inputs()
                .values()
                .forEach(port -> port.forEach(net -> loadCosts[net] = criticality.ofNet(net) * portDriver.resistance));
        for (Instance instance : netlist.instances()) {
            criticality.lines(instance, worths);
            resize(instance);
            exchangeInputs(instance);
            for (int line = 0; line < instance.drive.slopes.length; line++) {
                loadCosts[instance.outputs[line / Drive.line(1, 0, 0)]] += worths[line] * instance.drive.slopes[line];
            }
        }
    }

    /** What a move on a net may still add to its delay. */
    float allowance(int net) {
        return SLACK_SHARE * Math.max(0, criticality.slack(net, timing) - lateness[net]) + tolerance;
    }

    private void resize(Instance instance) {
        int net = instance.outputs[0];
        float inherited = 0;
        for (int pin = 0; pin < instance.inputs.length && !instance.isRegister(); pin++) {
            inherited = Math.max(inherited, lateness[instance.inputs[pin]]);
        }
        lateness[net] = inherited;
        Drive present = instance.drive;
        Drive best = present;
        // The smallest size on a path of no worth has nothing to gain.
        if (!present.equals(present.sizes.get(0))
                || criticality.ofNet(net) * present.resistance * loads[net] > present.area / 50
                || instance.outputs.length > 1) {
            float least = cost(instance, present);
            float before = present.meanDelay(loads[net]);
            for (Drive size : present.sizes) {
                float cost = size.equals(present) ? least : cost(instance, size);
                if (cost < least
                        && size.meanDelay(loads[net]) - before <= allowance(net)
                        && loads[net] <= size.cell.output().maxLoad()) {
                    least = cost;
                    best = size;
                }
            }
            lateness[net] += Math.max(0, best.meanDelay(loads[net]) - before);
        }
        lateness[instance.outputs[instance.outputs.length - 1]] = lateness[net];
        for (int pin = 0; pin < instance.inputs.length; pin++) {
            loads[instance.inputs[pin]] += best.loads[pin] - present.loads[pin];
        }
        instance.drive = best;
    }

    private float cost(Instance instance, Drive size) {
        float cost = size.area;
        for (int pin = 0; pin < instance.inputs.length; pin++) {
            cost += pinCost(instance, size, pin, pin);
        }
        return cost;
    }

    /** For the signal that is now on one pin, if it were on this or another. */
    private float pinCost(Instance instance, Drive size, int now, int then) {
        float cost = loadCosts[instance.inputs[now]] * size.loads[then];
        for (int output = 0; output < instance.outputs.length; output++) {
            float load = loads[instance.outputs[output]];
            for (int edge = 0; edge < 2; edge++) {
                int line = Drive.line(output, then, edge);
                cost += worths[Drive.line(output, now, edge)] * (size.intrinsic[line] + size.slopes[line] * load);
            }
        }
        return cost;
    }

    private void exchangeInputs(Instance instance) {
        Drive drive = instance.drive;
        for (int[] pair : drive.symmetries) {
            int a = pair[0];
            int b = pair[1];
            if (pinCost(instance, drive, a, b) + pinCost(instance, drive, b, a)
                    < 0.98f * (pinCost(instance, drive, a, a) + pinCost(instance, drive, b, b))) {
                int net = instance.inputs[a];
                instance.inputs[a] = instance.inputs[b];
                instance.inputs[b] = net;
                for (int output = 0; output < instance.outputs.length; output++) {
                    exchange(worths, Drive.line(output, a, 0), Drive.line(output, b, 0), 2);
                    exchange(instance.shares, 2 * Drive.line(output, a, 0), 2 * Drive.line(output, b, 0), 4);
                }
            }
        }
    }

    private static void exchange(float[] values, int first, int second, int count) {
        for (int i = 0; i < count; i++) {
            float value = values[first + i];
            values[first + i] = values[second + i];
            values[second + i] = value;
        }
    }
}
