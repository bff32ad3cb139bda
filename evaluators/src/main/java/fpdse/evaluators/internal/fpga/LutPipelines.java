package fpdse.evaluators.internal.fpga;

import com.google.common.base.Suppliers;
import fpdse.evaluators.internal.mapping.graph.Logic;
import fpdse.evaluators.internal.pipeline.Feedback;
import fpdse.evaluators.internal.pipeline.Pipeline;
import fpdse.evaluators.internal.pipeline.Staging;
import fpdse.evaluators.internal.pipeline.TimedGates;
import fpdse.internal.space.Implementation;
import fpdse.internal.space.TimingConditions;
import fpdse.netlist.Netlist;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;

/** Cuts a netlist into stages by the delays of its own LUTs, and maps them as an {@link Implementation} asks. */
final class LutPipelines {
    /** The flip-flops that a cut through a LUT's logic is worth. Every LUT has a flip-flop beside it, so those are cheap. */
    private static final int SPLIT_PRICE = 4;

    /** A count of stages is tried if the model of its period is at most this much over the clock's. */
    private static final double HOPEFUL = 1.2;

    /** Periods within this factor are the same but for the model's precision. */
    private static final double SAME_PERIOD = 1.02;

    /** Under a loose clock, cuts may make a stage as long as this share of the period, to save flip-flops. */
    private static final double LOOSE_SHARE = 0.85;

    /** How often the cuts are placed anew from the delays that the stages turned out to have. */
    private static final int CALIBRATIONS = 2;

    /** A pipeline and its primitives. */
    record Mapped(Pipeline pipeline, LutMapper.Result result) {
        double delay() {
            return result.timing().delay();
        }

        Mapped better(Mapped other, double period) {
            return other.result.isBetterThan(result, period) ? other : this;
        }
    }

    private final Family family;
    private final TimingConditions conditions;
    private final Netlist netlist;
    private final Implementation asked;
    private final double period;
    private final Supplier<TimedGates> gates;

    LutPipelines(Family family, TimingConditions conditions, Netlist netlist, Implementation asked) {
        this.family = family;
        this.conditions = conditions;
        this.netlist = netlist;
        this.asked = asked;
        period = asked.clockMhz() > 0 ? 1000 / asked.clockMhz() : 0;
        gates = Suppliers.memoize(
                () -> new LutMapper(family, conditions, Logic.combinational(netlist)).timedGates(SPLIT_PRICE));
    }

    /** Where the clock cannot be met, this is the fastest that was reached. */
    Mapped find() {
        return asked.stages() == Implementation.AUTO ? withFewestStages() : withStages(asked.stages());
    }

    private Mapped withFewestStages() {
        double floor = staging(Implementation.MAX_STAGES).period();
        Optional<Mapped> fastest = Optional.empty();
        for (int stages = new Feedback(netlist).leastStages(); ; stages++) {
            double modelled = staging(stages).period();
            boolean isLast = modelled <= SAME_PERIOD * floor || stages == Implementation.MAX_STAGES;
            if (isLast || modelled <= HOPEFUL * period) {
                Mapped next = withStages(stages);
                fastest = Optional.of(
                        fastest.map(known -> known.better(next, period)).orElse(next));
                if (isLast || next.delay() <= period) {
                    return fastest.get();
                }
            }
        }
    }

    private Staging staging(int stages) {
        return new Staging(gates.get(), stages, LutMapper.overheads(family.delays(), conditions));
    }

    /** The even cuts do not depend on the clock, so it misses no period that they reach under another. */
    private Mapped withStages(int stages) {
        if (stages == 1) {
            return map(Pipeline.combinational(netlist, asked.handshake()));
        }
        Staging staging = staging(stages);
        int[] placed = staging.cut(0);
        Mapped last = map(placed, stages);
        Mapped best = last;
        for (int round = 0; round < CALIBRATIONS && best.delay() > period; round++) {
            staging.calibrate(placed, fastestStages(last.pipeline()));
            int[] next = staging.cut(0);
            if (Arrays.equals(next, placed)) {
                break;
            }
            placed = next;
            last = map(placed, stages);
            best = best.better(last, period);
        }
        return best.delay() > LOOSE_SHARE * period
                ? best
                : best.better(map(staging.cut(LOOSE_SHARE * period), stages), period);
    }

    private double[] fastestStages(Pipeline pipeline) {
        return pipeline.stageDelays(mapper(pipeline).fastest().timing().finishes());
    }

    private Mapped map(int[] placed, int stages) {
        return map(new Pipeline(netlist, stages, asked.handshake(), placed));
    }

    private Mapped map(Pipeline pipeline) {
        return new Mapped(
                pipeline,
                period > 0 ? mapper(pipeline).within(period) : mapper(pipeline).map(asked.mapping()));
    }

    private LutMapper mapper(Pipeline pipeline) {
        return new LutMapper(family, conditions, pipeline.logicWithEnables());
    }
}
