package fpdse.number;

import java.util.Locale;

/** What a unit can be asked to compute. */
public enum Operation {
    ADD(2),
    SUB(2),
    MUL(2),
    SQUARE(1),
    /** a × b + c. */
    FMA(3);

    private final int operands;

    Operation(int operands) {
        this.operands = operands;
    }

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
