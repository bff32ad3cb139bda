package fpdse.evaluators.internal.accuracy;

import fpdse.number.Encoding;
import fpdse.number.Exact;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * The exact results of some samples in one encoding, worked out once for all the designs that share it. For each it keeps
 * the two words on either side and the error of each, so that scoring a correctly rounded result takes two comparisons.
 */
final class Targets {
    /** Gives the exact result of a sample again, for the results that are neither neighbour. */
    private final IntFunction<Exact> exactOf;

    private final Encoding encoding;
    private final long first;
    private final int scale;
    private final long[] nearest;
    private final long[] other;
    private final double[] nearestError;
    private final double[] otherError;

    /** 1 or -1 as the exact result's sign; 0 if the error has no size in ULPs: on a zero, an underflow or a saturation. */
    private final byte[] side;

    /** The power of two that is one ULP. */
    private final int[] powers;

    /** Over 2<sup>scale</sup>: one ULP, the exact result, and that less the real-valued one. */
    private final double[] ulp;

    private final double[] exactValue;
    private final double[] offset;

    /** One ULP, and that same difference, over the real-valued result; NaN where that is 0. */
    private final double[] relativeUlp;

    private final double[] relativeOffset;
    private final SumOfSquares realResults;
    private final SumOfSquares exactResults;

    final SampleCounts counts = new SampleCounts();

    /** The first is the index of sample 0 in its scenario. */
    Targets(Encoding encoding, long first, Exact[] reals, IntFunction<Exact> exactOf) {
        this.encoding = encoding;
        this.first = first;
        this.exactOf = exactOf;
        int size = reals.length;
        scale = Stream.of(reals)
                .filter(real -> real.signum() != 0)
                .mapToInt(Exact::binade)
                .max()
                .orElse(0);
        nearest = new long[size];
        other = new long[size];
        nearestError = new double[size];
        otherError = new double[size];
        side = new byte[size];
        powers = new int[size];
        ulp = new double[size];
        exactValue = new double[size];
        offset = new double[size];
        relativeUlp = new double[size];
        relativeOffset = new double[size];
        realResults = new SumOfSquares(scale);
        exactResults = new SumOfSquares(scale);
        counts.samples = size;
    }

    /**
     * Returns false if the result overflows.
     *
     * @param yardstick the value whose ULP the error is measured in; 0 only if the exact result is
     */
    boolean set(int i, Exact real, Exact exact, Exact yardstick) {
        nearest[i] = encoding.encode(exact);
        if (!encoding.isFinite(nearest[i])) {
            return false;
        }
        int power = yardstick.signum() == 0 ? scale : encoding.ulp(yardstick);
        powers[i] = power;
        ulp[i] = Math.scalb(1.0, power - scale);
        Exact conversion = exact.minus(real);
        offset[i] = conversion.over(scale);
        int binade = real.signum() == 0 ? 0 : real.binade();
        double significand = real.signum() == 0 ? Double.NaN : real.over(binade);
        relativeUlp[i] =
                yardstick.signum() == 0 ? 0 / significand : Math.scalb(1 / significand, Math.min(power - binade, 900));
        relativeOffset[i] = conversion.over(binade) / significand;
        realResults.add(real.over(scale), first + i);
        exactValue[i] = exact.over(scale);
        exactResults.add(exactValue[i], first + i);
        other[i] = nearest[i];
        if (exact.signum() == 0) {
            counts.underflows += real.signum() != 0 && isBelowRange(real) ? 1 : 0;
            return true;
        }
        Exact miss = encoding.decode(nearest[i]).minus(exact);
        nearestError[i] = miss.over(power);
        otherError[i] = nearestError[i];
        long beyond = nearest[i] + (miss.signum() == exact.signum() ? -1 : 1);
        if (miss.signum() != 0
                && encoding.isFinite(beyond)
                && encoding.format().isNegative(beyond) == (exact.signum() < 0)) {
            other[i] = beyond;
            otherError[i] = encoding.decode(beyond).minus(exact).over(power);
        }
        if (encoding.flushes(exact)) {
            counts.underflows++;
        } else if (encoding.saturates(exact)) {
            counts.saturations++;
        } else {
            side[i] = (byte) exact.signum();
            counts.ties += isTie(i) && miss.isMultipleOf(power - 1) ? 1 : 0;
        }
        return true;
    }

    private boolean isBelowRange(Exact real) {
        long code = encoding.encode(real);
        return encoding.isFinite(code) && encoding.decode(code).signum() == 0;
    }

    private boolean isTie(int i) {
        return Math.abs(nearestError[i]) == 0.5;
    }

    /**
     * Measures results. Each that is not finite, is neither neighbour or is beyond the bound is put to {@code objection}, and
     * the first answer from that ends the scoring.
     */
    ErrorStatistics score(long[] results, double bound, IntFunction<Optional<ErrorStatistics>> objection) {
        ErrorStatistics errors = new ErrorStatistics(scale);
        // By the sign of the exact result: negative, none, positive. Signs are random, so a branch on them would be
        // slow.
        long[] count = new long[3];
        double[] sum = new double[3];
        double[] squares = new double[3];
        for (int i = 0; i < side.length; i++) {
            long result = results[i];
            boolean neighbour = result == nearest[i] || result == other[i];
            double error = result == nearest[i] ? nearestError[i] : otherError[i];
            if (!neighbour || Math.abs(error * side[i]) > bound) {
                Optional<ErrorStatistics> failure = objection.apply(i);
                if (failure.isPresent()) {
                    return failure.get();
                }
                error = encoding.decode(result).minus(exactOf.apply(i)).over(powers[i]);
            }
            count[side[i] + 1]++;
            sum[side[i] + 1] += error;
            squares[side[i] + 1] += error * error;
            if (side[i] != 0) {
                errors.worst = Math.abs(error) > errors.worst ? Math.abs(error) : errors.worst;
                errors.histogram.add(error * side[i]);
            }
            errors.exactErrors.add(error * ulp[i], 0);
            errors.realErrors.add(error * ulp[i] + offset[i], 0);
            errors.exactGain.add(error * ulp[i], exactValue[i]);
            errors.realGain.add(error * ulp[i] + offset[i], exactValue[i] - offset[i]);
            if (!Double.isNaN(relativeUlp[i])) {
                errors.relative.add(Math.abs(error * relativeUlp[i] + relativeOffset[i]));
            }
        }
        errors.negative = new Moments(count[0], sum[0], squares[0]);
        errors.positive = new Moments(count[2], sum[2], squares[2]);
        errors.counts.absorb(counts);
        errors.realResults.absorb(realResults);
        errors.exactResults.absorb(exactResults);
        return errors;
    }
}
