package fpdse.evaluators.internal.fpga;

import com.google.common.primitives.Doubles;
import fpdse.evaluators.internal.mapping.graph.Logic;
import fpdse.evaluators.internal.pipeline.StageOverheads;
import fpdse.evaluators.internal.pipeline.TimedGates;
import fpdse.internal.space.Implementation;
import fpdse.internal.space.TimingConditions;
import fpdse.netlist.HardBlock;
import fpdse.netlist.Netlist;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Maps one piece of logic to LUTs. It makes a row of covers, from the fastest to the smallest, that no clock changes. So a period that
 * one clock reaches, every clock does, and a looser clock never takes more LUTs.
 */
final class LutMapper {
    /** How much slower than the fastest each cover may be. */
    private static final double[] SLACKS = {1, 1.06, 1.15, 1.3, Double.POSITIVE_INFINITY};

    /** The one of those that {@code mapping: balanced} takes. */
    private static final double BALANCED_SLACK = 1.15;

    /** A netlist with its timing. */
    record Result(LutNetlist netlist, LutTiming timing) {
        int luts() {
            return netlist.all(Primitive.Kind.LUT).size();
        }

        int flipFlops() {
            return netlist.all(Primitive.Kind.FLIP_FLOP).size();
        }

        /** Of two that meet a period the smaller is better, and of any others the faster. */
        boolean isBetterThan(Result other, double period) {
            if (Math.max(timing.delay(), other.timing.delay()) > period) {
                return timing.delay() < other.timing.delay();
            }
            return luts() == other.luts() ? flipFlops() < other.flipFlops() : luts() < other.luts();
        }
    }

    private final Delays delays;
    private final TimingConditions conditions;
    private final Logic logic;
    private final LutGraph graph;
    private final LutCover cover;
    private final double least;

    LutMapper(Family family, TimingConditions conditions, Logic logic) {
        this.delays = family.delays();
        this.conditions = conditions;
        this.logic = logic;
        graph = new LutGraph(logic.netlist(), family.carries());
        StageOverheads overheads = overheads(delays, conditions);
        double[] starts = new double[graph.inputs.length];
        Arrays.setAll(starts, bit -> bit < starts.length - logic.registers() ? overheads.input() : overheads.launch());
        double[] margins = new double[graph.outputs.length];
        Arrays.setAll(margins, bit -> bit < logic.outputBits() ? overheads.output() : overheads.capture());
        cover = new LutCover(graph, delays, starts, margins);
        least = cover.delay();
    }

    static StageOverheads overheads(Delays delays, TimingConditions conditions) {
        Delays.Register register = delays.register();
        return new StageOverheads(
                conditions.inputDelayNs().orElse(register.clockToOutput()),
                register.clockToOutput(),
                register.afterLut(),
                conditions.outputDelayNs().isPresent()
                        ? delays.net() + conditions.outputDelayNs().getAsDouble()
                        : register.afterLut());
    }

    /** Ask a mapper one thing, once. */
    Result map(Implementation.Mapping mapping) {
        if (mapping == Implementation.Mapping.SPEED) {
            return within(0);
        }
        return recover(mapping == Implementation.Mapping.AREA ? Double.POSITIVE_INFINITY : BALANCED_SLACK);
    }

    /** The smallest netlist found that meets a period, or else the fastest. */
    Result within(double period) {
        return DoubleStream.of(SLACKS)
                .mapToObj(this::recover)
                .reduce((best, next) -> next.isBetterThan(best, period) ? next : best)
                .orElseThrow();
    }

    /** Its fastest cover as it stands, which has more LUTs than it needs. */
    Result fastest() {
        LutNetlist netlist = LutEmitter.emit(graph, cover, logic);
        return new Result(netlist, new LutTiming(netlist, delays, conditions));
    }

    private Result recover(double slack) {
        cover.recoverArea(slack * least);
        return fastest();
    }

    /**
     * The gates with the delays of a fast cover. A flip-flop after a LUT is almost free, but one within a LUT's logic would split it in two.
     *
     * @param splitPrice what that costs, in flip-flops
     */
    TimedGates timedGates(int splitPrice) {
        cover.recoverArea(least);
        double start = overheads(delays, conditions).input();
        Netlist netlist = logic.netlist();
        TimedGates gates = new TimedGates(netlist);
        double[] arrivals = new double[netlist.size()];
        for (int node = 1; node < netlist.size(); node++) {
            int own = graph.literals[node] >> 1;
            boolean exists = own > 0 && (cover.isUsed(own) || !graph.isGate(own));
            gates.prices[node] = exists ? 1 : splitPrice;
            arrivals[node] = own > 0 ? cover.arrival(own) - start : Double.NaN;
        }
        for (HardBlock block : netlist.hardBlocks()) {
            double[] results = IntStream.of(block.outputs())
                    .filter(literal -> literal >= 0)
                    .mapToDouble(literal -> arrivals[literal >> 1])
                    .toArray();
            // The first gate stands for the block, up to its earliest result. What a later one takes beyond that counts
            // as its load.
            double earliest = Doubles.min(results);
            IntStream.of(block.outputs())
                    .filter(literal -> literal >> 1 > block.from())
                    .forEach(literal -> gates.loads[literal >> 1] = arrivals[literal >> 1] - earliest);
            arrivals[block.from()] = earliest;
        }
        gates.time(node -> arrivals[node], delays.carry().through() / 2);
        return gates;
    }
}
