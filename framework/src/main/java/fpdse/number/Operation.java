package fpdse.number;

import java.util.Locale;

/** What a unit can be asked to compute. */
public enum Operation {
    /** a + b. */
    ADD(2),
    /** a - b. */
    SUB(2),
    /** a × b. */
    MUL(2),
    /** a × a. */
    SQUARE(1),
    /** a × b + c. */
    FMA(3);

    private final int operands;

    Operation(int operands) {
        this.operands = operands;
    }

    /** How many of a, b and c it reads, in that order. */
    public int operands() {
        return operands;
    }

    /** The unrounded result. Operands that the operation lacks are ignored. */
    public Exact apply(Exact a, Exact b, Exact c) {
        return switch (this) {
            case ADD -> a.plus(b);
            case SUB -> a.minus(b);
            case MUL -> a.times(b);
            case SQUARE -> a.times(a);
            case FMA -> a.times(b).plus(c);
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
