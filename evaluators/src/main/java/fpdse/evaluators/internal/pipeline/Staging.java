package fpdse.evaluators.internal.pipeline;

import com.google.common.primitives.Doubles;
import fpdse.internal.space.Implementation;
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
public final class Staging {
    /** How far over the best balance a stage may be, to save flip-flops. */
    private static final double GIVE = 1.03;

    /** Under a loose clock, each of at most this many further cuts has a period longer by this factor. */
    private static final int LOOSE_STEPS = 12;

    private static final double LOOSENING = 1.12;

    /** Calibration changes a delay by at most this factor, since a stage of few gates says little of them. */
    private static final double MOST_SCALING = 5;

    /** The least period is found to within this share. */
    private static final double PRECISION = 0.01;

    private final Netlist netlist;
    private final int stages;
    private final StageOverheads overheads;

    /** By node, as {@link TimedGates} has them until they are calibrated. */
    private final double[] delays;

    private final double[] loads;

    private final TimedGates gates;

    private final Feedback loop;

    /** The rank that holds a loop's state: the one that allows the least period. */
    private int loopRank;

    public Staging(TimedGates gates, int stages, StageOverheads overheads) {
        this.gates = gates;
        this.netlist = gates.netlist();
        this.stages = stages;
        this.overheads = overheads;
        delays = gates.delays.clone();
        loads = gates.loads.clone();
        loop = new Feedback(netlist);
        placeLoop();
    }

    private void placeLoop() {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (loopRank = 1; loopRank < stages && loop.exists(); loopRank++) {
            double period = period();
            best = period < least ? loopRank : best;
            least = Math.min(least, period);
        }
        loopRank = best;
    }

    /** By node, the stage before which it does not exist. */
    private int[] entries() {
        int[] entries = new int[delays.length];
        netlist.inputs()
                .forEach(port -> nodes(port).forEach(node -> entries[node] = loop.entry(port.name(), loopRank)));
        return entries;
    }

    private int exit(Port output) {
        return loop.exit(output.name(), loopRank, stages);
    }

    private static IntStream nodes(Port port) {
        return IntStream.range(0, port.width()).map(bit -> port.literal(bit) >> 1);
    }

    /** When a gate's output settles within a stage. An input from an earlier stage comes from a register, at time 0. */
    private double settles(int node, double[] times, IntPredicate isInStage) {
        double latest = 0;
        for (int input : gates.fanins(node)) {
            latest = Math.max(latest, (isInStage.test(input) ? times[input] : 0) + loads[input]);
        }
        return latest + delays[node];
    }

    private double overhead(int stage) {
        return overheads.of(stage, stages);
    }

    /** The least period that this model of delays allows. */
    public double period() {
        double low = 0;
        double[] times = new double[delays.length];
        Arrays.setAll(times, node -> settles(node, times, any -> true));
        double high = (1 + PRECISION)
                * (Doubles.max(times)
                        + IntStream.range(0, stages)
                                .mapToDouble(this::overhead)
                                .max()
                                .orElseThrow());
        while (high - low > PRECISION * high) {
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
        netlist.outputs().forEach(port -> nodes(port).forEach(node -> last[node] = Math.min(last[node], exit(port))));
        double[] tails = new double[delays.length];
        for (int node = delays.length - 1; node > 0; node--) {
            double alone = settles(node, tails, any -> false);
            // A later gate of a hard block has no delay, and leaves this to the first.
            while (delays[node] > 0 && alone + tails[node] + overhead(last[node]) > period) {
                tails[node] = 0;
                if (--last[node] < 0) {
                    return Optional.empty();
                }
            }
            for (int input : gates.fanins(node)) {
                if (last[node] <= last[input]) {
                    tails[input] = Math.max(
                            last[node] < last[input] ? 0 : tails[input], loads[input] + delays[node] + tails[node]);
                    last[input] = last[node];
                }
            }
        }
        int[] entries = entries();
        return IntStream.range(1, last.length).allMatch(node -> last[node] >= entries[node])
                ? Optional.of(last)
                : Optional.empty();
    }

    /**
     * By node, its stage. A loose period leaves more choice of cuts. Ranks are placed one after another, so more choice can end in more
     * flip-flops: every period in fixed steps up to the loose one is tried.
     */
    public int[] cut(double loosePeriod) {
        double period = GIVE * period();
        int[] best = cutWithin(period);
        for (int step = 0; step < LOOSE_STEPS && LOOSENING * period <= loosePeriod; step++) {
            period *= LOOSENING;
            int[] looser = cutWithin(period);
            best = flipFlops(looser) < flipFlops(best) ? looser : best;
        }
        return best;
    }

    private int flipFlops(int[] placed) {
        Pipeline pipeline = new Pipeline(netlist, stages, Implementation.Handshake.NONE, placed);
        return IntStream.range(1, stages)
                .map(rank -> pipeline.stored(rank).length)
                .sum();
    }

    private int[] cutWithin(double period) {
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
        int[] entries = entries();
        double[] times = new double[placed.length];
        for (int node = 1; node < placed.length; node++) {
            boolean isLate = entries[node] > stage;
            times[node] = isLate ? Double.POSITIVE_INFINITY : settles(node, times, input -> placed[input] == stage);
            boolean before =
                    placed[node] < stage || last[node] <= stage || (netlist.gate(node) == Gate.INPUT && !isLate);
            network.connect(2 * node, 2 * node + 1, gates.prices[node]);
            if (gates.follows(node)) {
                // It stays or goes with its block's first gate, and nothing within the block is stored.
                network.connect(2 * gates.fanins(node)[0], 2 * node, MinCut.UNBOUNDED);
                network.connect(2 * node, 2 * gates.fanins(node)[0], MinCut.UNBOUNDED);
                continue;
            }
            if (before) {
                network.connect(MinCut.SOURCE, 2 * node, MinCut.UNBOUNDED);
                continue;
            }
            boolean after = times[node] + overhead(stage) > period;
            for (int input : gates.fanins(node)) {
                network.connect(2 * input + 1, after ? MinCut.SINK : 2 * node, MinCut.UNBOUNDED);
                if (!after) {
                    network.connect(2 * node, 2 * input, MinCut.UNBOUNDED);
                }
            }
        }
        netlist.outputs().stream()
                .filter(port -> exit(port) > stage)
                .flatMapToInt(Staging::nodes)
                .forEach(node -> network.connect(2 * node + 1, MinCut.SINK, MinCut.UNBOUNDED));
        return network.solve();
    }

    /** Scales the delays of each stage's gates, so that the model gives the stage the time that its mapping takes. */
    public void calibrate(int[] placed, double[] stageDelays) {
        double[] times = new double[placed.length];
        double[] longest = new double[stages];
        for (int node = 1; node < placed.length; node++) {
            int stage = placed[node];
            times[node] = settles(node, times, input -> placed[input] == stage);
            longest[stage] = Math.max(longest[stage], times[node]);
        }
        for (int node = 1; node < placed.length; node++) {
            int stage = placed[node];
            double scale = longest[stage] == 0
                    ? 1
                    : Doubles.constrainToRange(
                            (stageDelays[stage] - overhead(stage)) / longest[stage], 1 / MOST_SCALING, MOST_SCALING);
            delays[node] *= scale;
            loads[node] *= scale;
        }
        placeLoop();
    }
}
