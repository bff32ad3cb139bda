package fpdse.evaluators.internal.liberty;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a library says that is not applied, or leaves to be guessed. Each kind is told once, where it first occurs. */
final class Warnings {
    // These two kinds also explain why a library lacks a cell that is needed.
    static final String FAULTY_FLIP_FLOP = "flip-flop";
    static final String FAULTY_GATE = "gate";

    private final Map<String, String> byKind = new LinkedHashMap<>();

    void add(String kind, String place, String text) {
        byKind.putIfAbsent(kind, place + ": " + text);
    }

    Optional<String> of(String kind) {
        return Optional.ofNullable(byKind.get(kind));
    }

    List<String> lines() {
        return List.copyOf(byKind.values());
    }
}
