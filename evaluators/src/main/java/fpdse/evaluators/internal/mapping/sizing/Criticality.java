package fpdse.evaluators.internal.mapping.sizing;

import fpdse.evaluators.internal.liberty.Cell;
import fpdse.evaluators.internal.mapping.covering.Cover;
import fpdse.evaluators.internal.mapping.technology.Drive;
import fpdse.evaluators.internal.mapping.timing.Instance;
import fpdse.evaluators.internal.mapping.timing.MappedNetlist;
import fpdse.evaluators.internal.mapping.timing.Timing;
import java.util.Arrays;
import java.util.List;

/**
 * How much a nanosecond is worth on each arc, in area: the multipliers of Lagrangian relaxation, after Chen, Chu and Wong, 1999.
 * The worth of the whole delay flows back from the ends of the paths. At each cell it divides among the arcs, and every update
 * moves each arc's share toward those that are latest.
 */
final class Criticality {
    /** No share falls below this part of the whole, so that an arc that becomes critical is soon noticed. */
    private static final float LEAST_SHARE = 0.02f;

    private final float sharpness;
    private float[] endShares = {};

    /** By twice the net, plus the edge. */
    private float[] nets = {};

    private float[] required = {};

    /** In each update, an arc that is early by the softness loses its share by a factor of e. */
    Criticality(double softness) {
        sharpness = (float) (1 / softness);
    }

    static int slot(int output, Cell.Arc arc) {
        return 2 * Drive.line(output, arc.from(), arc.toEdge()) + arc.fromEdge();
    }

    /** Close enough to e to the power of -x, the same on every machine, and far quicker. */
    private float decay(double early) {
        float x = (float) early * sharpness;
        return 1 / (1 + x * (1 + x * (0.5f + x * 0.25f)));
    }

    void update(MappedNetlist netlist, Timing timing, double worth, double deadline) {
        nets = new float[2 * netlist.nets()];
        required = new float[nets.length];
        Arrays.fill(required, Cover.NEVER);
        if (endShares.length == 0) {
            endShares = new float[timing.ends.length];
            Arrays.fill(endShares, 1);
        }
        float total = 0;
        for (int end = 0; end < endShares.length; end++) {
            endShares[end] = Math.max(endShares[end], LEAST_SHARE / endShares.length)
                    * decay(timing.delay() - timing.finishes[end]);
            total += endShares[end];
        }
        for (int end = 0; end < endShares.length; end++) {
            int at = timing.ends[end];
            endShares[end] /= total;
            nets[at] += (float) worth * endShares[end];
            required[at] = Math.min(required[at], (float) (deadline - timing.finishes[end] + timing.arrivals[at]));
        }
        int firstArc = timing.arcDelays.length;
        List<Instance> instances = netlist.instances();
        for (int number = instances.size() - 1; number >= 0; number--) {
            firstArc -= instances.get(number).drive.arcs.length;
            divide(instances.get(number), timing, firstArc);
        }
    }

    private final float[] totals = new float[4];

    private void divide(Instance instance, Timing timing, int firstArc) {
        Drive drive = instance.drive;
        if (instance.shares.length == 0) {
            instance.shares = new float[2 * drive.intrinsic.length];
            Arrays.fill(instance.shares, 1);
        }
        float[] shares = instance.shares;
        Arrays.fill(totals, 0);
        for (int i = 0; i < drive.arcs.length; i++) {
            Cell.Arc arc = drive.arcs[i];
            int output = drive.arcOutputs[i];
            double early = timing.arrivals[2 * instance.outputs[output] + arc.toEdge()]
                    - timing.arrivals[2 * Timing.source(instance, arc) + arc.fromEdge()]
                    - timing.arcDelays[firstArc + i];
            int slot = slot(output, arc);
            shares[slot] = (shares[slot] > LEAST_SHARE ? shares[slot] : LEAST_SHARE) * decay(early > 0 ? early : 0);
            totals[2 * output + arc.toEdge()] += shares[slot];
        }
        for (int i = drive.arcs.length - 1; i >= 0; i--) {
            Cell.Arc arc = drive.arcs[i];
            int output = drive.arcOutputs[i];
            int to = 2 * instance.outputs[output] + arc.toEdge();
            int from = 2 * Timing.source(instance, arc) + arc.fromEdge();
            int slot = slot(output, arc);
            shares[slot] /= totals[2 * output + arc.toEdge()];
            nets[from] += nets[to] * shares[slot];
            float by = required[to] - timing.arcDelays[firstArc + i];
            required[from] = by < required[from] ? by : required[from];
        }
    }

    /** Fills in the worth of each {@link Drive#line} of an instance. */
    void lines(Instance instance, float[] worths) {
        Drive drive = instance.drive;
        Arrays.fill(worths, 0, drive.intrinsic.length, 0);
        for (int i = 0; i < drive.arcs.length; i++) {
            Cell.Arc arc = drive.arcs[i];
            int output = drive.arcOutputs[i];
            worths[Drive.line(output, arc.from(), arc.toEdge())] +=
                    nets[2 * instance.outputs[output] + arc.toEdge()] * instance.shares[slot(output, arc)];
        }
    }

    float ofNet(int net) {
        return nets[2 * net] + nets[2 * net + 1];
    }

    /** What passes through one input pin. For a register's, it is all that its net has. */
    float ofSink(Rewiring.Sink sink) {
        Instance instance = sink.instance();
        if (instance.isRegister()) {
            return ofNet(instance.inputs[sink.pin()]);
        }
        float worth = 0;
        for (int i = 0; i < instance.drive.arcs.length; i++) {
            Cell.Arc arc = instance.drive.arcs[i];
            int output = instance.drive.arcOutputs[i];
            worth += arc.from() == sink.pin()
                    ? nets[2 * instance.outputs[output] + arc.toEdge()] * instance.shares[slot(output, arc)]
                    : 0;
        }
        return worth;
    }

    /** How much later a net could switch without breaking the deadline. */
    float slack(int net, Timing timing) {
        return (float) Math.min(
                required[2 * net] - timing.arrivals[2 * net], required[2 * net + 1] - timing.arrivals[2 * net + 1]);
    }
}
