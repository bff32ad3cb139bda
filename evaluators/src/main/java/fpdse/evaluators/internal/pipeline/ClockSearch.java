package fpdse.evaluators.internal.pipeline;

import com.google.common.primitives.Ints;
import fpdse.evaluators.internal.mapping.Forms;
import fpdse.evaluators.internal.mapping.sizing.DeadlineSizing;
import fpdse.evaluators.internal.mapping.technology.Technology;
import fpdse.evaluators.internal.mapping.timing.Mapped;
import fpdse.internal.space.Implementation;
import fpdse.netlist.Netlist;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;

/**
 * Finds the form, the count of stages and the cells with which a netlist meets a clock. Three measures of a period narrow the choice,
 * each dearer and truer than the one before: an estimate from a form's longest path, a cover of its stages, and that cover sized.
 */
final class ClockSearch {

    /** The share of its estimate that a period comes to when it is sized at a fair price, and at the very best. */
    private static final double USUAL_SIZING = 0.9;

    private static final double BEST_SIZING = 0.76;

    /** The share of a cover's period that sizing reaches often enough to be worth a try, where a miss costs only a stage. */
    private static final double HOPEFUL_SIZING = 0.88;

    /** Where sizing paid more percent of area than this for a percent of delay, the next faster form may be smaller, and else the next slower. */
    private static final double FAIR_EXCHANGE = 2.5;

    /** Balancing goes on while each pass leaves at most this share of the estimate. Later passes add much area, and lose in load what they gain in depth. */
    private static final double WORTHWHILE_PASS = 0.96;

    /** In a pipeline, a form with adder cells is this much slower than its longest path suggests: they cut coarsely, and hardly size. */
    private static final double ADDER_CELL_PENALTY = 1.1;

    /** Under a loose clock, cuts may make a stage as long as this share of the period, to save flip-flops. */
    private static final double LOOSE_SHARE = 0.9;

    /** With patience, smaller forms are tried until this many in a row bring nothing. Without, until one does. */
    private static final int PATIENT_MISSES = 3;

    /** Up to this count of stages, one more would add a third or more to the latency. */
    private static final int FEW_STAGES = 3;

    /** A period within this factor of the least is taken to be that of a loop's step. One stage more is still tried. */
    private static final double STEP_BOUND = 1.03;

    /** One form, cut and mapped. */
    record Attempt(int form, Pipeline pipeline, Mapped mapped, double exchange) {}

    private final Technology technology;
    private final Forms forms;
    private final Cutter cutter;
    private final double period;

    private final boolean stagesAreGiven;
    private final Feedback loop;

    private final Set<List<Integer>> tried = new HashSet<>();

    ClockSearch(Technology technology, Netlist netlist, Implementation asked) {
        this.technology = technology;
        forms = new Forms(technology, netlist);
        cutter = new Cutter(technology, asked.handshake());
        period = 1000 / asked.clockMhz();
        loop = new Feedback(netlist);
        stagesAreGiven = asked.stages() != Implementation.AUTO;
    }

    /** It misses the clock only once every form that has a chance has missed it, so it misses no period that it reaches under another clock. */
    Attempt withStages(int stages) {
        int likely = likelyForm(stages);
        Attempt first = patiently(likely, stages);
        Attempt best = meets(first) ? first : afterMiss(first, stages);
        return meets(best) ? amongFasterForms(amongSmallerForms(best)) : best;
    }

    /** Estimates are too rough to rule the next smaller forms out. */
    private Attempt amongSmallerForms(Attempt met) {
        int stages = met.pipeline().stages();
        Attempt best = met;
        for (int form = met.form() - 1;
                form >= Math.max(Forms.SMALLEST, best.form() - (isPatient(stages) ? PATIENT_MISSES : 1));
                form--) {
            best = hasHope(form, stages) ? better(best, hopefully(form, stages)) : best;
        }
        return best;
    }

    /** A faster form is smaller where this one was sized at a high price, or where its adder cells force a wide cut. */
    private Attempt amongFasterForms(Attempt met) {
        int stages = met.pipeline().stages();
        Attempt best = met;
        for (int form = met.form() + 1; form <= Forms.GATES; form++) {
            best = better(best, hopefully(form, stages));
        }
        int next = Math.max(best.form(), Forms.GATES) + 1;
        return best.exchange() > FAIR_EXCHANGE && next <= fastestForm(form -> form >= next)
                ? better(best, hopefully(next, stages))
                : best;
    }

    private Attempt afterMiss(Attempt missed, int stages) {
        int fastest = fastestForm(form -> false);
        Attempt best = missed;
        for (int form = missed.form() + 1; form <= fastest && !meets(best); form++) {
            best = better(best, Optional.of(patiently(form, stages)));
        }
        for (int form = missed.form() - 1; form >= Forms.SMALLEST && !meets(best); form--) {
            if (BEST_SIZING * estimate(form, stages) < best.mapped().delay()) {
                best = better(best, Optional.of(patiently(form, stages)));
            }
        }
        return best;
    }

    /** Estimates rule out the counts that are far too few, and covers most of the rest. So a design is mostly sized once. */
    Attempt withFewestStages() {
        int fastest = fastestForm(form -> isLikely(form, 1));
        int most = technology.hasFlipFlops() ? mostStages(fastest) : 1;
        for (int stages = loop.leastStages(); stages < most; stages++) {
            if (hasHope(fastest, stages)) {
                Optional<Attempt> met = isPatient(stages)
                        ? Optional.of(withStages(stages)).filter(this::meets)
                        : quickly(stages, fastest);
                if (met.isPresent()) {
                    return met.get();
                }
            }
        }
        return withStages(most);
    }

    /** The likely form, or else the next. Empty if both miss. */
    private Optional<Attempt> quickly(int stages, int fastest) {
        int likely = likelyForm(stages);
        return hopefully(likely, stages)
                .filter(this::meets)
                .or(() -> likely < fastest ? hopefully(likely + 1, stages).filter(this::meets) : Optional.empty())
                .map(this::amongSmallerForms)
                .map(met -> met.form() < Forms.GATES ? amongFasterForms(met) : met);
    }

    /** A stage cannot hold less than a gate, and no count of stages shortens a loop's step. */
    private int mostStages(int form) {
        int most = Ints.constrainToRange(
                (int) (estimate(form, 1) / technology.environment().fo4()),
                loop.leastStages(),
                Implementation.MAX_STAGES);
        int stages = loop.exists() ? loop.leastStages() : most;
        while (stages < most && estimate(form, stages) > STEP_BOUND * estimate(form, most)) {
            stages++;
        }
        return Math.min(most, stages + 1);
    }

    /** The form after the last pass of balancing that is worth making, or after the first that is fast enough. */
    private int fastestForm(IntPredicate isFastEnough) {
        int form = Forms.GATES;
        for (int next : Forms.endsOfPasses().toArray()) {
            if (isFastEnough.test(form) || estimate(next, 1) > WORTHWHILE_PASS * estimate(form, 1)) {
                break;
            }
            form = next;
        }
        return form;
    }

    /** The smallest form that sizing is likely to bring within the period, or else the fastest. */
    private int likelyForm(int stages) {
        int form = fastestForm(candidate -> isLikely(candidate, stages));
        while (form > Forms.SMALLEST && isLikely(form, stages) && isLikely(form - 1, stages)) {
            form--;
        }
        return form;
    }

    private boolean isLikely(int form, int stages) {
        return USUAL_SIZING * estimate(form, stages) <= period;
    }

    private boolean hasHope(int form, int stages) {
        return estimate(form, stages) <= longestHopeful(stages);
    }

    /** Where a miss is final, or dear, every form that has a chance is sized to the end. */
    private boolean isPatient(int stages) {
        return stagesAreGiven || stages <= FEW_STAGES;
    }

    private double longestHopeful(int stages) {
        return period / (isPatient(stages) ? BEST_SIZING : HOPEFUL_SIZING);
    }

    private double estimate(int form, int stages) {
        return (form < Forms.GATES && stages > 1 ? ADDER_CELL_PENALTY : 1) * cutter.estimate(forms.get(form), stages);
    }

    private Attempt patiently(int form, int stages) {
        tried.add(List.of(form, stages));
        return map(form, cutter.cut(forms.get(form), stages, LOOSE_SHARE * period, Double.POSITIVE_INFINITY), true);
    }

    /** Empty if it was tried before, or if the cover shows that sizing has little hope. */
    private Optional<Attempt> hopefully(int form, int stages) {
        if (!tried.add(List.of(form, stages))) {
            return Optional.empty();
        }
        Cutter.Cut cut = cutter.cut(forms.get(form), stages, LOOSE_SHARE * period, longestHopeful(stages));
        return cut.period() > longestHopeful(stages)
                ? Optional.empty()
                : Optional.of(map(form, cut, isPatient(stages)));
    }

    private Attempt map(int form, Cutter.Cut cut, boolean patient) {
        DeadlineSizing.Result sized = cut.mapper().map(period, patient);
        return new Attempt(form, cut.pipeline(), sized.mapped(), sized.exchange());
    }

    private boolean meets(Attempt attempt) {
        return attempt.mapped().delay() <= period;
    }

    private Attempt better(Attempt known, Optional<Attempt> other) {
        return other.filter(attempt -> attempt.mapped().isBetterWithin(period, known.mapped()))
                .orElse(known);
    }
}
