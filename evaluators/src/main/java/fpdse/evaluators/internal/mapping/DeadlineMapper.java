package fpdse.evaluators.internal.mapping;

import fpdse.evaluators.internal.mapping.covering.Effort;
import fpdse.evaluators.internal.mapping.graph.Logic;
import fpdse.evaluators.internal.mapping.sizing.DesignRules;
import fpdse.evaluators.internal.mapping.sizing.Sizing;
import fpdse.evaluators.internal.mapping.technology.Technology;
import fpdse.evaluators.internal.mapping.timing.Mapped;
import fpdse.evaluators.internal.mapping.timing.MappedNetlist;
import java.util.List;

/** Maps a netlist for the least area within a delay. It climbs the {@link Ladder} only as far as the deadline needs. */
public final class DeadlineMapper {
    /** Sizing mostly brings a cover down to this share of its own delay, and at the very best to the second. */
    private static final double USUAL_REACH = 0.83;

    private static final double UTMOST_REACH = 0.66;

    /** A rung that leaves more than this share of the delay below it is the last. */
    private static final double LEAST_GAIN = 0.96;

    /** A miss by less than this factor gets all the effort of the mapping {@code speed}. */
    private static final double NEAR_MISS = 1.12;

    /** A miss by less than this is first sized once more, which costs far less area. */
    private static final double NARROW_MISS = 1.03;

    private static final int ROUNDS = 10;

    private final Technology technology;
    private final Logic logic;
    private final Ladder ladder;
    private final double deadline;

    public DeadlineMapper(Technology technology, Logic logic, double deadline) {
        this.technology = technology;
        this.logic = logic;
        this.deadline = deadline;
        ladder = new Ladder(technology, logic, Effort.TIMED);
    }

    /** The lowest rung that is likely to do, or else the fastest. */
    public int likelyRung() {
        int number = Ladder.BALANCED;
        while (USUAL_REACH * delay(number) > deadline && hasFaster(number)) {
            number++;
        }
        return number;
    }

    private double delay(int number) {
        return ladder.rung(number).delay();
    }

    private boolean hasFaster(int number) {
        return number < Ladder.GATES || (number < Ladder.TOP && delay(number + 1) < LEAST_GAIN * delay(number));
    }

    /** Whether {@link #map} has a chance, by an estimate of the delay on the likely rung. */
    public boolean mayMeet(double estimate) {
        return UTMOST_REACH * estimate <= deadline;
    }

    /** An estimate, on one rung, of when each output bit settles, and then each register's input. */
    public double[] finishes(int rung) {
        return ladder.rung(rung).finishes().toArray();
    }

    /** The smallest netlist found that meets the deadline, or else the fastest. Ask once. */
    public Mapped map() {
        int first = likelyRung();
        Mapped best = sized(ladder.emit(ladder.rung(first), deadline));
        if (best.delay() > deadline && best.delay() < NARROW_MISS * deadline) {
            best = better(best, sized(best.netlist().copy()));
        }
        if (first == Ladder.BALANCED && delay(first) < USUAL_REACH * deadline) {
            best = better(best, sized(Mapper.smallest(ladder, deadline, List.of(false))));
        }
        for (int number = first; best.delay() > deadline && hasFaster(number); number++) {
            best = better(best, sized(ladder.emit(ladder.rung(number + 1), 0)));
        }
        if (best.delay() > deadline && best.delay() < NEAR_MISS * deadline) {
            best = better(
                    best,
                    sized(Mapper.fastest(new Ladder(technology, logic, Effort.FAST), technology)
                            .netlist()));
        }
        return best;
    }

    private Mapped better(Mapped one, Mapped other) {
        return other.isBetterWithin(deadline, one) ? other : one;
    }

    private Mapped sized(MappedNetlist netlist) {
        return DesignRules.enforce(Sizing.within(netlist, technology, deadline, ROUNDS), technology);
    }
}
