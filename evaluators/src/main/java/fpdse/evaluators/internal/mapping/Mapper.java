package fpdse.evaluators.internal.mapping;

import com.google.common.collect.ImmutableList;
import fpdse.evaluators.internal.mapping.covering.Cover;
import fpdse.evaluators.internal.mapping.covering.Effort;
import fpdse.evaluators.internal.mapping.graph.Logic;
import fpdse.evaluators.internal.mapping.graph.LogicGraph;
import fpdse.evaluators.internal.mapping.rewriting.Balancing;
import fpdse.evaluators.internal.mapping.rewriting.Sweeping;
import fpdse.evaluators.internal.mapping.sizing.DesignRules;
import fpdse.evaluators.internal.mapping.sizing.Sizing;
import fpdse.evaluators.internal.mapping.technology.Technology;
import fpdse.evaluators.internal.mapping.timing.Mapped;
import fpdse.evaluators.internal.mapping.timing.MappedNetlist;
import fpdse.internal.space.Implementation;
import java.util.List;

/**
 * Maps logic that has no deadline: it lowers it, restructures it where that is asked for, covers it with cells, recovers area,
 * buffers, sizes, and mends what breaks the library's rules. The same netlist always gives the same cells.
 */
public final class Mapper {
    private static final double NO_DEADLINE = Cover.NEVER / 4;

    /** For {@code area}: in each pass of resubstitution, whether it also makes zero-gain moves. */
    private static final List<Boolean> ZERO_GAIN_PASSES = ImmutableList.of(false, true, true, false);

    /** For {@code balanced}: how much adder cells may stretch the longest path, and the cover be slower than the fastest. */
    static final double BALANCED_STRETCH = 1.5;

    private static final double BALANCED_SLACK = 1.04;

    /** For {@code speed}: the percent of area that a percent of delay is worth. */
    private static final double SPEED_EXCHANGE = 20;

    /** The rounds of sizing that tell two structures apart, and those that the best then gets. */
    private static final int TRIAL_ROUNDS = 4;

    private static final int FINAL_ROUNDS = 16;

    private Mapper() {}

    public static Mapped map(Technology technology, Logic logic, Implementation.Mapping mapping) {
        Passes passes = new Passes(technology, logic);
        return DesignRules.enforce(
                switch (mapping) {
                    case AREA -> Mapped.of(smallest(passes));
                    case BALANCED -> balanced(passes);
                    case SPEED -> fastest(passes);
                },
                technology);
    }

    /** No number of passes is the best for every netlist, so it is covered after each. */
    private static MappedNetlist smallest(Passes passes) {
        LogicGraph graph = Sweeping.apply(passes.lower(Double.POSITIVE_INFINITY));
        MappedNetlist best = passes.emit(passes.cover(graph, Effort.SMALL), Effort.SMALL, NO_DEADLINE);
        for (boolean zeroGain : ZERO_GAIN_PASSES) {
            graph = passes.resubstitute(graph, zeroGain);
            MappedNetlist next = passes.emit(passes.cover(graph, Effort.SMALL), Effort.SMALL, NO_DEADLINE);
            best = next.area() < best.area() ? next : best;
        }
        return best;
    }

    private static Mapped balanced(Passes passes) {
        Cover cover = passes.cover(passes.lower(BALANCED_STRETCH), Effort.QUICK);
        return Sizing.byExchange(
                passes.emit(cover, Effort.QUICK, BALANCED_SLACK * cover.delay()), passes.technology(), 1, 1);
    }

    /** A cover's own delay misjudges what sizing makes of it, so each pass of balancing is sized a little, until one gains nothing. */
    private static Mapped fastest(Passes passes) {
        LogicGraph graph = passes.lower(0);
        Mapped best = trial(passes, graph);
        for (int pass = 0; pass < Balancing.USEFUL_PASSES; pass++) {
            graph = new Balancing(graph).rebuild(Balancing.USEFUL_SHARE);
            Mapped next = trial(passes, graph);
            if (next.cost(SPEED_EXCHANGE) >= best.cost(SPEED_EXCHANGE)) {
                break;
            }
            best = next;
        }
        return Sizing.byExchange(best.netlist(), passes.technology(), SPEED_EXCHANGE, FINAL_ROUNDS);
    }

    private static Mapped trial(Passes passes, LogicGraph graph) {
        return Sizing.byExchange(
                passes.emit(passes.cover(graph, Effort.FAST), Effort.FAST, 0),
                passes.technology(),
                SPEED_EXCHANGE,
                TRIAL_ROUNDS);
    }
}
