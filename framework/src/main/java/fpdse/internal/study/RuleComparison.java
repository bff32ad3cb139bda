package fpdse.internal.study;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.math.Quantiles;
import fpdse.internal.assembly.Evaluation;
import fpdse.internal.assembly.Status;
import fpdse.internal.catalog.MetricEntry;
import fpdse.internal.space.Choice;
import fpdse.internal.space.Constraint;
import fpdse.internal.space.Design;
import fpdse.internal.space.Space;
import fpdse.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Measures every rule, and every reference, at the same few settings of the other choices. A search's own designs cannot be
 * compared so, since it tries each rule with other widths and other parts.
 */
final class RuleComparison {
    /** The median over this many settings is within about 1% in area, and 2% in power. */
    private static final int MOST_SETTINGS = 15;

    /** One row of the answer, and its design at each setting where it is legal. */
    private record Entrant(String label, Design example, List<Optional<Design>> designs) {}

    private final Space space;
    private final Rules rules;
    private final Variants variants;
    private final List<Factor> others;
    private final List<Entrant> entrants = new ArrayList<>();

    RuleComparison(Space space, Rules rules, Variants variants, Map<String, Design> references) {
        this.space = space;
        this.rules = rules;
        this.variants = variants;
        others = Factor.of(space).stream()
                .filter(factor -> !rules.deciding().contains(factor))
                .toList();
        references.forEach((label, design) -> entrants.add(new Entrant(label, design, new ArrayList<>())));
        Lists.reverse(rules.examples()).forEach(design -> entrants.add(new Entrant("", design, new ArrayList<>())));
    }

    /**
     * @param front the designs whose other choices are the settings
     * @param allowance how many designs it may evaluate beyond those of its first setting
     */
    Optional<Answer> measure(List<Design> front, long allowance, Measurements measurements) {
        List<Design> settings = List.copyOf(front.stream()
                .collect(Collectors.toMap(
                        design -> Rules.values(others, design),
                        design -> design,
                        (first, later) -> first,
                        LinkedHashMap::new))
                .values());
        int affordable = (int) Math.min(MOST_SETTINGS, 1 + allowance / entrants.size());
        Rules.evenly(settings, affordable).forEach(this::enter);
        Map<String, Evaluation> found = measurements.of(entrants.stream()
                .flatMap(entrant -> entrant.designs().stream())
                .flatMap(Optional::stream)
                .toList());
        return answer(
                design -> design.map(one -> requireNonNull(found.get(one.id()))).filter(this::isComparable));
    }

    /** A reference keeps what it computes, at the setting's widths. A rule takes from the first reference what the two share. */
    private void enter(Design setting) {
        List<Factor> widths = others.stream()
                .filter(factor -> factor.kind() == Factor.Kind.FORMAT)
                .toList();
        Optional<Design> baseline = Optional.empty();
        for (Entrant entrant : entrants) {
            Optional<Design> design;
            if (entrant.label().isEmpty()) {
                Design model = baseline.filter(one -> one.unit().equals(setting.unit()))
                        .orElse(setting);
                design = variants.like(entrant.example(), model, others);
            } else {
                design = variants.like(variants.implementedLike(entrant.example(), setting, others), setting, widths);
                baseline = entrant.equals(entrants.get(0)) ? design : baseline;
            }
            entrant.designs().add(design);
        }
    }

    /** A constraint does not make a design's figures less true, but an overflow or a missed clock does. */
    private boolean isComparable(Evaluation found) {
        return found.status() == Status.OK
                || (found.status() == Status.INFEASIBLE
                        && found.reason().equals(Constraint.breaches(space.constraints(), found.figures())));
    }

    private Optional<Answer> answer(Function<Optional<Design>, Optional<Evaluation>> findings) {
        String objective = space.objectives().get(0).column();
        List<String> costs = costs();
        Set<List<Optional<Design>>> seen = new HashSet<>();
        List<Answer.Row> rows = new ArrayList<>();
        List<Optional<Evaluation>> baseline = List.of();
        for (Entrant entrant : entrants) {
            List<Optional<Evaluation>> found =
                    entrant.designs().stream().map(findings).toList();
            Optional<Evaluation> worst = found.stream()
                    .flatMap(Optional::stream)
                    .max(Comparator.comparingDouble(one -> one.figure(objective)));
            if (worst.isPresent() && seen.add(entrant.designs())) {
                baseline = rows.isEmpty() ? found : baseline;
                rows.add(new Answer.Row(
                        entrant.label(),
                        rows.isEmpty(),
                        names(entrant.example()),
                        worst.get().figure(objective),
                        worst.get().isLimit(objective),
                        ratios(found, baseline, costs)));
            }
        }
        rows.sort(Comparator.comparingDouble(row -> -row.worst()));
        return rows.size() < 2
                ? Optional.empty()
                : Optional.of(new Answer(
                        objective, rules.deciding().stream().map(Factor::key).toList(), costs, baseline.size(), rows));
    }

    /**
     * Area, delay and power, or on an FPGA LUTs, DSP blocks and delay, each as the objective that stands for it where there is
     * one. Then the other objectives.
     */
    private List<String> costs() {
        List<String> objectives =
                space.objectives().stream().map(MetricEntry::column).toList();
        List<String> time = List.of("(delay|latency)_.*", "delay_ns");
        Stream<String> usual = (space.target().isFpga()
                        ? Stream.of(List.of("luts", "luts"), List.of(Answer.DSPS, Answer.DSPS), time)
                        : Stream.of(List.of("area_.*", "area_um2"), time, List.of("(power|energy)_.*", "power_mw")))
                .map(kind -> objectives.stream()
                        .filter(column -> column.matches(kind.get(0)))
                        .findFirst()
                        .orElse(kind.get(1)));
        return Stream.concat(usual, objectives.stream())
                .distinct()
                .filter(column -> !column.equals(objectives.get(0)))
                .toList();
    }

    private static Map<String, Double> ratios(
            List<Optional<Evaluation>> found, List<Optional<Evaluation>> baseline, List<String> costs) {
        Map<String, Double> medians = new LinkedHashMap<>();
        for (String column : costs) {
            double[] ratios = IntStream.range(0, found.size())
                    .filter(at -> found.get(at).isPresent() && baseline.get(at).isPresent())
                    .mapToDouble(at ->
                            ratio(found.get(at).orElseThrow(), baseline.get(at).orElseThrow(), column))
                    .filter(Double::isFinite)
                    .toArray();
            if (ratios.length > 0) {
                medians.put(column, Numbers.figure(Quantiles.median().computeInPlace(ratios)));
            }
        }
        return medians;
    }

    /** Many designs have no DSP block, and two of them cost the same in those. */
    private static double ratio(Evaluation found, Evaluation baseline, String column) {
        double own = found.figure(column);
        return column.equals(Answer.DSPS) && own == baseline.figure(column) ? 1 : own / baseline.figure(column);
    }

    /** A choice is named with those of its parameters in which the rules differ. */
    private List<String> names(Design design) {
        return rules.deciding().stream()
                .map(factor -> {
                    Choice choice = factor.in(design);
                    return choice.type()
                            + choice.parameters().entrySet().stream()
                                    .filter(parameter -> rules.examples().stream()
                                                    .map(factor::in)
                                                    .filter(other ->
                                                            other.type().equals(choice.type()))
                                                    .map(other -> String.valueOf(
                                                            other.parameters().get(parameter.getKey())))
                                                    .distinct()
                                                    .count()
                                            > 1)
                                    .map(parameter -> " " + parameter.getKey() + "=" + parameter.getValue())
                                    .collect(Collectors.joining());
                })
                .toList();
    }
}
