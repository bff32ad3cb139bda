package fpdse.internal.study;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.primitives.Ints;
import fpdse.internal.assembly.Evaluation;
import fpdse.internal.assembly.Status;
import fpdse.internal.catalog.MetricEntry;
import fpdse.internal.search.Fitness;
import fpdse.internal.space.Choice;
import fpdse.internal.space.Design;
import fpdse.internal.space.DesignSpace;
import fpdse.internal.space.Space;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a finished search says beyond its front. It depends only on the record, so a resumed run gives the same.
 *
 * @param references each in its best implementation, by label
 */
public record Study(Optional<Answer> answer, Map<String, Evaluation> references) {
    /** Each part of a study may evaluate about one design for this many of the search's. */
    private static final int SEARCHED_PER_STUDIED = 8;

    /** The answer says what accuracy costs. For a first objective that is itself a cost, the front is the answer. */
    private static final String COSTS =
            "(area|delay|latency|interval|time|power|energy|synth)_.*|cells|luts|dsps|registers|stages";

    private static final int LEAST_IMPLEMENTATIONS = 12;
    private static final int MOST_IMPLEMENTATIONS = 48;

    /**
     * Studies a search that has ended.
     *
     * @param sample some of the evaluated designs, spread over the search
     * @param evaluated how many there are in all
     * @param front not empty
     */
    public static Study of(
            Space space,
            List<Evaluation> front,
            List<Evaluation> sample,
            long evaluated,
            Map<String, Design> references,
            Measurements measurements) {
        String objective = space.objectives().get(0).column();
        List<Evaluation> designs = List.copyOf(Stream.concat(front.stream(), sample.stream())
                .filter(found -> found.status().compareTo(Status.INFEASIBLE) <= 0
                        && found.figures().containsKey(objective))
                .collect(Collectors.toMap(
                        found -> found.design().id(), found -> found, (first, again) -> first, LinkedHashMap::new))
                .values());
        // After a search that covered its space, nearly all that a study asks for is on record.
        long allowance = evaluated == new DesignSpace(space).size() ? evaluated : evaluated / SEARCHED_PER_STUDIED;
        Variants variants = new Variants(space);
        Rules rules = Rules.of(space, designs);
        Optional<Answer> answer = rules.deciding().isEmpty() || objective.matches(COSTS)
                ? Optional.empty()
                : new RuleComparison(space, rules, variants, references)
                        .measure(Lists.transform(front, Evaluation::design), allowance, measurements);

        int most = Ints.constrainToRange(Ints.saturatedCast(allowance), LEAST_IMPLEMENTATIONS, MOST_IMPLEMENTATIONS);
        Map<String, List<Design>> built = ImmutableMap.copyOf(Maps.transformValues(
                references, reference -> implementations(space, variants, reference, designs, most)));
        Map<String, Evaluation> found =
                measurements.of(built.values().stream().flatMap(List::stream).toList());
        return new Study(
                answer,
                ImmutableMap.copyOf(Maps.transformValues(
                        built,
                        own -> strongest(
                                own.stream()
                                        .map(design -> requireNonNull(found.get(design.id())))
                                        .toList(),
                                front,
                                space))));
    }

    /** The reference as it is, and as the evaluated designs are built, those of the front first. */
    private static List<Design> implementations(
            Space space, Variants variants, Design reference, List<Evaluation> designs, int most) {
        List<Factor> free = Factor.of(space).stream()
                .filter(factor -> distinct(designs, List.of(factor))
                        .limit(most)
                        .anyMatch(model -> !variants.implementedLike(reference, model, List.of(factor))
                                .equals(reference)))
                .toList();
        Stream<Design> built =
                distinct(designs, free).limit(8L * most).map(model -> variants.implementedLike(reference, model, free));
        return Stream.concat(Stream.of(reference), built).distinct().limit(most).toList();
    }

    /** The first design with each set of values of these factors. */
    private static Stream<Design> distinct(List<Evaluation> designs, List<Factor> factors) {
        Set<List<Choice>> seen = new HashSet<>();
        return designs.stream().map(Evaluation::design).filter(design -> seen.add(Rules.values(factors, design)));
    }

    /** A feasible one if there is any; of those, the one that the fewest designs of the front beat; and then the best balanced. */
    private static Evaluation strongest(Collection<Evaluation> implementations, List<Evaluation> front, Space space) {
        List<String> objectives =
                space.objectives().stream().map(MetricEntry::column).toList();
        return implementations.stream()
                .filter(found -> found.figures().keySet().containsAll(objectives))
                .min(Comparator.<Evaluation>comparingDouble(
                                found -> Fitness.of(found, space).violation())
                        .thenComparingLong(found -> front.stream()
                                .filter(other -> Noise.beats(other, found, objectives))
                                .count())
                        .thenComparingDouble(found -> objectives.stream()
                                .mapToDouble(found::figure)
                                .filter(value -> value > 0)
                                .map(StrictMath::log)
                                .sum()))
                .orElseGet(() -> implementations.iterator().next());
    }
}
