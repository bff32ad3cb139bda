package fpdse.evaluators.internal.pipeline;

import com.google.common.primitives.ImmutableDoubleArray;
import fpdse.evaluators.internal.mapping.DeadlineMapper;
import fpdse.evaluators.internal.mapping.Form;
import fpdse.evaluators.internal.mapping.technology.Technology;
import fpdse.internal.space.Implementation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Cuts the forms of one netlist into stages of even delay. */
final class Cutter {
    /** The cuts are placed once more if the slowest stage's cover exceeds the mean by this factor. */
    private static final double IMBALANCE = 1.06;

    /** The FO4s that each rank adds to the longest path, since it can stand only between gates. */
    private static final double LOSS_PER_CUT = 1.5;

    /** A pipeline, and the mapper that has covered it. */
    record Cut(Pipeline pipeline, DeadlineMapper mapper, ImmutableDoubleArray stageDelays) {
        double period() {
            return stageDelays.stream().max().orElseThrow();
        }

        double meanDelay() {
            return stageDelays.stream().average().orElseThrow();
        }
    }

    private final Technology technology;
    private final Implementation.Handshake handshake;
    private final StageOverheads overheads;
    private final Map<Form, TimedGates> delays = new HashMap<>();

    private final Map<Form, Double> depths = new HashMap<>();
    private final Map<List<Object>, Double> withLoops = new HashMap<>();

    Cutter(Technology technology, Implementation.Handshake handshake) {
        this.technology = technology;
        this.handshake = handshake;
        overheads = StageOverheads.of(technology, handshake);
    }

    private TimedGates delays(Form form) {
        return delays.computeIfAbsent(form, key -> CellDelays.of(technology, form));
    }

    /** The mean delay of a stage before sizing, from the form's longest path alone. A loop's step cannot be cut, so it takes a closer look. */
    double estimate(Form form, int stages) {
        if (stages > 1 && new Feedback(form.netlist()).exists()) {
            return withLoops.computeIfAbsent(
                    List.of(form, stages), key -> new Staging(delays(form), stages, overheads).period());
        }
        double atRanks = (stages - 1)
                * (overheads.launch()
                        + overheads.capture()
                        + LOSS_PER_CUT * technology.environment().fo4());
        return (overheads.input()
                        + depths.computeIfAbsent(form, key -> delays(form).depth())
                        + atRanks
                        + overheads.output())
                / stages;
    }

    /** Stages may be as long as the loose period, if that is above the least, where it saves flip-flops. Stages whose mean is hopeless are not evened out. */
    Cut cut(Form form, int stages, double loosePeriod, double hopeless) {
        if (stages == 1) {
            return cover(form, Pipeline.combinational(form.netlist(), handshake));
        }
        Staging staging = new Staging(delays(form), stages, overheads);
        int[] placed = staging.cut(loosePeriod);
        Cut first = cover(form, new Pipeline(form.netlist(), stages, handshake, placed));
        if (first.period() <= Math.max(loosePeriod, IMBALANCE * first.meanDelay()) || first.meanDelay() > hopeless) {
            return first;
        }
        staging.calibrate(placed, first.stageDelays().toArray());
        Cut second = cover(form, new Pipeline(form.netlist(), stages, handshake, staging.cut(loosePeriod)));
        return second.period() < first.period() ? second : first;
    }

    private Cut cover(Form form, Pipeline pipeline) {
        DeadlineMapper mapper = new DeadlineMapper(technology, pipeline.logicWithEnables(), form);
        return new Cut(pipeline, mapper, ImmutableDoubleArray.copyOf(pipeline.stageDelays(mapper.finishes())));
    }
}
