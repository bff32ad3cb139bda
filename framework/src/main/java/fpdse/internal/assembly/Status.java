package fpdse.internal.assembly;

import java.util.Locale;

/** What came of a design, from best to worst. */
public enum Status {
    OK,
    INFEASIBLE,
    FAULTY,
    FAILED;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
