package fpdse.evaluators.internal.accuracy;

import fpdse.evaluators.internal.sim.Chunk;
import fpdse.evaluators.internal.sim.Vectors;
import fpdse.number.Encoding;
import fpdse.number.Exact;
import java.util.ArrayList;
import java.util.List;

/** The exact totals of the sums in a chunk, for a workload that feeds results back. For any other it is empty. */
final class RunningSums {
    /** The ULP of a sum that stays at zero. */
    private static final int BELOW_ALL = -100_000;

    /** The ULP is that of the largest partial sum, since the total itself may be near zero. */
    private record Total(Exact value, int ulp) {}

    private final Vectors vectors;
    private final Encoding encoding;
    private final int length;
    private final List<Total> totals = new ArrayList<>();

    RunningSums(Vectors vectors, int length) {
        this.vectors = vectors;
        this.encoding = vectors.ports().result();
        this.length = length;
        for (int first = 0; length > 0 && first < vectors.size(); first += length) {
            totals.add(total(first));
        }
    }

    private Total total(int first) {
        Exact total = Exact.ZERO;
        int ulp = BELOW_ALL;
        for (int i = first; i < first + length; i++) {
            Exact[] operands = new Exact[3];
            for (int which = 0; which < 3; which++) {
                long code = vectors.operand(which, i);
                boolean fed = i > first && which == Chunk.fedBack(vectors.operation(i));
                Encoding words = vectors.ports().operand(which);
                operands[which] = fed ? total : words.isFinite(code) ? words.decode(code) : Exact.ZERO;
            }
            total = vectors.operation(i)
                    .ideal(operands[0], operands[1], operands[2])
                    .orElse(Exact.ZERO);
            ulp = total.signum() == 0 ? ulp : Math.max(ulp, encoding.ulp(total));
        }
        return new Total(total, ulp);
    }

    /** How far each sum's last result lies from its total, counted away from zero. */
    Moments drift(long[] results) {
        Moments drift = Moments.NONE;
        for (int sum = 0; sum < totals.size(); sum++) {
            Total total = totals.get(sum);
            double error = encoding.decode(results[(sum + 1) * length - 1])
                    .minus(total.value())
                    .over(total.ulp());
            drift = drift.plus(total.value().signum() < 0 ? -error : error);
        }
        return drift;
    }

    /** Whether each result is the operand that the next step was given. The netlist has then run the very sums that it would on its own. */
    boolean follows(long[] results) {
        for (int i = 1; i < vectors.size(); i++) {
            int fed = Chunk.fedBack(vectors.operation(i));
            if (i % length > 0 && Chunk.asOperand(results[i - 1], fed, vectors.ports()) != vectors.operand(fed, i)) {
                return false;
            }
        }
        return true;
    }
}
