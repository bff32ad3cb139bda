package fpdse.internal.search;

import com.google.common.collect.Lists;
import fpdse.internal.space.DesignSpace;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Learns from the evaluated designs which others are worth evaluating. It only chooses what to evaluate. No figure ever comes
 * from it.
 */
final class Surrogate {
    /** Rays that estimate a gain in hypervolume. More tell smaller gains apart, and take longer. */
    private static final int RAYS = 2048;

    /** Up to this many samples, the model is a Gaussian process. After that it is a regression, which is far quicker. */
    private static final int FEW = 256;

    /** It learns from this many of the latest designs, so that a generation costs the same however long the run. */
    private static final int MEMORY = 1500;

    /** The process's predictions are lowered by this many standard deviations. More explores, and less refines the front. */
    private static final double OPTIMISM = 2.6;

    /** Past this many samples, that optimism falls in proportion. */
    private static final double EXPLORING = 55;

    /** Likewise for the regression, whose deviation is only its error on its own samples. */
    private static final double REGRESSION_OPTIMISM = 3;

    /** How far beyond the front's worst figures a design still adds volume, in spans of the front. More favours its ends. */
    private static final double CORNER = 1.25;

    /** While it knows few designs, a generation is the population over this. Smaller ones learn sooner, and keep fewer threads busy. */
    private static final int EARLY_SPLIT = 4;

    /**
     * One in this many early generations is chosen without the facts. They can slight a choice that the mapper makes good use of, which
     * would then never be tried. Fewer such generations refine the front sooner, and miss a part of it more often.
     */
    private static final int GENERATIONS_PER_BLIND = 3;

    private record Lesson(Features features, Fitness fitness) {}

    private final Categories categories;
    private final int requirements;
    private final boolean evolves;
    private final Deque<Lesson> lessons = new ArrayDeque<>();
    private final Front<Proposals.Proposal> front = new Front<>();
    private final List<Fitness> entrants = new ArrayList<>();
    private final DominatedVolume rays;
    private @Nullable LogBox box;
    private int generations;

    Surrogate(DesignSpace designs, Categories categories) {
        this.categories = categories;
        this.requirements = 1 + designs.space().constraints().size();
        this.evolves = designs.evolves();
        this.rays = new DominatedVolume(designs.space().objectives().size(), RAYS, CORNER);
    }

    /** The features have facts if it {@linkplain #readsNetlists reads netlists}. */
    void learn(Proposals.Proposal proposal, Features features, Fitness fitness) {
        lessons.addLast(new Lesson(features, fitness));
        if (lessons.size() > MEMORY) {
            lessons.removeFirst();
        }
        if (front.add(proposal, fitness)) {
            entrants.add(fitness);
        }
    }

    /** How many new designs a generation should have. At first each teaches so much that it pays to ask for fewer at a time. */
    int generation(int population) {
        return knowsFew() ? (population + EARLY_SPLIT - 1) / EARLY_SPLIT : population;
    }

    boolean knowsFew() {
        return lessons.size() <= FEW;
    }

    /** Once many designs are known, their choices say nearly as much as their netlists, unless structures evolve. */
    boolean readsNetlists() {
        return evolves || knowsFew();
    }

    /** A design of the whole front, which may be many times as large as the population. */
    Optional<Proposals.Proposal> anyOfFront(RandomGenerator random) {
        List<Fitness> points = front.points();
        return points.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        front.at(points.get(random.nextInt(points.size()))).get(0));
    }

    /** Fits the models to all that it has learnt, for the next generation. */
    Acquisition fit() {
        generations++;
        boolean withFacts = evolves || (knowsFew() && generations % GENERATIONS_PER_BLIND != 0);
        List<Lesson> all = List.copyOf(lessons);
        Feasibility feasibility = new Feasibility(
                requirements, samples(all, withFacts), Lists.transform(all, Lesson::fitness), this::model);
        List<Lesson> measured =
                all.stream().filter(lesson -> lesson.fitness().hasObjectives()).toList();
        if (front.size() == 0 || measured.isEmpty()) {
            return new Acquisition(feasibility, Optional.empty());
        }
        LogBox scale = rescale();
        Model objectives = model(
                samples(measured, withFacts),
                measured.stream().map(lesson -> scale.scale(lesson.fitness())).toList());
        double optimism = knowsFew() ? OPTIMISM * Math.min(1, EXPLORING / measured.size()) : REGRESSION_OPTIMISM;
        return new Acquisition(
                feasibility,
                Optional.of(new Acquisition.Outlook(
                        design -> objectives.predict(design).lowerBound(optimism), rays)));
    }

    private Model model(List<Features> samples, List<double[]> targets) {
        return knowsFew()
                ? new GaussianProcess(categories.likeness(), samples, targets)
                : new Regression(categories.levels(), samples, targets);
    }

    private static List<Features> samples(List<Lesson> some, boolean withFacts) {
        return some.stream()
                .map(Lesson::features)
                .map(features -> withFacts ? features : new Features(features.categories(), Features.NO_FACTS))
                .toList();
    }

    /** Brings the rays up to date with the front, in the front's own box. */
    private LogBox rescale() {
        LogBox now = new LogBox(front.points());
        boolean moved = box == null || !box.sameAs(now);
        if (moved) {
            rays.clear();
        }
        (moved ? front.points() : entrants).forEach(point -> rays.add(now.scale(point)));
        entrants.clear();
        box = now;
        return now;
    }
}
