package fpdse.evaluators.internal.mapping;

import com.google.common.collect.ImmutableList;
import fpdse.evaluators.internal.mapping.covering.Cover;
import fpdse.evaluators.internal.mapping.covering.Effort;
import fpdse.evaluators.internal.mapping.graph.Logic;
import fpdse.evaluators.internal.mapping.graph.LogicGraph;
import fpdse.evaluators.internal.mapping.graph.Lowering;
import fpdse.evaluators.internal.mapping.rewriting.Sweeping;
import fpdse.evaluators.internal.mapping.sizing.DesignRules;
import fpdse.evaluators.internal.mapping.sizing.Sizing;
import fpdse.evaluators.internal.mapping.technology.Technology;
import fpdse.evaluators.internal.mapping.timing.Mapped;
import fpdse.evaluators.internal.mapping.timing.MappedNetlist;
import fpdse.internal.space.Implementation;
import fpdse.netlist.Netlist;
import java.util.Arrays;
import java.util.List;

/**
 * Maps one netlist: it lowers it, restructures it where that is asked for, covers it with cells, recovers area, buffers, sizes,
 * and mends what breaks the library's rules. The same netlist always gives the same cells.
 */
public final class Mapper {
    private static final double NO_DEADLINE = Cover.NEVER / 4;

    /** For {@code area}: in each pass of resubstitution, whether it also makes changes that save nothing at once. */
    private static final List<Boolean> SHRINKING_PASSES = ImmutableList.of(false, true, true, false);

    /** For {@code balanced}: how much slower than the fastest the cover may be. */
    private static final double BALANCED_SLACK = 1.04;

    /** For {@code speed}: a percent of delay is worth so many percent of area. */
    private static final double SPEED_EXCHANGE = 20;

    /** The rounds of sizing that tell rungs apart, and those that the best then gets. */
    private static final int TRIAL_ROUNDS = 4;

    private static final int FINAL_ROUNDS = 16;

    private Mapper() {}

    public static Mapped map(Technology technology, Logic logic, Implementation.Mapping mapping) {
        Ladder ladder = new Ladder(technology, logic, Effort.FAST);
        return DesignRules.enforce(
                switch (mapping) {
                    case AREA -> Mapped.of(smallest(ladder, NO_DEADLINE, SHRINKING_PASSES));
                    case BALANCED -> balanced(ladder, technology);
                    case SPEED -> fastest(ladder, technology);
                },
                technology);
    }

    /** When each node of a netlist settles in its fastest cover, in ns, or 0 if the cover has no use for it. */
    public static double[] arrivals(Technology technology, Netlist netlist) {
        Ladder ladder = new Ladder(technology, Logic.combinational(netlist), Effort.QUICK);
        Lowering lowering = ladder.lower(0);
        float[] times = ladder.cover(lowering.graph, Effort.QUICK).cover().arrivals;
        return Arrays.stream(lowering.literals)
                .mapToDouble(literal -> Math.min(times[literal], times[literal ^ 1]))
                .map(time -> time < NO_DEADLINE ? time : 0)
                .toArray();
    }

    /** No number of passes is the best for every netlist, so it is covered after each. */
    static MappedNetlist smallest(Ladder ladder, double deadline, List<Boolean> passes) {
        LogicGraph graph = Sweeping.apply(ladder.lower(Double.POSITIVE_INFINITY).graph);
        MappedNetlist best = ladder.emit(ladder.cover(graph, Effort.SMALL), deadline);
        for (boolean sideways : passes) {
            graph = ladder.shrink(graph, sideways);
            MappedNetlist next = ladder.emit(ladder.cover(graph, Effort.SMALL), deadline);
            best = next.area() < best.area() ? next : best;
        }
        return best;
    }

    private static Mapped balanced(Ladder ladder, Technology technology) {
        Ladder.Rung rung = ladder.rung(Ladder.BALANCED);
        return Sizing.byExchange(ladder.emit(rung, BALANCED_SLACK * rung.delay()), technology, 1, 1);
    }

    /** A cover's own delay misjudges what sizing makes of it, so each rung is sized a little, until one gains nothing. */
    static Mapped fastest(Ladder ladder, Technology technology) {
        Mapped best = trial(ladder, Ladder.GATES, technology);
        for (int number = Ladder.GATES + 1; number <= Ladder.TOP; number++) {
            Mapped next = trial(ladder, number, technology);
            if (next.cost(SPEED_EXCHANGE) >= best.cost(SPEED_EXCHANGE)) {
                break;
            }
            best = next;
        }
        return Sizing.byExchange(best.netlist(), technology, SPEED_EXCHANGE, FINAL_ROUNDS);
    }

    private static Mapped trial(Ladder ladder, int number, Technology technology) {
        return Sizing.byExchange(ladder.emit(ladder.rung(number), 0), technology, SPEED_EXCHANGE, TRIAL_ROUNDS);
    }
}
