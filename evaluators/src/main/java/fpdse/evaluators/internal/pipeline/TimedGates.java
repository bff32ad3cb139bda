package fpdse.evaluators.internal.pipeline;

import com.google.common.primitives.Doubles;
import fpdse.netlist.Gate;
import fpdse.netlist.HardBlock;
import fpdse.netlist.Netlist;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A netlist as {@link Staging} sees it: what each node reads, its delay on some target, and the price of a register after it. A hard
 * block's first gate stands for all of it, and its other gates follow that one at no delay, in the same stage.
 */
public final class TimedGates {
    private final Netlist netlist;
    private final int[][] fanins;
    private final BitSet followers = new BitSet();

    /** By node, in ns: from its latest input to its output, and what its readers add. A register after it moves that into the next stage. */
    public final double[] delays;

    public final double[] loads;

    /** By node, in flip-flops. */
    public final int[] prices;

    /** With no delays yet, and one flip-flop for every price. */
    public TimedGates(Netlist netlist) {
        this.netlist = netlist;
        fanins = new int[netlist.size()][];
        Arrays.setAll(
                fanins,
                node -> IntStream.range(0, netlist.gate(node).arity())
                        .map(pin -> netlist.fanin(node, pin) >> 1)
                        .toArray());
        for (HardBlock block : netlist.hardBlocks()) {
            fanins[block.from()] = IntStream.of(block.inputs())
                    .map(literal -> literal >> 1)
                    .distinct()
                    .toArray();
            Arrays.fill(fanins, block.from() + 1, block.to(), new int[] {block.from()});
            followers.set(block.from() + 1, block.to());
        }
        delays = new double[netlist.size()];
        loads = new double[netlist.size()];
        prices = new int[netlist.size()];
        Arrays.fill(prices, 1);
    }

    public Netlist netlist() {
        return netlist;
    }

    /** Nodes, not literals. */
    public int[] fanins(int node) {
        return fanins[node];
    }

    /** Whether it is a later gate of a hard block. */
    public boolean follows(int node) {
        return followers.get(node);
    }

    /**
     * Takes the delays from when each node settles in a mapping, its load included. The loads must be filled in already.
     *
     * @param arrivals NaN for a node that the mapping has no use for
     * @param least no gate is taken for free, though one cell may cover several
     */
    public void time(IntToDoubleFunction arrivals, double least) {
        double[] settled = new double[netlist.size()];
        for (int node = 1; node < netlist.size(); node++) {
            double latest = latest(node, settled);
            double own = arrivals.applyAsDouble(node) - latest - loads[node];
            delays[node] = netlist.gate(node) == Gate.INPUT || follows(node) ? 0 : own > least ? own : least;
            settled[node] = latest + delays[node] + loads[node];
        }
    }

    private double latest(int node, double[] times) {
        double latest = 0;
        for (int input : fanins[node]) {
            latest = Math.max(latest, times[input]);
        }
        return latest;
    }

    /** The longest path through the whole netlist. */
    public double depth() {
        double[] settled = new double[netlist.size()];
        Arrays.setAll(settled, node -> latest(node, settled) + delays[node] + loads[node]);
        return Doubles.max(settled);
    }
}
