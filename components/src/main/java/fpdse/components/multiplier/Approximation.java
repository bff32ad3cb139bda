package fpdse.components.multiplier;

import java.math.BigInteger;

/**
 * How far a core's integer result may be from the true one. Its unit is then scored, and is faulty only outside that bound.
 *
 * @param error the largest difference, either way
 * @param staysInRange whether the result always fits the width of a product, and has one of its two top bits set where both
 *     factors have theirs. If not, the unit spends gates on clamping it
 */
public record Approximation(BigInteger error, boolean staysInRange) {
    /** That of a core that gives the true result. */
    public static final Approximation EXACT = new Approximation(BigInteger.ZERO, true);

    /** Whether the core always gives the true result. */
    public boolean isExact() {
        return error.signum() == 0;
    }
}
