package fpdse.internal.run;

import fpdse.internal.assembly.Evaluation;
import java.nio.file.Path;

/** Follows a run, and may stop it. All calls come from the thread that started the run. */
public interface Watcher {
    String SEARCH = "search";
    String VERIFY = "verify";
    String CONFIRM = "confirm";
    String COMPARE = "compare";

    /** A stage begins, in which {@code done} of at most {@code total} designs are on record already. */
    default void began(String stage, Path folder, long done, long total) {}

    default void recorded(Evaluation evaluation) {}

    default void frontIs(int size) {}

    default void note(String text) {}

    /** Asked often. Once true, the run writes what it has and ends. */
    default boolean stopping() {
        return false;
    }
}
