package fpdse.internal.search;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import fpdse.internal.space.Design;
import java.util.ArrayList;
import java.util.List;

/** Everything that a search has evaluated. It holds the budget, and knows when to stop. */
public final class Archive {
    private final Scorer scorer;
    private final long budget;
    private final long stall;
    private final Front<String> front = new Front<>();
    private final Hypervolume hypervolume;
    private long evaluated;

    Archive(Scorer scorer, int dimension, long budget, long stall) {
        this.scorer = scorer;
        this.budget = budget;
        this.stall = stall;
        this.hypervolume = new Hypervolume(dimension);
    }

    /** Scores new designs as far as the budget reaches, so the answer may be shorter than the question. */
    @CanIgnoreReturnValue
    List<Fitness> score(List<Design> designs) {
        List<Design> affordable = designs.subList(0, (int) Math.min(designs.size(), budget - evaluated));
        if (affordable.isEmpty()) {
            return List.of();
        }
        List<Fitness> scores = scorer.score(affordable, evaluated);
        List<Fitness> entrants = new ArrayList<>();
        for (int i = 0; i < affordable.size(); i++) {
            if (front.add(affordable.get(i).id(), scores.get(i))) {
                entrants.add(scores.get(i));
            }
        }
        evaluated += affordable.size();
        scorer.advanced(this, hypervolume.step(evaluated, entrants));
        return scores;
    }

    boolean isDone() {
        return evaluated >= budget || hasStalled();
    }

    public boolean hasStalled() {
        return stall > 0 && hypervolume.stalled(stall);
    }

    /** The ids on the front. */
    public Front<String> front() {
        return front;
    }

    public Hypervolume hypervolume() {
        return hypervolume;
    }
}
