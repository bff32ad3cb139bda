package fpdse.number;

import java.math.BigInteger;

/**
 * How far an approximate unit's integer products and squares may be off, in units of their last bit.
 *
 * @param product the bound on the multiplier's error
 * @param square the bound on the squarer's error
 */
public record CoreError(BigInteger product, BigInteger square) {
    /** That of a unit whose cores are exact. */
    public static final CoreError NONE = new CoreError(BigInteger.ZERO, BigInteger.ZERO);

    /** As a value, where the factors' last bits together weigh 2<sup>power</sup>. */
    Exact of(Operation operation, int power) {
        return switch (operation) {
            case ADD, SUB -> Exact.ZERO;
            case SQUARE -> Exact.of(square, power);
            case MUL, FMA -> Exact.of(product, power);
        };
    }
}
