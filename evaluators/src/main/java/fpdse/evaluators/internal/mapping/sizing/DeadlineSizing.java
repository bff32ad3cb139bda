package fpdse.evaluators.internal.mapping.sizing;

import com.google.common.primitives.Doubles;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import fpdse.evaluators.internal.mapping.technology.Technology;
import fpdse.evaluators.internal.mapping.timing.Mapped;
import fpdse.evaluators.internal.mapping.timing.MappedNetlist;

/**
 * Sizes for the least area within a deadline, in two phases. The first raises the worth of delay round by round, on a schedule that
 * knows nothing of the deadline, and stops once that is met. So a netlist that reaches a delay under one deadline reaches it under
 * any. The second phase recovers area with the slack that is left.
 */
public final class DeadlineSizing {
    /** The percent of area that a percent of delay is worth in the first round, its growth in each, and the most that it becomes. */
    private static final double FIRST_EXCHANGE = 1.5;

    private static final double GROWTH = 1.6;
    private static final double LAST_EXCHANGE = 12;

    /** The rounds at the last exchange. Later ones gain under a percent together. */
    private static final int FINAL_ROUNDS = 10;

    /** The most that those rounds take off the delay, as a share of it. */
    private static final double FINAL_GAIN = 0.05;

    /** Recovery makes at most this many rounds, and ends after this many in a row without a smaller netlist. */
    private static final int RECOVERY_ROUNDS = 24;

    private static final int PATIENCE = 5;

    /** In recovery, each percent that the delay is off changes the exchange by this many percent. More converges sooner, but swings. */
    private static final double FEEDBACK = 14;

    /** Recovery aims at this share of the deadline, since a round that is late by any amount is lost. */
    private static final double AIM = 0.997;

    private final Technology technology;
    private final Criticality criticality;
    private final double deadline;
    private Mapped now;
    private Mapped best;
    private double bestExchange;

    /** No result may be faster than this. */
    private double floor;

    private double fastest = Double.POSITIVE_INFINITY;

    private double exchange = FIRST_EXCHANGE;

    private DeadlineSizing(MappedNetlist start, Technology technology, double deadline) {
        this.technology = technology;
        this.deadline = deadline;
        now = Mapped.of(start);
        criticality = Sizing.criticality(technology);
        best = now.snapshot();
    }

    /**
     * The smallest netlist found that meets the deadline and the library's rules, or else the fastest.
     *
     * @param exchange the percent of area that a percent of delay was worth when it was found
     */
    public record Result(Mapped mapped, double exchange) {}

    /** Without patience it gives up as soon as the deadline is out of reach, and may meet one that it would miss if that were looser. */
    public static Result run(MappedNetlist start, Technology technology, double deadline, boolean patient) {
        DeadlineSizing sizing = new DeadlineSizing(start, technology, deadline);
        sizing.speedUp(patient);
        if (sizing.best.delay() <= deadline) {
            sizing.recoverArea();
        }
        return new Result(DesignRules.enforce(sizing.best, technology), sizing.bestExchange);
    }

    private void speedUp(boolean patient) {
        for (int left = FINAL_ROUNDS; left > 0; left -= exchange == LAST_EXCHANGE ? 1 : 0) {
            boolean isFinal = exchange == LAST_EXCHANGE;
            boolean met = best.delay() <= deadline;
            boolean hopeless = isFinal
                    && left < FINAL_ROUNDS - 1
                    && best.delay() > deadline * (1 + FINAL_GAIN * left / FINAL_ROUNDS);
            if (patient ? met && !isFinal : met || hopeless) {
                return;
            }
            step(now.delay());
            exchange = Math.min(LAST_EXCHANGE, GROWTH * exchange);
        }
        // So near the limit, a lucky round of recovery could reach a delay that the schedule never does.
        floor = patient ? fastest : 0;
    }

    private void recoverArea() {

        exchange /= GROWTH;
        for (int round = 0, idle = 0; round < RECOVERY_ROUNDS && idle < PATIENCE; round++) {
            double lateness = now.delay() / deadline - AIM;
            exchange = Math.min(
                    LAST_EXCHANGE, exchange * StrictMath.exp(Doubles.constrainToRange(FEEDBACK * lateness, -0.5, 0.5)));
            idle = step(Math.max(deadline, now.delay())) ? 0 : idle + 1;
        }
    }

    /** Returns whether the round gave the best netlist so far. */
    @CanIgnoreReturnValue
    private boolean step(double required) {
        now = Sizing.step(now, technology, criticality, exchange, required);
        fastest = Math.min(fastest, now.delay());
        boolean better = now.isBetterWithin(deadline, best) && now.delay() >= floor;
        if (better) {
            best = now.snapshot();
            bestExchange = exchange;
        }
        return better;
    }
}
