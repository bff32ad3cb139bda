package fpdse.evaluators.internal.pipeline;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.math.Stats;
import com.google.common.primitives.Doubles;
import fpdse.evaluators.internal.mapping.DeadlineMapper;
import fpdse.evaluators.internal.mapping.Mapper;
import fpdse.evaluators.internal.mapping.graph.Logic;
import fpdse.evaluators.internal.mapping.technology.Technology;
import fpdse.internal.space.Implementation;
import fpdse.netlist.Netlist;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;

/** Builds a netlist as an {@link Implementation} asks: so many stages or the fewest that meet a clock, and then cells. */
public final class Realiser {
    /** Cuts move again while the slowest stage is so much slower than their mean, but only so often. */
    private static final double IMBALANCE = 1.06;

    private static final int RECUTS = 2;

    /** Under a loose clock, cuts may make a stage as long as this share of the period, to save flip-flops. */
    private static final double LOOSE_SHARE = 0.8;

    /** For a first guess at the stages: the share of a stage's estimated delay that its mapping will take. */
    private static final double GUESSED_REACH = 0.8;

    /** A way to cut the netlist, with the mapper that has estimated its stages on one rung. */
    private record Plan(Pipeline pipeline, Logic logic, DeadlineMapper mapper, int rung) {
        double[] stageDelays() {
            return pipeline.stageDelays(mapper.finishes(rung));
        }

        boolean mayMeet() {
            return mapper.mayMeet(period());
        }

        double period() {
            return Doubles.max(stageDelays());
        }

        Realisation map() {
            return new Realisation(pipeline, logic, mapper.map());
        }
    }

    private final Technology technology;
    private final Netlist netlist;
    private final Implementation asked;
    private final double period;
    private final Supplier<double[]> arrivals;
    private final Map<Integer, Plan> plans = new HashMap<>();

    private Realiser(Technology technology, Netlist netlist, Implementation asked) {
        this.technology = technology.around(asked);
        this.netlist = netlist;
        this.asked = asked;
        period = asked.clockMhz() > 0 ? 1000 / asked.clockMhz() : Double.POSITIVE_INFINITY;
        arrivals = Suppliers.memoize(() -> Mapper.arrivals(technology, netlist));
    }

    /** Where the clock cannot be met, this is the fastest that was reached. */
    public static Realisation realise(Technology technology, Netlist netlist, Implementation asked) {
        Realiser realiser = new Realiser(technology, netlist, asked);
        if (asked.clockMhz() > 0) {
            return asked.stages() == Implementation.AUTO
                    ? realiser.withFewestStages()
                    : realiser.plan(asked.stages()).map();
        }
        Pipeline pipeline = realiser.withGivenStages();
        Logic logic = pipeline.logic();
        return new Realisation(pipeline, logic, Mapper.map(realiser.technology, logic, asked.mapping()));
    }

    /** The pipeline of {@link #realise}. Only the fewest stages for a clock need cells to tell. */
    public static Pipeline pipeline(Technology technology, Netlist netlist, Implementation asked) {
        Realiser realiser = new Realiser(technology, netlist, asked);
        return asked.stages() == Implementation.AUTO
                ? realiser.withFewestStages().pipeline()
                : realiser.withGivenStages();
    }

    private Pipeline withGivenStages() {
        return asked.stages() == 1
                ? Pipeline.combinational(netlist, asked.handshake())
                : plan(asked.stages()).pipeline();
    }

    /** Estimates lead down from a guess to the fewest stages that have a chance, and real mappings lead up from there. */
    private Realisation withFewestStages() {
        if (!technology.hasFlipFlops()) {
            return plan(1).map();
        }
        double whole = Doubles.max(arrivals.get());
        double fo4 = technology.environment().fo4();
        double forLogic = Math.max(fo4, period / GUESSED_REACH - technology.clockToOutput() - technology.setupTime());
        int stages = (int) Math.min(Implementation.MAX_STAGES, Math.max(1, Math.ceil(whole / forLogic)));
        while (stages > 1 && plan(stages).mayMeet() && plan(stages - 1).mayMeet()) {

            stages--;
        }
        Realisation best = null;
        for (; stages <= Implementation.MAX_STAGES; stages++) {
            Plan plan = plan(stages);
            plans.remove(stages);
            boolean isLast = stages == Implementation.MAX_STAGES || stages * fo4 > whole;
            if (isLast || plan.mayMeet()) {
                Realisation built = plan.map();
                best = best == null || built.mapped().delay() < best.mapped().delay() ? built : best;
                if (isLast || built.mapped().delay() <= period) {
                    break;
                }
            }
        }
        return requireNonNull(best);
    }

    private Plan plan(int stages) {
        return plans.computeIfAbsent(
                stages,
                count -> count == 1
                        ? estimate(Pipeline.combinational(netlist, asked.handshake()), DeadlineMapper::likelyRung)
                        : cut(count));
    }

    private Plan cut(int stages) {
        Staging staging = new Staging(
                netlist, arrivals.get(), stages, technology, asked.handshake() == Implementation.Handshake.READY);
        double loose = asked.clockMhz() > 0 ? LOOSE_SHARE * period : 0;
        int[] placed = staging.cut(loose);
        Plan first = estimate(new Pipeline(netlist, stages, asked.handshake(), placed), DeadlineMapper::likelyRung);
        // Moving the cuts evens the stages out, which is no use where even their mean is too slow.
        if (asked.stages() == Implementation.AUTO && !first.mapper().mayMeet(Stats.meanOf(first.stageDelays()))) {
            return first;
        }
        Plan latest = first;
        Plan best = latest;
        for (int round = 0;
                round < RECUTS
                        && latest.period()
                                > Math.max(loose / LOOSE_SHARE, IMBALANCE * Stats.meanOf(latest.stageDelays()));
                round++) {
            staging.calibrate(placed, latest.stageDelays());
            placed = staging.cut(0);
            latest = estimate(new Pipeline(netlist, stages, asked.handshake(), placed), any -> first.rung());
            best = latest.period() < best.period() ? latest : best;
        }
        return best;
    }

    private Plan estimate(Pipeline pipeline, ToIntFunction<DeadlineMapper> rung) {
        Logic logic = pipeline.logic();
        DeadlineMapper mapper =
                new DeadlineMapper(technology, logic, asked.mapping() == Implementation.Mapping.SPEED ? 0 : period);
        return new Plan(pipeline, logic, mapper, rung.applyAsInt(mapper));
    }
}
