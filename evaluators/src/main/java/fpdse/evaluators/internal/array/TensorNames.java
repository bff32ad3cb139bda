package fpdse.evaluators.internal.array;

import fpdse.internal.text.Names;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Words the messages on tensors' names. A model has hundreds, so only a few are shown. */
final class TensorNames {
    private static final int SHOWN = 5;

    /** Longer than any real name. It bounds a message, and the work of comparing. */
    private static final int MAX_LENGTH = 200;

    private TensorNames() {}

    static String unnamed(String key, Collection<String> names) {
        return "it holds " + names.size() + " tensors, so the workload needs \"" + key + "\". Name one of: "
                + Names.list(names.stream().limit(SHOWN).map(TensorNames::shown).toList())
                + (names.size() > SHOWN ? ", and " + (names.size() - SHOWN) + " more" : "");
    }

    static String unknown(String typed, Collection<String> names) {
        if (names.size() <= SHOWN) {
            return Names.unknown(typed, "tensor of this file", names);
        }
        String folded = Names.fold(shown(typed));
        List<String> nearest = names.stream()
                .map(TensorNames::shown)
                .map(name -> Map.entry(name, distance(folded, Names.fold(name))))
                .sorted(Comparator.comparingInt(Map.Entry::getValue))
                .limit(SHOWN)
                .map(Map.Entry::getKey)
                .toList();
        return quote(typed) + " is not a tensor of this file. The nearest of its " + names.size() + " are: "
                + Names.list(nearest);
    }

    /** Names that contain the typed one come first, as when a prefix such as "model." was left out. */
    private static int distance(String typed, String name) {
        return LevenshteinDistance.getDefaultInstance().apply(typed, name) + (name.contains(typed) ? 0 : MAX_LENGTH);
    }

    /** Whole, unlike {@link Names#quote}, since names often differ only at their end. */
    static String quote(String name) {
        return '"' + shown(name) + '"';
    }

    private static String shown(String name) {
        return name.substring(0, Math.min(name.length(), MAX_LENGTH)).replaceAll("\\p{Cntrl}", "?");
    }
}
