package fpdse.internal.space;

import com.google.common.collect.Lists;
import fpdse.internal.catalog.Entry;
import fpdse.internal.catalog.Naming;
import fpdse.internal.catalog.Use;
import fpdse.plugin.Imported;
import fpdse.plugin.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Counts and numbers the legal designs of a space. A gene is one key of {@link Space#components} or, after those, of {@link Space#settings}. */
public final class DesignSpace {
    private static final int MAX_FAMILIES = 200_000;

    /** Sets a setting's gene apart from a plug-in's slot of the same name. */
    private static final String SETTING = ":";

    private final Space space;
    private final List<String> genes;
    private final List<List<Choice>> options;
    private final Demands demands;

    /** The slots in which a demand rules out some choice. */
    private final Set<String> contested;

    private final List<Family> families = new ArrayList<>();
    private final Map<String, Long> ruledOut = new LinkedHashMap<>();

    /** The families that one format has, and the number of designs that come before each, with their total at the end. */
    private static final class Layer {
        final List<Family> families;
        final long[] starts;

        Layer(List<Family> families) {
            this.families = families;
            this.starts = new long[families.size() + 1];
            for (int i = 0; i < families.size(); i++) {
                starts[i + 1] = Math.addExact(starts[i], families.get(i).size());
            }
        }
    }

    private final List<Layer> layers = new ArrayList<>();

    /** The number of designs that come before each format. */
    private final long[] starts;

    private final int componentGenes;
    private final long size;

    public DesignSpace(Space space) {
        this.space = space;
        this.componentGenes = space.components().size();
        this.genes = Stream.concat(
                        space.components().keySet().stream(),
                        space.settings().keySet().stream().map(key -> SETTING + key))
                .toList();
        this.options = Stream.concat(
                        space.components().values().stream(),
                        space.settings().values().stream()
                                .map(values -> values.stream()
                                        .map(value -> new Choice(value, new TreeMap<>()))
                                        .toList()))
                .toList();
        this.starts = new long[space.formats().size() + 1];
        List<Entry> entries = new ArrayList<>(space.units());
        for (int gene = 0; gene < componentGenes; gene++) {
            for (int option = 0; option < options.get(gene).size(); option++) {
                entries.add(entry(gene, option));
            }
        }
        this.demands = new Demands(space, entries);
        this.contested = demands.contestedSlots();
        try {
            List<List<Integer>> decisive = decisiveOptions(entries);
            for (int unit = 0; unit < space.units().size(); unit++) {
                for (List<Integer> fixed : Lists.cartesianProduct(decisive)) {
                    consider(unit, fixed);
                }
            }
            Layer whole = new Layer(families);
            for (int format = 0; format < space.formats().size(); format++) {
                int at = format;
                List<Family> legal = families.stream()
                        .filter(family -> family.formats().get(at))
                        .toList();
                layers.add(legal.size() == families.size() ? whole : new Layer(legal));
                starts[format + 1] = Math.addExact(starts[format], layers.get(format).starts[legal.size()]);
            }
            size = starts[space.formats().size()];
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
    private List<List<Integer>> decisiveOptions(List<Entry> entries) {
        Set<String> slots = new HashSet<>(contested);
        for (int gene = 0; gene < componentGenes; gene++) {
            for (int option = 0; option < options.get(gene).size(); option++) {
                Entry entry = entry(gene, option);
                if (!entry.needs().isEmpty()
                        || (!contested.isEmpty() && !entry.demands().isEmpty())
                        || !entry.uses().isEmpty()
                        || entry.limit().isPresent()) {
                    slots.add(Use.slotOf(genes.get(gene)));
                }
            }
        }
        for (Entry entry : entries) {
            entry.needs().forEach(rule -> slots.add(rule.slot()));
            entry.uses().forEach(use -> use.when().ifPresent(rule -> slots.add(rule.slot())));
        }
        Settings.FORMATS.forEach(key -> slots.add(SETTING + key));
        if (space.hasLoops()) {
            Stream.of(Settings.STEPS_PER_CYCLE, Settings.STAGES, Settings.HANDSHAKE)
                    .forEach(key -> slots.add(SETTING + key));
        }
        if (!contested.isEmpty()
                || space.units().stream().anyMatch(Entry::imports)
                || entries.stream().anyMatch(entry -> entry.limit().isPresent())) {
            genes.stream()
                    .filter(gene -> gene.equals(SETTING + Settings.TERMS) || gene.contains("."))
                    .forEach(slots::add);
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
        Set<Integer> used = uses.stream().map(use -> gene(use.key())).collect(Collectors.toCollection(TreeSet::new));
        IntStream.range(componentGenes, genes.size())
                .filter(gene -> Settings.appliesTo(key(gene), unit))
                .forEach(used::add);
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
        PrecisionRules rules = new PrecisionRules(unit);
        Map<String, String> settings = new HashMap<>();
        for (int gene : used) {
            if (gene >= 0 && fixed.get(gene) >= 0) {
                Choice choice = options.get(gene).get(fixed.get(gene));
                if (gene < componentGenes) {
                    rules.add(entry(gene, fixed.get(gene)), choice);
                } else {
                    settings.put(key(gene), choice.type());
                }
            }
        }
        Settings.implyTerms(unit, settings);
        rules.add(unit, Settings.unit(unit, settings));
        rules.add(types -> Settings.ruleOutLoop(unit, settings));
        if (unit.imports()) {
            rules.add(
                    space.catalog().imports().get(settings.getOrDefault(unit.name() + "." + Imported.SOURCE, ""))
                            ::ruleOut);
        }
        addDemands(unit, uses, fixed, rules);
        BitSet formats = new BitSet();
        for (int format = 0; format < space.formats().size(); format++) {
            Optional<String> reason = broken.isPresent()
                    ? broken
                    : rules.ruleOut(Settings.types(space.formats().get(format), settings));
            if (reason.isPresent()) {
                ruledOut.merge(reason.get(), members, Math::addExact);
            } else {
                formats.set(format);
            }
        }
        if (!formats.isEmpty()) {
            families.add(new Family(unitIndex, List.copyOf(pattern), uses, members, formats));
        }
    }

    /** Puts the demands of a unit and its components to the choices that it has in the contested slots. */
    private void addDemands(Entry unit, List<Use> uses, List<Integer> fixed, PrecisionRules rules) {
        if (contested.isEmpty()) {
            return;
        }
        List<Integer> decided = uses.stream()
                .map(use -> gene(use.key()))
                .filter(gene -> gene >= 0 && fixed.get(gene) >= 0)
                .distinct()
                .toList();
        List<Entry> owners = new ArrayList<>(List.of(unit));
        decided.forEach(gene -> owners.add(entry(gene, fixed.get(gene))));
        for (int gene : decided) {
            if (contested.contains(Use.slotOf(key(gene)))) {
                Choice choice = options.get(gene).get(fixed.get(gene));
                owners.forEach(owner -> rules.add(types -> demands.ruleOut(owner, key(gene), choice, types)));
            }
        }
    }

    private String key(int gene) {
        return genes.get(gene).substring(gene < componentGenes ? 0 : SETTING.length());
    }

    /** What a design has at a gene, if anything. It may come from another space. */
    public Optional<Choice> valueIn(Design design, int gene) {
        if (gene < componentGenes) {
            // A slot's own entry repeats its first place, which another gene may decide.
            String key = design.choices().keySet().stream()
                    .filter(place -> place.contains("@") && gene(place) == gene)
                    .findFirst()
                    .orElse(Use.slotOf(key(gene)));
            return Optional.ofNullable(design.choices().get(key));
        }
        String value = design.settings()
                .getOrDefault(
                        key(gene),
                        key(gene).equals(Settings.STAGES)
                                ? Settings.fallback(Settings.STAGES, isClocked())
                                : design.cell(Naming.PREFIX + key(gene)));
        return Optional.of(new Choice(value, new TreeMap<>()));
    }

    public List<Choice> options(int gene) {
        return options.get(gene);
    }

    private boolean isClocked() {
        return space.conditions().clockMhz() > 0;
    }

    /** The gene that decides a slot or a place. */
    public int gene(String key) {
        int own = genes.indexOf(key);
        return own >= 0 ? own : genes.indexOf(Use.slotOf(key));
    }

    private Entry entry(int gene, int option) {
        Choice choice = options.get(gene).get(option);
        return space.catalog().chosen(genes.get(gene), choice.type(), choice.parameters());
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
                .anyMatch(family -> IntStream.range(0, componentGenes)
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
        int format = lastAtMost(starts, index);
        Layer layer = layers.get(format);
        int at = lastAtMost(layer.starts, index - starts[format]);
        long rest = index - starts[format] - layer.starts[at];
        Family family = layer.families.get(at);
        List<Integer> picks = new ArrayList<>();
        for (int gene = 0; gene < genes.size(); gene++) {
            int fixed = family.options().get(gene);
            picks.add(fixed == Family.FREE ? (int) (rest % optionCount(gene)) : Math.max(0, fixed));
            rest /= fixed == Family.FREE ? optionCount(gene) : 1;
        }
        return new Point(family, space.formats().get(format), picks);
    }

    private static int lastAtMost(long[] rising, long value) {
        int found = Arrays.binarySearch(rising, value);
        int at = found >= 0 ? found : -found - 2;
        while (rising[at + 1] == value) {
            at++; // Past formats without any design.
        }
        return at;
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
        Entry unit = space.units().get(point.family().unit());
        Map<String, String> settings = new HashMap<>(Map.of(Settings.ENCODING, Formats.encoding(point.format())));
        for (int gene = componentGenes; gene < genes.size(); gene++) {
            if (Settings.appliesTo(key(gene), unit)) {
                settings.put(
                        key(gene),
                        options.get(gene).get(point.options().get(gene)).type());
            }
        }
        Settings.implyTerms(unit, settings);
        Settings.implyForLoop(unit, settings, isClocked());
        settings.entrySet()
                .removeIf(
                        gene -> Settings.isDefault(gene.getKey(), gene.getValue(), unit, point.format(), isClocked()));
        return Design.of(space.catalog(), unit.name(), point.format().format(), choices, settings);
    }
}
