package fpdse.internal.search;

import static java.util.Objects.requireNonNull;

import fpdse.internal.space.Design;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Remembers the facts of the designs that were built last, so that a candidate that comes up again is not built again. */
final class Previews {
    /** How many designs are remembered, at about 200 bytes each. */
    private static final int MEMORY = 50_000;

    private final DesignBuilder builder;

    /** By id, oldest first. */
    private final Map<String, Optional<NetlistFacts>> known = new LinkedHashMap<>();

    Previews(DesignBuilder builder) {
        this.builder = builder;
    }

    /** The facts of each design, or none where it cannot be built. */
    List<Optional<NetlistFacts>> of(List<Design> designs) {
        prepare(designs);
        return designs.stream()
                .map(design -> requireNonNull(known.get(design.id())))
                .toList();
    }

    /** Builds those that are not known, all at once. */
    void prepare(List<Design> designs) {
        Iterator<String> oldest = known.keySet().iterator();
        while (known.size() > MEMORY) {
            oldest.next();
            oldest.remove();
        }
        Set<String> asked = new HashSet<>();
        List<Design> missing = designs.stream()
                .filter(design -> !known.containsKey(design.id()) && asked.add(design.id()))
                .toList();
        if (!missing.isEmpty()) {
            List<Optional<NetlistFacts>> facts = builder.preview(missing);
            for (int i = 0; i < missing.size(); i++) {
                known.put(missing.get(i).id(), facts.get(i));
            }
        }
    }
}
