package fpdse.internal.space;

import java.util.Locale;

/** The ways to pick the next designs. */
public enum Strategy {
    GENETIC,
    EXHAUSTIVE,
    RANDOM;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
