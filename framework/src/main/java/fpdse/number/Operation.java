package fpdse.number;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The operations whose results are sums and products. {@link Operator} is the general form. */
public enum Operation implements Operator {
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

    @Override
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
    public Optional<Exact> ideal(Exact a, Exact b, Exact c) {
        return Optional.of(apply(a, b, c));
    }

    @Override
    public Set<String> controls() {
        return this == SUB ? Set.of("sub") : this == MUL || this == FMA ? Set.of("mult") : Set.of();
    }

    /** The operator itself, if it is one of these. It throws {@link IllegalStateException} for any other. */
    public static Operation of(Operator operator) {
        return Released.operation(operator);
    }

    /** An operator as a workload sees it: itself if it is one of these, and else the product that has as many operands. */
    public static Operation standingFor(Operator operator) {
        return Released.standIn(operator);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
