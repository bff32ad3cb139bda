package fpdse.evaluators.internal.departures;

import static java.util.Objects.requireNonNull;

import fpdse.evaluators.internal.sim.Corners;
import fpdse.evaluators.internal.sim.Device;
import fpdse.evaluators.internal.sim.Simulator;
import fpdse.evaluators.internal.sim.Vectors;
import fpdse.internal.text.Numbers;
import fpdse.number.Contract;
import fpdse.number.Contracts;
import fpdse.number.PortTypes;
import fpdse.number.Result;
import fpdse.number.Rounding;
import fpdse.number.RoundingRule;
import fpdse.plugin.Candidate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Runs a module on directed vectors, and says where it departs from its format's arithmetic. It first finds the rounding that the
 * module really does, and judges the other kinds of case by that, so that one departure does not show as several.
 */
public final class Departures {
    private static final String CONFORMS = "as the format asks";

    /** The most error, in ULPs, of rounding to nearest on a guard and a round bit alone. */
    private static final double WITHOUT_STICKY = 0.75;

    private final PortTypes types;
    private final Contract own;
    private final List<Case> cases;
    private final Map<Rounding, Rule> rules = new EnumMap<>(Rounding.class);
    private final List<Departure> found = new ArrayList<>();

    /** The largest error of a module that follows no rule, in ULPs. */
    private double tolerated;

    private Departures(Candidate candidate, PortTypes types) {
        this.types = types;
        own = candidate.contract().measuredAgainst().orElse(candidate.contract());
        Contract ideal = Contracts.ideal(types, RoundingRule.of(List.of(Rounding.values())));
        Vectors vectors = Corners.of(own.ports(), candidate.operators(), Vectors.BLOCK, 1);
        List<Result> given = new Simulator(candidate.netlist()).answers(vectors);
        cases = IntStream.range(0, vectors.size())
                .mapToObj(i -> new Case(vectors, i, given.get(i), types, ideal))
                .toList();
    }

    /** A line for each kind of case that its format has. */
    public static List<Departure> of(Candidate candidate, PortTypes types) {
        Departures departures = new Departures(candidate, types);
        departures.cases.stream().map(Case::mode).distinct().sorted().forEach(departures::rounding);
        Stream.of(Case.Kind.values())
                .filter(kind -> kind != Case.Kind.ROUNDING && kind != Case.Kind.MIXED)
                .forEach(departures::special);
        if (candidate.netlist().outputs().stream().anyMatch(port -> port.name().equals(Device.FLAGS))) {
            departures.flags();
        }
        return departures.found;
    }

    private boolean fits(Rule rule, Case one) {
        return rule.allowed()
                .apply(one)
                .hasWord(one.given.code(), types.result().format());
    }

    private void rounding(Rounding mode) {
        List<Case> some = cases.stream()
                .filter(one -> one.kind == Case.Kind.ROUNDING && one.mode() == mode)
                .toList();
        boolean byModes = !own.ports().roundings().isEmpty();
        Rule wanted = byModes
                ? Rule.KNOWN.get(mode.code())
                : new Rule(
                        own.ports().randomBits() > 0 ? "stochastically" : "by truncation, as HUB numbers do",
                        one -> one.wanted(own));
        Rule best = Stream.concat(Stream.of(wanted), byModes ? Rule.KNOWN.stream() : Stream.empty())
                .min(Comparator.comparingLong(
                        rule -> some.stream().filter(one -> !fits(rule, one)).count()))
                .orElseThrow();
        rules.put(mode, best);
        String kind = Case.Kind.ROUNDING + (own.ports().roundings().size() > 1 ? " at rm = " + mode.code() : "");
        List<Case> wrong = some.stream().filter(one -> !fits(best, one)).toList();
        if (wrong.isEmpty()) {
            found.add(new Departure(
                    kind,
                    best.name(),
                    some.stream()
                            .filter(one -> !fits(wanted, one))
                            .findFirst()
                            .map(one -> one.describe(wanted.word(one)))
                            .orElse("")));
            return;
        }
        Case worst = Collections.max(wrong, Comparator.comparingDouble(one -> one.error(one.given.code())));
        double error = worst.error(worst.given.code());
        tolerated = Math.max(tolerated, Double.isFinite(error) ? Math.ceil(error) : 0);
        String cause =
                error <= WITHOUT_STICKY && best.name().startsWith("to nearest") ? ", as if it had no sticky bit" : "";
        found.add(new Departure(
                kind,
                best.name() + ", but for " + share(wrong, some) + ", which are "
                        + (Double.isFinite(error)
                                ? "up to " + Numbers.print(error, 3) + " ULP off" + cause
                                : "not all numbers"),
                worst.describe(best.word(worst))));
    }

    private static String share(List<Case> wrong, List<Case> all) {
        return wrong.size() + " of " + all.size() + " directed cases";
    }

    private Rule rule(Case one) {
        return requireNonNull(rules.get(one.mode()));
    }

    private boolean isRight(Case one) {
        long given = one.given.code();
        return fits(rule(one), one)
                || (one.classOf(given) == WordClass.NAN && one.classOf(rule(one).word(one)) == WordClass.NAN)
                || (one.kind != Case.Kind.NAN && one.kind != Case.Kind.INFINITIES && tolerated > 0 && isNear(one));
    }

    /** Whether it is off by no more than its ordinary results are. The largest number then stands beside infinity. */
    private boolean isNear(Case one) {
        return one.error(one.given.code()) <= tolerated
                || one.given.code() == one.word(one.isNegative() ? Rounding.RDN : Rounding.RUP);
    }

    private void special(Case.Kind kind) {
        List<Case> some = cases.stream().filter(one -> one.kind == kind).toList();
        List<Case> wrong = some.stream().filter(one -> !isRight(one)).toList();
        Optional<Case> otherNan = some.stream()
                .filter(one -> kind == Case.Kind.NAN && !fits(rule(one), one))
                .findFirst();
        if (!wrong.isEmpty()) {
            found.add(new Departure(
                    kind.toString(), diagnosis(kind, wrong) + ", in " + share(wrong, some), example(wrong.get(0))));
        } else if (otherNan.isPresent()) {
            found.add(new Departure(
                    kind.toString(),
                    "a NaN, but not the canonical one",
                    otherNan.get().describe(otherNan.get().word(Rounding.RNE))));
        } else if (!some.isEmpty()) {
            found.add(new Departure(kind.toString(), CONFORMS, ""));
        }
    }

    /** It says so where the word that is due follows from the module's own rounding, and not from the mode that was asked for. */
    private String example(Case one) {
        long due = rule(one).word(one);
        return one.describe(due)
                + (own.ports().roundings().isEmpty() || due == one.word(one.mode())
                        ? ""
                        : ", as its own rounding would");
    }

    private String diagnosis(Case.Kind kind, List<Case> wrong) {
        Set<WordClass> results =
                wrong.stream().map(one -> one.classOf(one.given.code())).collect(Collectors.toSet());
        boolean zeros = results.equals(Set.of(WordClass.ZERO));
        boolean finite = Collections.disjoint(results, Set.of(WordClass.NAN, WordClass.INFINITE));
        return switch (kind) {
            case SUBNORMAL_OPERANDS ->
                wrong.stream()
                                .allMatch(one ->
                                        isRight(one.flushed()) || one.classOf(one.given.code()) == WordClass.ZERO)
                        ? "flushed to zero"
                        : "wrong results";
            case UNDERFLOW -> zeros ? "flushed to zero" : "wrong results";
            case ZEROS ->
                zeros && wrong.stream().allMatch(one -> one.classOf(rule(one).word(one)) == WordClass.ZERO)
                        ? "a zero of the wrong sign"
                        : "wrong results";
            case NAN -> "no NaN where one is due";
            case OVERFLOW ->
                wrong.stream().allMatch(one -> one.given.code() == one.word(Rounding.RTZ))
                        ? "saturates at the largest number"
                        : results.equals(Set.of(WordClass.NAN))
                                ? "NaN instead"
                                : results.equals(Set.of(WordClass.INFINITE))
                                        ? "infinite, even where its own rounding would keep the largest number"
                                        : results.contains(WordClass.INFINITE)
                                                ? "wrong results"
                                                : "not caught: the exponent wraps round";
            default -> finite ? "taken for ordinary numbers" : "wrong results";
        };
    }

    /** Only beside a right result. */
    private void flags() {
        List<Case> right = cases.stream().filter(one -> fits(rule(one), one)).toList();
        List<Case> wrong = right.stream()
                .filter(one -> !rule(one).allowed().apply(one).hasFlags(one.given.flags()))
                .toList();
        found.add(
                wrong.isEmpty()
                        ? new Departure("flags", CONFORMS, "")
                        : new Departure(
                                "flags",
                                "wrong in " + share(wrong, right),
                                wrong.get(0)
                                        .describeFlags(rule(wrong.get(0))
                                                .allowed()
                                                .apply(wrong.get(0))
                                                .flags())));
    }
}
