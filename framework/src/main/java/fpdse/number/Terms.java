package fpdse.number;

/** Any operation as a sum of two signed terms, either of which may be infinite. A product is added to a zero of its sign. */
record Terms(Term left, Term right, boolean zeroTimesInfinity) {
    /** The value is 0 where the term is infinite. A NaN passes for infinite here. */
    record Term(boolean negative, boolean infinite, Exact value) {
        static Term of(Encoding words, long code) {
            boolean finite = words.isFinite(code);
            return new Term(words.format().isNegative(code), !finite, finite ? words.decode(code) : Exact.ZERO);
        }

        boolean isZero() {
            return !infinite && value.signum() == 0;
        }
    }

    static Terms of(Operation operation, Encoding words, long a, long b, long c) {
        Term x = Term.of(words, a);
        Term y = operation == Operation.SQUARE
                ? x
                : Term.of(words, operation == Operation.SUB ? b ^ words.format().signBit() : b);
        if (operation == Operation.ADD || operation == Operation.SUB) {
            return new Terms(x, y, false);
        }
        Term product = new Term(
                x.negative() != y.negative(),
                x.infinite() || y.infinite(),
                x.value().times(y.value()));
        Term addend = operation == Operation.FMA ? Term.of(words, c) : new Term(product.negative(), false, Exact.ZERO);
        return new Terms(product, addend, product.infinite() && (x.isZero() || y.isZero()));
    }

    boolean opposed() {
        return left.negative() != right.negative();
    }

    boolean infinite() {
        return left.infinite() || right.infinite();
    }

    boolean opposedInfinities() {
        return left.infinite() && right.infinite() && opposed();
    }

    boolean infinityIsNegative() {
        return !opposedInfinities() && (left.infinite() ? left : right).negative();
    }

    Exact sum() {
        return left.value().plus(right.value());
    }
}
