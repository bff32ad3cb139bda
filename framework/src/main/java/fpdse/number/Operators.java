package fpdse.number;

import java.util.Optional;
import java.util.Set;

/** The built-in operations beside those of {@link Operation}. */
public final class Operators {
    /** a / b. */
    public static final Operator DIV = new Division();

    /** The square root of a. */
    public static final Operator SQRT = new SquareRoot();

    /** a, in the result's type. */
    public static final Operator CONVERT = new Conversion();

    private Operators() {}

    /** The class of {@link #DIV}, for an annotation. */
    public record Division() implements Operator {
        @Override
        public int operands() {
            return 2;
        }

        @Override
        public Optional<Exact> ideal(Exact a, Exact b, Exact c) {
            return b.signum() == 0 ? Optional.empty() : Optional.of(a.dividedBy(b));
        }

        @Override
        public String toString() {
            return "div";
        }
    }

    /** The class of {@link #SQRT}, for an annotation. */
    public record SquareRoot() implements Operator {
        @Override
        public int operands() {
            return 1;
        }

        @Override
        public Optional<Exact> ideal(Exact a, Exact b, Exact c) {
            return a.signum() < 0 ? Optional.empty() : Optional.of(a.squareRoot());
        }

        @Override
        public Set<String> controls() {
            return Set.of("root");
        }

        @Override
        public double admissible(double drawn) {
            return Math.abs(drawn);
        }

        @Override
        public String toString() {
            return "sqrt";
        }
    }

    /** The class of {@link #CONVERT}, for an annotation. */
    public record Conversion() implements Operator {
        @Override
        public int operands() {
            return 1;
        }

        @Override
        public Optional<Exact> ideal(Exact a, Exact b, Exact c) {
            return Optional.of(a);
        }

        @Override
        public String toString() {
            return "convert";
        }
    }
}
