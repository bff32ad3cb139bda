package fpdse.internal.registration;

import java.net.URL;
import java.util.Set;

/** One thing that a plug-in adds. */
public sealed interface Registration {
    /** What a class is registered as. */
    enum Role {
        UNIT,
        COMPONENT,
        WORKLOAD,
        EVALUATOR,
        OPTIONAL_EVALUATOR
    }

    /** A class that carries its own description. */
    record OfClass(Role role, Class<?> type) implements Registration {}

    /** A named Liberty file. */
    record OfLibrary(String name, URL file) implements Registration {}

    /** Standard cells or a family of FPGAs, with the hardware that it has. Only the built-in evaluators add one. */
    record OfTarget(String name, String summary, Set<String> hardware) implements Registration {}
}
