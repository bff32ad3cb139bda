package fpdse.evaluators.internal.mapping;

import fpdse.evaluators.internal.mapping.covering.Cover;
import fpdse.evaluators.internal.mapping.covering.Effort;
import fpdse.evaluators.internal.mapping.graph.Logic;
import fpdse.evaluators.internal.mapping.sizing.DeadlineSizing;
import fpdse.evaluators.internal.mapping.technology.Technology;
import java.util.stream.IntStream;

/** Maps one form of some logic for the least area within a delay. It restructures nothing: its caller chooses the form. */
public final class DeadlineMapper {
    /** The cover may always be this much slower than the fastest: sizing wins that back for less area than it saves. */
    private static final double LEAST_SLACK = 1.06;

    private final Passes passes;
    private final Effort effort;
    private final Cover cover;

    /** The logic is the form's netlist, cut into stages or not. */
    public DeadlineMapper(Technology technology, Logic logic, Form form) {
        passes = new Passes(technology, logic);
        effort = form.effort();
        cover = passes.cover(passes.lower(form.stretch()), effort);
    }

    /** The delay of its fastest cover, before any sizing. */
    private double estimate() {
        return cover.delay();
    }

    /** By that cover, when each output bit settles, and then each register's input. */
    public double[] finishes() {
        return IntStream.range(0, cover.graph.outputs.length)
                .mapToDouble(cover::finish)
                .toArray();
    }

    /** Ask once, and last. An impatient caller has no use for a netlist that misses the deadline, and so gets one sooner. */
    public DeadlineSizing.Result map(double deadline, boolean patient) {
        double forCover = Math.max(LEAST_SLACK * estimate(), deadline);
        return DeadlineSizing.run(passes.emit(cover, effort, forCover), passes.technology(), deadline, patient);
    }
}
