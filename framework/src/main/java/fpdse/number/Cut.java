package fpdse.number;

import java.util.stream.Stream;

/** How a term's magnitude loses its low bits before it is added. */
public final class Cut {
    /** Toward zero. */
    public static final Cut TRUNCATE = new Cut("truncate");

    /** To nearest, with ties away from zero. */
    public static final Cut NEAREST = new Cut("nearest");

    /** To nearest, with ties to even. */
    public static final Cut EVEN = new Cut("even");

    private final String name;

    private Cut(String name) {
        this.name = name;
    }

    /** The one that a space calls so. */
    public static Cut named(String name) {
        return Stream.of(TRUNCATE, NEAREST, EVEN)
                .filter(cut -> cut.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(name + " is not a cut"));
    }

    /** To a multiple of 2<sup>power</sup>. */
    Exact apply(Exact value, int power) {
        if (equals(TRUNCATE)) {
            return value.truncated(power);
        }
        Exact raised = value.plus(Exact.of(value.signum(), power - 1));
        return raised.truncated(equals(EVEN) && raised.isMultipleOf(power) ? power + 1 : power);
    }

    @Override
    public String toString() {
        return name;
    }
}
