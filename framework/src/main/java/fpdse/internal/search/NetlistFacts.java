package fpdse.internal.search;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.ImmutableDoubleArray;
import fpdse.netlist.Gate;
import fpdse.netlist.Netlist;
import fpdse.netlist.Port;

/**
 * What two passes over a netlist tell of its cost, with no library and no mapping. The surrogate learns how these relate to the
 * measured figures. They are never reported.
 *
 * @param values {@link #COUNT} numbers, each a logarithm or a share, so that 0.01 is about 1% in all of them
 * @param fingerprint equal for netlists with the same gates and wiring
 */
public record NetlistFacts(ImmutableDoubleArray values, long fingerprint) {
    /** The size: the logarithm of the gates, each weighed by the area of its kind. */
    static final int AREA = 0;

    /** The logarithm of the longest path, in which a gate is slower the more gates it drives. */
    static final int DEPTH = 1;

    /** As {@link #DEPTH}, but longer where many paths are nearly critical, since the mapper cannot favour them all. */
    static final int CROWDED_DEPTH = 2;

    /** The logarithm of the mean time at which gates settle. Late gates glitch more. */
    static final int MEAN_ARRIVAL = 3;

    /** The logarithm of the mean number of wires that cross a moment in time, and that a pipeline's cut there would register. */
    static final int CUT_WIDTH = 4;

    /** The share of the area in ANDs that drive one gate, which the mapper merges into larger cells. */
    static final int MERGEABLE = 5;

    /** The first of the shares of the area in XORs, in multiplexers and in full adders. */
    static final int KIND_SHARES = 6;

    static final int COUNT = KIND_SHARES + 3;

    /** What doubling a gate's fan-out adds to its delay, on the scale of {@link #delay}. */
    private static final double DELAY_PER_DOUBLING = 0.7;

    /** How much earlier than the latest input another may be and still add to the crowded depth. */
    private static final double CROWDING = 3;

    public static NetlistFacts of(Netlist netlist) {
        int[] fanouts = new int[netlist.size()];
        long fingerprint = 0;
        for (int node = 1; node < netlist.size(); node++) {
            fingerprint = mix(fingerprint, netlist.gate(node).name().hashCode());
            for (int pin = 0; pin < netlist.gate(node).arity(); pin++) {
                fanouts[netlist.fanin(node, pin) >> 1]++;
                fingerprint = mix(fingerprint, netlist.fanin(node, pin));
            }
        }
        for (Port port : netlist.outputs()) {
            for (int bit = 0; bit < port.width(); bit++) {
                fingerprint = mix(fingerprint, port.literal(bit));
            }
        }
        double[] values = new double[COUNT];
        double area = weigh(netlist, fanouts, values);
        time(netlist, fanouts, area, values);
        return new NetlistFacts(ImmutableDoubleArray.copyOf(values), fingerprint);
    }

    private static long mix(long hash, int value) {
        return Long.rotateLeft((hash ^ value) * 0x9E3779B97F4A7C15L, 31) + 1;
    }

    /** Fills in the facts of size, and returns the area. It starts from 1, so that a netlist without gates has a logarithm. */
    private static double weigh(Netlist netlist, int[] fanouts, double[] values) {
        double area = 1;
        for (int node = 1; node < netlist.size(); node++) {
            Gate gate = netlist.gate(node);
            area += area(gate);
            switch (gate) {
                case AND -> values[MERGEABLE] += fanouts[node] == 1 ? area(gate) : 0;
                case XOR -> values[KIND_SHARES] += area(gate);
                case MUX -> values[KIND_SHARES + 1] += area(gate);
                case MAJORITY, XOR3 -> values[KIND_SHARES + 2] += area(gate);
                case ZERO, INPUT -> {}
            }
        }
        for (int share = MERGEABLE; share < COUNT; share++) {
            values[share] /= area;
        }
        values[AREA] = StrictMath.log(area);
        return area;
    }

    /** Fills in the facts of timing. */
    private static void time(Netlist netlist, int[] fanouts, double area, double[] values) {
        double[] arrivals = new double[netlist.size()];
        double[] crowded = new double[netlist.size()];
        double[] lastUse = new double[netlist.size()];
        double weightedArrivals = 1;
        for (int node = 1; node < netlist.size(); node++) {
            Gate gate = netlist.gate(node);
            double latest = 0;
            double crowdedLatest = 0;
            for (int pin = 0; pin < gate.arity(); pin++) {
                int source = netlist.fanin(node, pin) >> 1;
                double delay = delay(gate, pin);
                latest = Math.max(latest, arrivals[source] + delay);
                crowdedLatest =
                        pin == 0 ? crowded[source] + delay : softMaximum(crowdedLatest, crowded[source] + delay);
            }
            double load = DELAY_PER_DOUBLING * log2(fanouts[node]);
            arrivals[node] = latest + load;
            crowded[node] = crowdedLatest + load;
            weightedArrivals += area(gate) * arrivals[node];
            for (int pin = 0; pin < gate.arity(); pin++) {
                int source = netlist.fanin(node, pin) >> 1;
                lastUse[source] = Math.max(lastUse[source], latest);
            }
        }
        double lifetimes = 1;
        for (int node = 1; node < netlist.size(); node++) {
            lifetimes += Math.max(0, lastUse[node] - arrivals[node]);
        }
        double depth = 1 + Doubles.max(arrivals);
        values[DEPTH] = StrictMath.log(depth);
        values[CROWDED_DEPTH] = StrictMath.log(1 + Doubles.max(crowded));
        values[MEAN_ARRIVAL] = StrictMath.log(weightedArrivals / area);
        values[CUT_WIDTH] = StrictMath.log(lifetimes / depth);
    }

    /** The larger of two times, and a little more if they are close. */
    private static double softMaximum(double first, double second) {
        double overlap = Math.max(0, CROWDING - Math.abs(first - second));
        return Math.max(first, second) + overlap * overlap / (4 * CROWDING);
    }

    /** Exact at the powers of two, and straight between them. */
    private static double log2(int count) {
        int floor = Integer.highestOneBit(Math.max(1, count));
        return Integer.numberOfTrailingZeros(floor) + Math.max(0, count - floor) / (double) floor;
    }

    /** Typical of standard cells, with an AND as 1. The surrogate corrects it for the library through the shares. */
    private static double area(Gate gate) {
        return switch (gate) {
            case ZERO, INPUT -> 0;
            case AND -> 1;
            case XOR, MAJORITY -> 2.2;
            case MUX -> 2.6;
            case XOR3 -> 3.2;
        };
    }

    /** From one pin to the output, with an XOR as 2. A full adder's last pin is its fast one. */
    private static double delay(Gate gate, int pin) {
        return switch (gate) {
            case ZERO, INPUT -> 0;
            case AND -> 0.7;
            case XOR, MUX -> 2;
            case MAJORITY -> pin == 2 ? 2.6 : 3.6;
            case XOR3 -> pin == 2 ? 2.5 : 4.5;
        };
    }
}
