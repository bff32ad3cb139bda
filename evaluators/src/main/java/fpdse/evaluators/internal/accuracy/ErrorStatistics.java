package fpdse.evaluators.internal.accuracy;

import fpdse.internal.assembly.Status;

/** One design's errors on some samples, in memory that does not grow with them. */
final class ErrorStatistics {
    final SampleCounts counts = new SampleCounts();
    final ErrorHistogram histogram = new ErrorHistogram();
    final RelativeErrors relative = new RelativeErrors();

    /** Against the results of the real-valued operands, and those results. */
    final SumOfSquares realErrors;

    final SumOfSquares realResults;

    /** Against the exact results of the encoded operands, and those results. */
    final SumOfSquares exactErrors;

    final SumOfSquares exactResults;

    final Gain realGain;
    final Gain exactGain;

    /** In ULPs, and then at the end of each sum. */
    Moments positive = Moments.NONE;

    Moments negative = Moments.NONE;
    Moments drift = Moments.NONE;
    double worst;

    /** Why the design is faulty or infeasible, if it is. The other figures then mean nothing. */
    Status status = Status.OK;

    String reason = "";

    ErrorStatistics(int scale) {
        realErrors = new SumOfSquares(scale);
        realResults = new SumOfSquares(scale);
        exactErrors = new SumOfSquares(scale);
        exactResults = new SumOfSquares(scale);
        realGain = new Gain(scale);
        exactGain = new Gain(scale);
    }

    static ErrorStatistics failure(Status status, String reason) {
        ErrorStatistics failure = new ErrorStatistics(0);
        failure.status = status;
        failure.reason = reason;
        return failure;
    }

    /** Chunks are absorbed in their order, so the figures do not depend on threads or on what was cached. */
    void absorb(ErrorStatistics other) {
        counts.absorb(other.counts);
        histogram.absorb(other.histogram);
        relative.absorb(other.relative);
        realErrors.absorb(other.realErrors);
        realResults.absorb(other.realResults);
        exactErrors.absorb(other.exactErrors);
        exactResults.absorb(other.exactResults);
        realGain.absorb(other.realGain);
        exactGain.absorb(other.exactGain);
        positive = positive.plus(other.positive);
        negative = negative.plus(other.negative);
        drift = drift.plus(other.drift);
        worst = Math.max(worst, other.worst);
        if (status == Status.OK) {
            status = other.status;
            reason = other.reason;
        }
    }
}
