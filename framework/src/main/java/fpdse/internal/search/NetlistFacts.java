package fpdse.internal.search;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.ImmutableDoubleArray;
import fpdse.netlist.HardBlock;
import fpdse.netlist.Netlist;
import fpdse.netlist.Port;

/**
 * What two passes over a netlist tell of its cost, with no library and no mapping. The surrogate learns how these relate to the
 * measured figures. They are never reported.
 *
 * @param values {@link #count} numbers, each a logarithm or a share, so that 0.01 is about 1% in all of them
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

    /** Only on an FPGA: the share of the area in carry chains. */
    static final int CARRY_SHARE = KIND_SHARES + 3;

    /** Only on an FPGA: the logarithm of one more than the DSP blocks. */
    static final int DSP_BLOCKS = CARRY_SHARE + 1;

    /** What doubling a gate's fan-out adds to its delay, on the scale of {@link CostModel}. */
    private static final double DELAY_PER_DOUBLING = 0.7;

    /** How much earlier than the latest input another may be and still add to the crowded depth. */
    private static final double CROWDING = 3;

    /** How many facts there are. */
    static int count(boolean fpga) {
        return fpga ? DSP_BLOCKS + 1 : CARRY_SHARE;
    }

    /** Only an FPGA builds the netlist's hard blocks as such. */
    public static NetlistFacts of(Netlist netlist, boolean fpga) {
        long fingerprint = 0;
        for (int node = 1; node < netlist.size(); node++) {
            fingerprint = mix(fingerprint, netlist.gate(node).name().hashCode());
            for (int pin = 0; pin < netlist.gate(node).arity(); pin++) {
                fingerprint = mix(fingerprint, netlist.fanin(node, pin));
            }
        }
        for (Port port : netlist.outputs()) {
            for (int bit = 0; bit < port.width(); bit++) {
                fingerprint = mix(fingerprint, port.literal(bit));
            }
        }
        CostModel model = new CostModel(netlist, fpga);
        int[] fanouts = model.fanouts();
        double[] values = new double[count(fpga)];
        double area = weigh(netlist, model, fanouts, values);
        time(netlist, model, fanouts, area, values);
        if (fpga) {
            values[CARRY_SHARE] = CostModel.CARRY_BIT_AREA * model.carryBits() / area;
            values[DSP_BLOCKS] = StrictMath.log1p((double) model.dspBlocks());
            // A ripple adder and a carry chain have the same gates.
            for (HardBlock block : netlist.hardBlocks()) {
                fingerprint = mix(fingerprint, block.from());
            }
        }
        return new NetlistFacts(ImmutableDoubleArray.copyOf(values), fingerprint);
    }

    private static long mix(long hash, int value) {
        return Long.rotateLeft((hash ^ value) * 0x9E3779B97F4A7C15L, 31) + 1;
    }

    /** Fills in the facts of size, and returns the area. It starts from 1, so that a netlist without gates has a logarithm. */
    private static double weigh(Netlist netlist, CostModel model, int[] fanouts, double[] values) {
        double area = 1 + CostModel.CARRY_BIT_AREA * model.carryBits();
        for (int node = 1; node < netlist.size(); node++) {
            area += model.area(node);
            switch (netlist.gate(node)) {
                case AND -> values[MERGEABLE] += fanouts[node] == 1 ? model.area(node) : 0;
                case XOR -> values[KIND_SHARES] += model.area(node);
                case MUX -> values[KIND_SHARES + 1] += model.area(node);
                case MAJORITY, XOR3 -> values[KIND_SHARES + 2] += model.area(node);
                case ZERO, INPUT -> {}
            }
        }
        for (int share = MERGEABLE; share < CARRY_SHARE; share++) {
            values[share] /= area;
        }
        values[AREA] = StrictMath.log(area);
        return area;
    }

    /** Fills in the facts of timing. */
    private static void time(Netlist netlist, CostModel model, int[] fanouts, double area, double[] values) {
        double[] arrivals = new double[netlist.size()];
        double[] crowded = new double[netlist.size()];
        double[] lastUse = new double[netlist.size()];
        double weightedArrivals = 1;
        for (int node = 1; node < netlist.size(); node++) {
            double latest = 0;
            double crowdedLatest = 0;
            for (int pin = 0; pin < model.arity(node); pin++) {
                int source = model.source(node, pin);
                double delay = model.delay(node, pin);
                latest = Math.max(latest, arrivals[source] + delay);
                crowdedLatest =
                        pin == 0 ? crowded[source] + delay : softMaximum(crowdedLatest, crowded[source] + delay);
            }
            double load = DELAY_PER_DOUBLING * log2(fanouts[node]);
            arrivals[node] = latest + load;
            crowded[node] = crowdedLatest + load;
            weightedArrivals += model.area(node) * arrivals[node];
            for (int pin = 0; pin < model.arity(node); pin++) {
                int source = model.source(node, pin);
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
}
