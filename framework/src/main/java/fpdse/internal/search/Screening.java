package fpdse.internal.search;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import com.google.common.primitives.ImmutableIntArray;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import fpdse.internal.space.Design;
import fpdse.internal.space.Point;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Chooses a generation from many mutants, in two steps. Their choices alone give a shortlist. That is built, at a fraction of the
 * cost of an evaluation, and the facts of the netlists decide. Those that were built and passed over stand again later.
 */
final class Screening {
    /** The designs that are built for each place. More choose better, and each costs about an eighth of an evaluation. */
    static final int BUILT_PER_PLACE = 3;

    /** This many of the latest built designs teach which facts to expect, and stand again. More cost time in each generation. */
    private static final int MEMORY = 600;

    /** A design with its features. Two designs with equal {@code gates} have one netlist, and must measure the same. */
    private record Built(Proposals.Proposal proposal, Features features, String gates) {}

    private final Categories categories;
    private final Proposals proposals;
    private final Surrogate surrogate;
    private final int factCount;

    /** By id, oldest first. */
    private final Map<String, Built> built = new LinkedHashMap<>();

    /** The categories of the points that were built or evaluated. */
    private final Set<ImmutableIntArray> tried = new HashSet<>();

    private final Set<String> evaluatedGates = new HashSet<>();

    Screening(Categories categories, Proposals proposals, Surrogate surrogate, boolean fpga) {
        this.factCount = NetlistFacts.count(fpga);
        this.categories = categories;
        this.proposals = proposals;
        this.surrogate = surrogate;
    }

    /** Builds a batch that is about to be evaluated, as far as that is not done, and gives its features. */
    List<Features> featuresOf(List<Proposals.Proposal> batch) {
        if (!surrogate.readsNetlists()) {
            batch.forEach(proposal -> tried.add(key(proposal.point())));
            return batch.stream()
                    .map(proposal -> new Features(categories.of(proposal.point()), Features.NO_FACTS))
                    .toList();
        }
        List<Built> designs = build(batch);
        designs.forEach(design -> evaluatedGates.add(design.gates()));
        return designs.stream().map(Built::features).toList();
    }

    /**
     * Claims up to {@code places} new designs.
     *
     * @param mutants drafts that differ from their parents in choices. Repeats do no harm
     * @param restructured drafts that only their netlists tell apart, if structures evolve. They get two builds in three, and any that the shortlist leaves
     */
    List<Proposals.Proposal> choose(List<Proposals.Draft> mutants, List<Proposals.Draft> restructured, int places) {
        Acquisition acquisition = surrogate.fit();
        if (!surrogate.readsNetlists()) {
            // Points that were only built may come up again as mutants.
            built.values().stream()
                    .filter(design -> proposals.isUnclaimed(design.proposal()))
                    .forEach(design -> tried.remove(key(design.proposal().point())));
            built.clear();
            return proposals.claimAll(shortlist(mutants, acquisition, values -> Features.NO_FACTS, places));
        }
        int builds = BUILT_PER_PLACE * places;
        List<Proposals.Draft> drafts = new ArrayList<>(
                shortlist(mutants, acquisition, expectedFacts(), restructured.isEmpty() ? builds : places));
        restructured.stream().limit(builds - drafts.size()).forEach(drafts::add);
        build(proposals.complete(drafts).stream().filter(proposals::isUnclaimed).toList());

        Set<String> offered = new HashSet<>();
        List<Built> standing = built.values().stream()
                .filter(design -> proposals.isUnclaimed(design.proposal())
                        && !evaluatedGates.contains(design.gates())
                        && offered.add(design.gates()))
                .toList();
        return acquisition.best(Lists.transform(standing, Built::features), places).stream()
                .map(index -> standing.get(index).proposal())
                .filter(proposals::claim)
                .toList();
    }

    /** The most promising mutants at points that have not been tried. */
    private List<Proposals.Draft> shortlist(
            List<Proposals.Draft> mutants, Acquisition acquisition, Function<int[], double[]> facts, int count) {
        Set<ImmutableIntArray> offered = new HashSet<>();
        List<Proposals.Draft> untried = new ArrayList<>();
        List<Features> features = new ArrayList<>();
        for (Proposals.Draft mutant : mutants) {
            int[] values = categories.of(mutant.point());
            ImmutableIntArray key = ImmutableIntArray.copyOf(values);
            if (!tried.contains(key) && offered.add(key)) {
                untried.add(mutant);
                features.add(new Features(values, facts.apply(values)));
            }
        }
        return acquisition.best(features, count).stream().map(untried::get).toList();
    }

    /** From categories to the facts that the designs built so far lead one to expect. */
    private Function<int[], double[]> expectedFacts() {
        if (built.isEmpty()) {
            return values -> new double[factCount];
        }
        List<Features> known = built.values().stream().map(Built::features).toList();
        Model model = new Regression(
                categories.levels(),
                known.stream()
                        .map(features -> new Features(features.categories(), Features.NO_FACTS))
                        .toList(),
                known.stream().map(Features::facts).toList());
        return values -> model.predict(new Features(values, Features.NO_FACTS)).means();
    }

    /** A design that cannot be built gets the expected facts. It may be chosen, and its evaluation then records the failure. */
    @CanIgnoreReturnValue
    private List<Built> build(List<Proposals.Proposal> batch) {
        List<Optional<NetlistFacts>> previews = proposals.preview(batch);
        Supplier<Function<int[], double[]>> expected = Suppliers.memoize(this::expectedFacts);
        Built[] designs = new Built[batch.size()];
        // Those that have facts go first, so that there is something to expect.
        for (boolean buildable : new boolean[] {true, false}) {
            for (int i = 0; i < designs.length; i++) {
                Optional<NetlistFacts> facts = previews.get(i);
                if (facts.isPresent() == buildable) {
                    Proposals.Proposal proposal = batch.get(i);
                    Design design = proposal.design();
                    int[] values = categories.of(proposal.point());
                    designs[i] = new Built(
                            proposal,
                            new Features(
                                    values,
                                    facts.map(known -> known.values().toArray())
                                            .orElseGet(() -> expected.get().apply(values))),
                            facts.map(known ->
                                            design.unit() + design.format() + design.settings() + known.fingerprint())
                                    .orElse(design.id()));
                    remember(designs[i]);
                }
            }
        }
        return List.of(designs);
    }

    private void remember(Built design) {
        tried.add(key(design.proposal().point()));
        built.put(design.proposal().design().id(), design);
        if (built.size() > MEMORY) {
            built.remove(built.keySet().iterator().next());
        }
    }

    private ImmutableIntArray key(Point point) {
        return ImmutableIntArray.copyOf(categories.of(point));
    }
}
