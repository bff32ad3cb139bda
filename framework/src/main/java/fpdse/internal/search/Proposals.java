package fpdse.internal.search;

import com.google.common.collect.Streams;
import com.google.common.hash.Hashing;
import fpdse.internal.assembly.Structures;
import fpdse.internal.space.Choice;
import fpdse.internal.space.Design;
import fpdse.internal.space.DesignSpace;
import fpdse.internal.space.Point;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns points into designs that the search has not seen yet. */
final class Proposals {
    /** After so many repeats in a row, a space of evolved structures counts as used up. */
    private static final int PATIENCE = 2000;

    /** A new design, and the genes of its evolved structures by locus. */
    record Proposal(Point point, Map<String, String> structures, Design design) {}

    /** A point, and what fills in its structures. The filler runs on another thread, so it shares no random generator. */
    record Draft(Point point, Structures.Filler filler) {}

    private final DesignSpace designs;
    private final DesignBuilder builder;
    private final Previews previews;
    private final Structures structures;
    private final boolean evolves;
    private final Set<String> seen = new HashSet<>();

    /** The entries that a Fisher-Yates shuffle of all design numbers has moved so far. */
    private final Map<Long, Long> moved = new HashMap<>();

    private long drawn;
    private boolean usedUp;

    Proposals(DesignSpace designs, DesignBuilder builder) {
        this.designs = designs;
        this.builder = builder;
        this.previews = new Previews(builder);
        this.structures = new Structures(designs.space().catalog());
        this.evolves = designs.evolves();
    }

    /** The design of each draft, new or not. */
    List<Proposal> complete(List<Draft> drafts) {
        List<Map<String, String>> genes = new ArrayList<>();
        List<DesignBuilder.Skeleton> skeletons = new ArrayList<>();
        for (Draft draft : drafts) {
            Map<String, String> own = new TreeMap<>();
            genes.add(own);
            skeletons.add(new DesignBuilder.Skeleton(
                    designs.design(draft.point()),
                    (locus, structure, size) ->
                            own.computeIfAbsent(locus, key -> draft.filler().genes(locus, structure, size))));
        }
        List<Design> completed = builder.complete(skeletons);
        return IntStream.range(0, drafts.size())
                .mapToObj(i -> new Proposal(drafts.get(i).point(), genes.get(i), completed.get(i)))
                .toList();
    }

    /** The facts of each design's netlist, or none where it cannot be built. */
    List<Optional<NetlistFacts>> preview(List<Proposal> some) {
        return previews.of(some.stream().map(Proposal::design).toList());
    }

    /** Whether a design's id has not been claimed. One with evolved structures may still prove to have the gates of another. */
    boolean isUnclaimed(Proposal proposal) {
        return !seen.contains(proposal.design().id());
    }

    /** Whether a design is new. From then on it is not. Nor is one whose genes differ from its own only where they make no gate. */
    boolean claim(Proposal proposal) {
        Design design = proposal.design();
        if (!seen.add(design.id())) {
            return false;
        }
        return proposal.structures().isEmpty()
                || preview(List.of(proposal))
                        .get(0)
                        .map(facts -> seen.add(Hashing.farmHashFingerprint64()
                                .hashUnencodedChars(design.choices().values().stream()
                                                .map(Choice::type)
                                                .toList() + " " + design.settings() + " " + facts.fingerprint())
                                .toString()))
                        .orElse(true);
    }

    /** For each draft its design, if that is new. */
    List<Optional<Proposal>> claimEach(List<Draft> drafts) {
        List<Proposal> completed = complete(drafts);
        prepare(completed);
        List<Optional<Proposal>> claimed = new ArrayList<>();
        completed.forEach(proposal -> claimed.add(claim(proposal) ? Optional.of(proposal) : Optional.empty()));
        return claimed;
    }

    /** Built together here, they need not be built one at a time as they are claimed. */
    private void prepare(List<Proposal> some) {
        previews.prepare(some.stream()
                .filter(proposal -> !proposal.structures().isEmpty() && isUnclaimed(proposal))
                .map(Proposal::design)
                .toList());
    }

    /** The new designs among some drafts. */
    List<Proposal> claimAll(List<Draft> drafts) {
        return claimEach(drafts).stream().flatMap(Optional::stream).toList();
    }

    /** A generator for one draft's filler alone. Where nothing evolves no filler is called, and no number is drawn for it. */
    RandomGenerator fork(RandomGenerator random) {
        return evolves ? new SplittableRandom(random.nextLong()) : random;
    }

    /** Keeps these structures, by locus, and draws any others. */
    static Structures.Filler inheriting(Map<String, String> inherited, RandomGenerator random) {
        return (locus, structure, size) ->
                inherited.containsKey(locus) ? inherited.get(locus) : structure.sample(size, random);
    }

    /** Designs whose structures are all one classic, so many of each in turn. */
    List<Proposal> classics(int count, RandomGenerator random) {
        List<Draft> drafts = new ArrayList<>();
        for (int i = 0; evolves && i < count; i++) {
            int turn = i;
            RandomGenerator own = fork(random);
            drafts.add(new Draft(designs.point(random.nextLong(designs.size())), (locus, structure, size) -> {
                List<String> classics = structure.classics(size);
                return classics.isEmpty() ? structure.sample(size, own) : classics.get(turn % classics.size());
            }));
        }
        return claimAll(drafts);
    }

    /** The designs of this space that stand nearest to some from an earlier run, without repeats. */
    List<Proposal> adopt(List<Design> seeds, RandomGenerator random) {
        Genome genome = new Genome(designs);
        List<Draft> drafts = new ArrayList<>();
        for (Design seed : seeds) {
            RandomGenerator own = fork(random);
            drafts.add(new Draft(genome.nearestTo(seed, random), (locus, structure, size) -> {
                String genes = seed.cell(locus);
                return genes.isEmpty() ? structure.sample(size, own) : genes;
            }));
        }
        List<Proposal> nearest = Streams.zip(complete(drafts).stream(), seeds.stream(), this::underItsOwnId)
                .toList();
        prepare(nearest);
        Set<String> ids = seeds.stream().map(Design::id).collect(Collectors.toSet());
        List<Proposal> adopted = new ArrayList<>();
        for (Proposal proposal : nearest) {
            // A seed stays even if it now has the gates of another, so that a run which is scored anew loses no design.
            boolean isSeed =
                    isUnclaimed(proposal) && ids.contains(proposal.design().id());
            if (claim(proposal) || isSeed) {
                adopted.add(proposal);
            }
        }
        return adopted;
    }

    /** A later version may give a structure a smaller place. Fitting a seed's genes to that would change its id. */
    private Proposal underItsOwnId(Proposal nearest, Design seed) {
        Design unfitted = structures.withGenes(nearest.design(), nearest.structures());
        return unfitted.id().equals(seed.id())
                ? new Proposal(nearest.point(), nearest.structures(), unfitted)
                : nearest;
    }

    /** New designs drawn evenly from the space: fewer than {@code count} only if it is used up. */
    List<Proposal> draw(int count, RandomGenerator random) {
        List<Proposal> found = new ArrayList<>();
        int repeats = 0;
        while (found.size() < count && !usedUp) {
            List<Draft> drafts = new ArrayList<>();
            while (found.size() + drafts.size() < count && (evolves || drawn < designs.size())) {
                long index = drawn < designs.size() ? nextShuffled(random) : random.nextLong(designs.size());
                drafts.add(new Draft(designs.point(index), inheriting(Map.of(), fork(random))));
            }
            List<Proposal> fresh = claimAll(drafts);
            found.addAll(fresh);
            repeats = fresh.isEmpty() ? repeats + drafts.size() : 0;
            usedUp = drawn == designs.size() && (!evolves || repeats >= PATIENCE);
        }
        return found;
    }

    boolean isUsedUp() {
        return usedUp;
    }

    private long nextShuffled(RandomGenerator random) {
        long at = drawn + random.nextLong(designs.size() - drawn);
        long index = moved.getOrDefault(at, at);
        moved.put(at, moved.getOrDefault(drawn, drawn));
        moved.remove(drawn++);
        return index;
    }
}
