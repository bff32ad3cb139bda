package fpdse.evaluators.internal.accuracy;

import fpdse.number.Encoding;
import fpdse.number.Exact;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The exact results of some samples in one encoding, worked out once for all the designs that share it. For each it keeps
 * the two words on either side and the error of each, so that scoring a correctly rounded result takes two comparisons.
 */
final class Targets {
    /** Caps the power of a ULP over a real result, so that sums of relative errors stay finite. */
    private static final int MAX_RELATIVE_POWER = 900;

    /**
     * One sample. It is flat, since scoring reads every field of every sample for each design.
     *
     * @param nearest the word nearest to the exact result
     * @param nearestError its error, in ULPs
     * @param other the neighbour on the other side; the nearest again if that is exact, or there is none
     * @param sign that of the exact result; 0 if the error has no size in ULPs: on a zero, an underflow or a saturation
     * @param ulpPower the power of two that is one ULP
     * @param ulp one ULP, over 2<sup>scale</sup>
     * @param exact the exact result of the encoded operands, over 2<sup>scale</sup>
     * @param offset that less the real-valued result, over 2<sup>scale</sup>
     * @param relativeUlp one ULP, over the real-valued result; NaN where that is 0
     * @param relativeOffset the offset, over the real-valued result
     */
    private record Target(
            long nearest,
            double nearestError,
            long other,
            double otherError,
            int sign,
            int ulpPower,
            double ulp,
            double exact,
            double offset,
            double relativeUlp,
            double relativeOffset) {}

    /** Gives the exact result of a sample again, for the results that are neither neighbour. */
    private final IntFunction<Exact> exactOf;

    private final Encoding encoding;
    private final long first;

    /** The binade of the largest real result. Values are kept over that power of two, so that their squares fit a double. */
    private final int scale;

    /** Null for a sample that has no result, such as the root of a negative number. */
    private final @Nullable Target[] targets;

    private final SumOfSquares realResults;
    private final SumOfSquares exactResults;

    final SampleCounts counts = new SampleCounts();

    /** {@code first} is the index of sample 0 in its scenario. A sample that is not {@link #set} is left out. */
    Targets(Encoding encoding, long first, Exact[] reals, IntFunction<Exact> exactOf) {
        this.encoding = encoding;
        this.first = first;
        this.exactOf = exactOf;
        scale = Stream.of(reals)
                .filter(real -> real.signum() != 0)
                .mapToInt(Exact::binade)
                .max()
                .orElse(0);
        targets = new Target[reals.length];
        realResults = new SumOfSquares(scale);
        exactResults = new SumOfSquares(scale);
        counts.samples = reals.length;
    }

    /**
     * Works out one sample. Returns false if its result overflows.
     *
     * @param yardstick the value whose ULP the error is measured in; 0 only if the exact result is
     */
    boolean set(int i, Exact real, Exact exact, Exact yardstick) {
        long nearest = encoding.encode(exact);
        if (!encoding.isFinite(nearest)) {
            return false;
        }
        int ulpPower = yardstick.signum() == 0 ? scale : encoding.ulp(yardstick);
        Exact miss = exact.signum() == 0 ? Exact.ZERO : encoding.decode(nearest).minus(exact);
        long other = otherNeighbour(nearest, exact, miss);
        double nearestError = miss.over(ulpPower);
        double otherError = other == nearest ? nearestError : error(other, exact, ulpPower);
        int sign = countOutOfRange(real, exact) ? 0 : exact.signum();
        if (sign != 0 && Math.abs(nearestError) == 0.5 && miss.isMultipleOf(ulpPower - 1)) {
            counts.ties++;
        }

        // The real result may lie beyond a double's range, so it divides as a significand and a power of two.
        Exact offset = exact.minus(real);
        int binade = real.signum() == 0 ? 0 : real.binade();
        double significand = real.signum() == 0 ? Double.NaN : real.over(binade);
        double relativeUlp = yardstick.signum() == 0
                ? 0 / significand
                : Math.scalb(1 / significand, Math.min(ulpPower - binade, MAX_RELATIVE_POWER));
        targets[i] = new Target(
                nearest,
                nearestError,
                other,
                otherError,
                sign,
                ulpPower,
                Math.scalb(1.0, ulpPower - scale),
                exact.over(scale),
                offset.over(scale),
                relativeUlp,
                offset.over(binade) / significand);
        realResults.add(real.over(scale), first + i);
        exactResults.add(exact.over(scale), first + i);
        return true;
    }

    /** Words of one sign are in the order of their magnitudes, so it is the next word down if the nearest overshoots. */
    private long otherNeighbour(long nearest, Exact exact, Exact miss) {
        long next = nearest + (miss.signum() == exact.signum() ? -1 : 1);
        boolean exists = miss.signum() != 0
                && encoding.isFinite(next)
                && encoding.format().isNegative(next) == (exact.signum() < 0);
        return exists ? next : nearest;
    }

    private double error(long word, Exact exact, int ulpPower) {
        return encoding.decode(word).minus(exact).over(ulpPower);
    }

    /** Counts a result that underflows or saturates, and says whether this one does. */
    private boolean countOutOfRange(Exact real, Exact exact) {
        if (exact.signum() == 0 ? real.signum() != 0 && isBelowRange(real) : encoding.flushes(exact)) {
            counts.underflows++;
            return true;
        }
        if (exact.signum() != 0 && encoding.saturates(exact)) {
            counts.saturations++;
            return true;
        }
        return false;
    }

    private boolean isBelowRange(Exact real) {
        long code = encoding.encode(real);
        return encoding.isFinite(code) && encoding.decode(code).signum() == 0;
    }

    /**
     * Measures results. Each that is not finite, is neither neighbour or is beyond the bound is put to {@code objection}, and
     * the first answer from that ends the scoring.
     */
    ErrorStatistics score(long[] results, double bound, IntFunction<Optional<ErrorStatistics>> objection) {
        ErrorStatistics errors = new ErrorStatistics(scale);
        // Indexed by the sign plus one. Signs are random, so a branch on them would be slow.
        long[] count = new long[3];
        double[] sum = new double[3];
        double[] squares = new double[3];
        for (int i = 0; i < targets.length; i++) {
            Target target = targets[i];
            if (target == null) {
                continue;
            }
            long result = results[i];
            boolean neighbour = result == target.nearest() || result == target.other();
            double error = result == target.nearest() ? target.nearestError() : target.otherError();
            if (!neighbour || Math.abs(error * target.sign()) > bound) {
                Optional<ErrorStatistics> failure = objection.apply(i);
                if (failure.isPresent()) {
                    return failure.get();
                }
                error = error(result, exactOf.apply(i), target.ulpPower());
            }
            count[target.sign() + 1]++;
            sum[target.sign() + 1] += error;
            squares[target.sign() + 1] += error * error;
            tally(errors, target, error);
        }
        errors.negative = new Moments(count[0], sum[0], squares[0]);
        errors.positive = new Moments(count[2], sum[2], squares[2]);
        errors.counts.absorb(counts);
        errors.realResults.absorb(realResults);
        errors.exactResults.absorb(exactResults);
        return errors;
    }

    /** Adds one error, given in ULPs, to the figures against the exact and against the real-valued result. */
    private static void tally(ErrorStatistics errors, Target target, double error) {
        if (target.sign() != 0) {
            errors.worst = Math.abs(error) > errors.worst ? Math.abs(error) : errors.worst;
            errors.histogram.add(error * target.sign());
        }
        double againstExact = error * target.ulp();
        double againstReal = againstExact + target.offset();
        errors.exactErrors.add(againstExact, 0);
        errors.realErrors.add(againstReal, 0);
        errors.exactGain.add(againstExact, target.exact());
        errors.realGain.add(againstReal, target.exact() - target.offset());
        if (!Double.isNaN(target.relativeUlp())) {
            errors.relative.add(Math.abs(error * target.relativeUlp() + target.relativeOffset()));
        }
    }
}
