package fpdse.number;

/**
 * A result word and its exception flags, which are 0 for a unit that has none.
 *
 * @param code the word
 * @param flags those that are raised, ORed together
 */
public record Result(long code, int flags) {
    /** The flag for a result that differs from the exact one. */
    public static final int INEXACT = 0x01;
    /** The flag for a result that is tiny and inexact. */
    public static final int UNDERFLOW = 0x02;
    /** The flag for a result that rounds to more than the largest number. */
    public static final int OVERFLOW = 0x04;
    /** The flag for an infinite result of finite operands, such as 1 / 0. */
    public static final int DIVISION_BY_ZERO = 0x08;

    /** The flag for an operation without a result, such as 0 × ∞, or with a signalling NaN. */
    public static final int INVALID = 0x10;
}
