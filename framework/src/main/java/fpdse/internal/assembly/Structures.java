package fpdse.internal.assembly;

import static java.util.Objects.requireNonNull;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import fpdse.internal.catalog.Catalog;
import fpdse.internal.catalog.Entry;
import fpdse.internal.catalog.Use;
import fpdse.internal.space.Choice;
import fpdse.internal.space.Design;
import fpdse.internal.space.Wiring;
import fpdse.plugin.Parameter;
import fpdse.plugin.Structure;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Fills in and fits the structures of a design, whose sizes only its assembly can tell. Safe on many threads. */
public final class Structures {
    /** Supplies the genes of a structure that the space left open. */
    public interface Filler {
        /** The locus is {@code key.parameter}. */
        String genes(String locus, Structure structure, int size);
    }

    private interface Spelling {
        String of(String locus, Structure structure, @Nullable String present);
    }

    private final Catalog catalog;
    private final Cache<String, Map<String, Integer>> sizes =
            CacheBuilder.newBuilder().maximumSize(10_000).build();

    public Structures(Catalog catalog) {
        this.catalog = catalog;
    }

    public boolean hasAny(Design design) {
        return design.choices().entrySet().stream()
                .anyMatch(e -> !structureParameters(e.getKey(), e.getValue()).isEmpty());
    }

    private List<Parameter> structureParameters(String key, Choice choice) {
        return catalog.slot(key).choice(choice.type()).parameters().stream()
                .filter(p -> p.kind() == Parameter.Kind.STRUCTURE)
                .toList();
    }

    /** The design with each structure in its one spelling for the size of its place. */
    public Design complete(Design skeleton, Filler filler) {
        if (!hasAny(skeleton)) {
            return skeleton;
        }
        Map<String, Integer> asked = sizes.asMap().computeIfAbsent(skeleton.id(), id -> probe(skeleton));
        return respell(skeleton, (locus, structure, fixed) -> {
            int size = asked.getOrDefault(locus, 1);
            return structure.fit(fixed != null ? fixed : filler.genes(locus, structure, size), size);
        });
    }

    /** A complete design with these genes, by locus, exactly as they are written. */
    public Design withGenes(Design design, Map<String, String> genes) {
        return respell(design, (locus, structure, own) -> genes.getOrDefault(locus, requireNonNull(own)));
    }

    private Design respell(Design skeleton, Spelling spelling) {
        Map<String, Choice> choices = new LinkedHashMap<>(skeleton.choices());
        Set<String> slotsDone = new HashSet<>();
        for (Use use : Wiring.of(catalog.unit(skeleton.unit()), key -> chosen(catalog, skeleton, key))) {
            Choice choice = requireNonNull(skeleton.choices().get(use.key()));
            for (Parameter parameter : structureParameters(use.key(), choice)) {
                choice = choice.with(
                        parameter.name(),
                        spelling.of(
                                use.key() + "." + parameter.name(),
                                Entry.structureOf(parameter),
                                choice.parameters().get(parameter.name())));
            }
            choices.put(use.key(), choice);
            if (slotsDone.add(use.slot())) {
                choices.put(use.slot(), choice);
            }
        }
        return Design.of(catalog, skeleton.unit(), skeleton.format(), choices, skeleton.settings());
    }

    static Entry chosen(Catalog catalog, Design design, String key) {
        Choice choice = design.choices().get(key);
        return choice == null ? catalog.slot(key).fallback() : catalog.chosen(key, choice.type(), choice.parameters());
    }

    private Map<String, Integer> probe(Design skeleton) {
        try {
            return Assembly.of(catalog, skeleton).sizes();
        } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
            Assemblies.rethrowOutOfMemory(e);
            // Its evaluation will meet the same exception, and record it.
            return Map.of();
        }
    }
}
