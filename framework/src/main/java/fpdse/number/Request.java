package fpdse.number;

/** What stands on a unit's inputs for one operation. An input that its {@link Signature} lacks reads as 0. */
public interface Request {
    /** The {@link #operator} in the simple form. For one that is no {@link Operation}, it throws {@link IllegalStateException}. */
    Operation operation();

    /** What to compute. A dot product is an {@code FMA} of several terms. */
    default Operator operator() {
        return operation();
    }

    /** For a unit that {@linkplain Ports#accumulates accumulates}: the terms of the sum so far, which all its cycles brought. */
    default int terms() {
        return 1;
    }

    /** The mode that is asked for. A unit that lacks it uses {@link Signature#modeFor another}. */
    Rounding mode();

    /** The word of {@code a} for one term, from 0. A scalar unit has only term 0. */
    long a(int term);

    /** The word of {@code b} for one term, from 0. */
    long b(int term);

    /** The addend's word, in the result's format. */
    long c();

    /** The scale of the words of {@code a}. */
    long scaleA();

    /** The scale of the words of {@code b}. */
    long scaleB();

    /** The word on the input {@code random}. */
    long random();

    /** An operation on plain operands. */
    static Request of(Operation operation, Rounding mode, long a, long b, long c) {
        return new ScalarRequest(operation, mode, a, b, c);
    }

    /** Any operation on plain operands. */
    static Request of(Operator operator, Rounding mode, long a, long b, long c) {
        return new ScalarRequest(operator, mode, a, b, c);
    }
}
