package fpdse.evaluators.internal.pipeline;

import fpdse.evaluators.internal.mapping.technology.Technology;
import fpdse.netlist.Gate;
import fpdse.netlist.Netlist;
import fpdse.netlist.Port;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Puts each gate into a stage. Timing leaves each rank of registers a band of gates to pass through, and the minimum cut of
 * that band has the fewest flip-flops.
 */
final class Staging {
    /** How far over the best balance a stage may be, to save flip-flops. */
    private static final double GIVE = 1.05;

    /** The delay, in FO4s, of the multiplexer with which a register holds its value in a stall. */
    private static final double HOLDING_DELAY = 1.5;

    private final Netlist netlist;
    private final int stages;

    /** By node. */
    private final double[] delays;

    /** What a rank of registers takes from the stage before it, and from the one after. */
    private final double setup;

    private final double launch;

    Staging(Netlist netlist, double[] arrivals, int stages, Technology technology, boolean stalls) {
        this.netlist = netlist;
        this.stages = stages;
        setup = technology.setupTime()
                + (stalls ? HOLDING_DELAY * technology.environment().fo4() : 0);
        launch = technology.clockToOutput();
        delays = new double[netlist.size()];
        double[] settled = new double[netlist.size()];
        double least = technology.environment().fo4() / 4;
        for (int node = 1; node < delays.length; node++) {
            double latest = latestInput(node, settled, any -> true);
            delays[node] = netlist.gate(node) == Gate.INPUT ? 0 : Math.max(least, arrivals[node] - latest);
            settled[node] = latest + delays[node];
        }
    }

    private double latestInput(int node, double[] times, IntPredicate counts) {
        double latest = 0;
        for (int pin = 0; pin < netlist.gate(node).arity(); pin++) {
            int input = netlist.fanin(node, pin) >> 1;
            latest = counts.test(input) ? Math.max(latest, times[input]) : latest;
        }
        return latest;
    }

    private double overhead(int stage) {
        return (stage > 0 ? launch : 0) + (stage < stages - 1 ? setup : 0);
    }

    /** The least period that this model of delays allows. */
    double period() {
        double low = 0;
        double high = Arrays.stream(delays).sum() + launch + setup;
        while (high - low > 0.003 * high) {
            double middle = (low + high) / 2;
            if (lastStages(middle).isPresent()) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    /** By node, the last stage in which it can be, unless the period is too short. */
    private Optional<int[]> lastStages(double period) {
        int[] last = new int[delays.length];
        Arrays.fill(last, stages - 1);
        double[] tails = new double[delays.length];
        for (int node = delays.length - 1; node > 0; node--) {
            while (delays[node] > 0 && tails[node] + delays[node] + overhead(last[node]) > period) {
                tails[node] = 0;
                if (--last[node] < 0) {
                    return Optional.empty();
                }
            }
            for (int pin = 0; pin < netlist.gate(node).arity(); pin++) {
                int input = netlist.fanin(node, pin) >> 1;
                if (last[node] <= last[input]) {
                    tails[input] = Math.max(last[node] < last[input] ? 0 : tails[input], tails[node] + delays[node]);
                    last[input] = last[node];
                }
            }
        }
        return Optional.of(last);
    }

    /** By node, its stage. A period that is longer than the least, if one is given, leaves more choice of cuts. */
    int[] cut(double loosePeriod) {
        double period = Math.max(GIVE * period(), loosePeriod);
        int[] last = lastStages(period).orElseThrow();
        int[] placed = new int[delays.length];
        for (int stage = 0; stage < stages - 1; stage++) {
            boolean[] stays = cutAfter(stage, placed, last, period);
            for (int node = 1; node < placed.length; node++) {
                placed[node] += stays[2 * node] ? 0 : 1;
            }
        }
        return placed;
    }

    /**
     * Vertex 2n is node n, and on the source's side if the node comes before the rank. The edge to vertex 2n + 1 is its
     * flip-flop, which is cut if any reader comes after.
     */
    private boolean[] cutAfter(int stage, int[] placed, int[] last, double period) {
        MinCut network = new MinCut(2 * placed.length);
        double[] times = new double[placed.length];
        for (int node = 1; node < placed.length; node++) {
            times[node] = latestInput(node, times, input -> placed[input] == stage) + delays[node];
            boolean before = placed[node] < stage || last[node] <= stage || netlist.gate(node) == Gate.INPUT;
            network.connect(2 * node, 2 * node + 1, 1);
            if (before) {
                network.connect(MinCut.SOURCE, 2 * node, MinCut.UNBOUNDED);
                continue;
            }
            boolean after = times[node] + overhead(stage) > period;
            for (int pin = 0; pin < netlist.gate(node).arity(); pin++) {
                int input = netlist.fanin(node, pin) >> 1;
                network.connect(2 * input + 1, after ? MinCut.SINK : 2 * node, MinCut.UNBOUNDED);
                if (!after) {
                    network.connect(2 * node, 2 * input, MinCut.UNBOUNDED);
                }
            }
        }
        for (Port port : netlist.outputs()) {
            IntStream.range(0, port.width())
                    .forEach(bit -> network.connect(port.literal(bit) | 1, MinCut.SINK, MinCut.UNBOUNDED));
        }
        return network.solve();
    }

    /** Scales the delays of each stage's gates, so that the model gives the stage the time that its mapping takes. */
    void calibrate(int[] placed, double[] stageDelays) {
        double[] times = new double[placed.length];
        double[] longest = new double[stages];
        for (int node = 1; node < placed.length; node++) {
            int stage = placed[node];
            times[node] = latestInput(node, times, input -> placed[input] == stage) + delays[node];
            longest[stage] = Math.max(longest[stage], times[node]);
        }
        for (int node = 1; node < placed.length; node++) {
            int stage = placed[node];
            delays[node] *=
                    delays[node] == 0 ? 0 : Math.max(0.2, (stageDelays[stage] - overhead(stage)) / longest[stage]);
        }
    }
}
