package fpdse.internal.search;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The hypervolume of a run over its course, in the box of all points that were ever on its front. */
public final class Hypervolume {
    private static final int RAYS = 2048;

    /** The reference point, where the box spans 0 to 1. */
    private static final double CORNER = 1.1;

    /** The value after so many evaluations. */
    public record Step(long evaluations, double value) {}

    private final List<Fitness> entrants = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();
    private final List<Integer> entrantsAtStep = new ArrayList<>();
    private final DominatedVolume rays;
    private @Nullable LogBox box;

    Hypervolume(int dimension) {
        rays = new DominatedVolume(dimension, RAYS, CORNER);
    }

    /**
     * Adds a step. Returns the index of the first step that changed: all of them do when the box grows.
     *
     * @param points those that joined the front since the last step
     */
    int step(long evaluations, List<Fitness> points) {
        entrants.addAll(points);
        steps.add(new Step(evaluations, 0));
        entrantsAtStep.add(entrants.size());
        int from = steps.size() - 1;
        if (!points.isEmpty()) {
            LogBox grown = new LogBox(entrants);
            if (box == null || !box.sameAs(grown)) {
                box = grown;
                rays.clear();
                from = 0;
            }
        }
        for (int step = from; box != null && step < steps.size(); step++) {
            List<Fitness> added =
                    entrants.subList(step == 0 ? 0 : entrantsAtStep.get(step - 1), entrantsAtStep.get(step));
            for (Fitness point : added) {
                rays.add(box.scale(point));
            }
            steps.set(
                    step,
                    new Step(
                            steps.get(step).evaluations(),
                            added.isEmpty() && step > 0 ? steps.get(step - 1).value() : rays.share()));
        }
        return from;
    }

    public List<Step> steps() {
        return Collections.unmodifiableList(steps);
    }

    /** Whether the last so many evaluations raised a hypervolume above zero by less than 0.01%. */
    boolean stalled(long window) {
        if (steps.isEmpty()) {
            return false;
        }
        Step last = steps.get(steps.size() - 1);
        for (Step step : Lists.reverse(steps)) {
            if (last.evaluations() - step.evaluations() >= window) {
                return last.value() < step.value() * 1.0001;
            }
        }
        return false;
    }
}
