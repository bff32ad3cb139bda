package fpdse.internal.space;

import com.google.common.collect.Lists;
import fpdse.internal.catalog.Entry;
import fpdse.internal.catalog.Use;
import fpdse.plugin.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Counts and numbers the legal designs of a space. A gene is one key of {@link Space#components}. */
public final class DesignSpace {
    private static final int MAX_FAMILIES = 200_000;

    private final Space space;
    private final List<String> genes;
    private final List<List<Choice>> options;
    private final List<Family> families = new ArrayList<>();
    private final Map<String, Long> ruledOut = new LinkedHashMap<>();

    /** The number of designs in one format that come before each family, and at the end their total. */
    private final long[] starts;

    private final long size;

    public DesignSpace(Space space) {
        this.space = space;
        this.genes = List.copyOf(space.components().keySet());
        this.options = List.copyOf(space.components().values());
        try {
            List<List<Integer>> decisive = decisiveOptions();
            for (int unit = 0; unit < space.units().size(); unit++) {
                for (List<Integer> fixed : Lists.cartesianProduct(decisive)) {
                    consider(unit, fixed);
                }
            }
            starts = new long[families.size() + 1];
            for (int i = 0; i < families.size(); i++) {
                starts[i + 1] = Math.addExact(starts[i], families.get(i).size());
            }
            size = Math.multiplyExact(starts[families.size()], space.formats().size());
        } catch (ArithmeticException e) {
            throw new InputException(
                    space.place() + ": the space is too large to number its designs. List fewer choices");
        }
        if (size == 0) {
            throw new InputException(
                    space.place() + ": these choices leave no legal design: " + String.join("; ", ruledOut.keySet()));
        }
    }

    /** For each gene, its options if anything depends on it, and otherwise just FREE. */
    private List<List<Integer>> decisiveOptions() {
        Set<String> slots = new HashSet<>();
        List<Entry> entries = new ArrayList<>(space.units());
        for (int gene = 0; gene < genes.size(); gene++) {
            for (int option = 0; option < options.get(gene).size(); option++) {
                Entry entry = entry(gene, option);
                entries.add(entry);
                if (!entry.needs().isEmpty() || !entry.uses().isEmpty()) {
                    slots.add(Use.slotOf(genes.get(gene)));
                }
            }
        }
        for (Entry entry : entries) {
            entry.needs().forEach(rule -> slots.add(rule.slot()));
            entry.uses().forEach(use -> use.when().ifPresent(rule -> slots.add(rule.slot())));
        }
        List<List<Integer>> decisive = new ArrayList<>();
        long combinations = 1;
        for (int gene = 0; gene < genes.size(); gene++) {
            decisive.add(
                    slots.contains(Use.slotOf(genes.get(gene)))
                            ? IntStream.range(0, options.get(gene).size())
                                    .boxed()
                                    .toList()
                            : List.of(Family.FREE));
            combinations *= decisive.get(gene).size();
            if (combinations > MAX_FAMILIES) {
                throw new ArithmeticException();
            }
        }
        return decisive;
    }

    private void consider(int unitIndex, List<Integer> fixed) {
        Entry unit = space.units().get(unitIndex);
        Function<String, Entry> chosen = key -> gene(key) < 0
                ? space.catalog().slot(key).fallback()
                : entry(gene(key), Math.max(0, fixed.get(gene(key))));
        List<Use> uses = Wiring.of(unit, chosen);
        Set<Integer> used = uses.stream().map(use -> gene(use.key())).collect(Collectors.toSet());
        List<Integer> pattern = new ArrayList<>();
        long members = 1;
        for (int gene = 0; gene < genes.size(); gene++) {
            if (!used.contains(gene) && fixed.get(gene) > 0) {
                return; // The same designs as with this gene at its first option.
            }
            pattern.add(used.contains(gene) ? fixed.get(gene) : Family.UNUSED);
            members = Math.multiplyExact(
                    members,
                    pattern.get(gene) == Family.FREE ? options.get(gene).size() : 1);
        }
        Optional<String> broken = Wiring.brokenRule(unit, uses, chosen);
        if (broken.isPresent()) {
            ruledOut.merge(
                    broken.get(), Math.multiplyExact(members, space.formats().size()), Math::addExact);
        } else {
            families.add(new Family(unitIndex, List.copyOf(pattern), uses, members));
        }
    }

    /** The gene that decides a slot or a place. */
    public int gene(String key) {
        int own = genes.indexOf(key);
        return own >= 0 ? own : genes.indexOf(Use.slotOf(key));
    }

    private Entry entry(int gene, int option) {
        return space.catalog()
                .slot(genes.get(gene))
                .choice(options.get(gene).get(option).type());
    }

    public Space space() {
        return space;
    }

    /** The number of legal designs, counting all the structures that can evolve at one point as one. */
    public long size() {
        return size;
    }

    /** Whether some structure is left to the search, so that the designs cannot be listed. */
    public boolean evolves() {
        return families.stream()
                .anyMatch(family -> IntStream.range(0, genes.size())
                        .anyMatch(gene -> IntStream.range(0, optionCount(gene))
                                .filter(option -> family.options().get(gene) == Family.FREE
                                        || family.options().get(gene) == option)
                                .anyMatch(option -> !options.get(gene)
                                        .get(option)
                                        .open(entry(gene, option))
                                        .isEmpty())));
    }

    /** How many combinations each rule removed. */
    public Map<String, Long> ruledOut() {
        return Collections.unmodifiableMap(ruledOut);
    }

    public List<Family> families() {
        return Collections.unmodifiableList(families);
    }

    public int geneCount() {
        return genes.size();
    }

    public int optionCount(int gene) {
        return options.get(gene).size();
    }

    /** The design with this number. Those of one format are neighbours, since they share their operands. */
    public Point point(long index) {
        Objects.checkIndex(index, size);
        long perFormat = starts[families.size()];
        int found = Arrays.binarySearch(starts, index % perFormat);
        int at = found >= 0 ? found : -found - 2;
        long rest = index % perFormat - starts[at];
        Family family = families.get(at);
        List<Integer> picks = new ArrayList<>();
        for (int gene = 0; gene < genes.size(); gene++) {
            int fixed = family.options().get(gene);
            picks.add(fixed == Family.FREE ? (int) (rest % optionCount(gene)) : Math.max(0, fixed));
            rest /= fixed == Family.FREE ? optionCount(gene) : 1;
        }
        return new Point(family, space.formats().get((int) (index / perFormat)), picks);
    }

    /** The design at a point. Its structures are as the space gave them: open, or not yet fitted to their sizes. */
    public Design design(Point point) {
        Map<String, Choice> choices = new LinkedHashMap<>();
        for (Use use : point.family().uses()) {
            int gene = gene(use.key());
            Choice choice = options.get(gene).get(point.options().get(gene));
            choices.putIfAbsent(use.slot(), choice);
            choices.put(use.key(), choice);
        }
        return Design.of(
                space.catalog(), space.units().get(point.family().unit()).name(), point.format(), choices);
    }
}
