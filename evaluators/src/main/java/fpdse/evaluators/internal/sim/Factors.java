package fpdse.evaluators.internal.sim;

import fpdse.number.Encoding;
import fpdse.number.Exact;
import fpdse.number.Scales;
import fpdse.plugin.Sample;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;

/** The a's or the b's of one dot product, encoded. With MX scaling, each block of them shares a power of two. */
public final class Factors {
    /** The elements that share a scale. */
    public static final int MX_BLOCK = 32;

    private static final int SCALE_BIAS = 127;

    private final Encoding encoding;
    private final long[] codes;
    private final int[] powers;

    public Factors(Exact[] reals, Encoding encoding, Scales scaling) {
        this.encoding = encoding;
        this.codes = new long[reals.length];
        this.powers = new int[(reals.length + MX_BLOCK - 1) / MX_BLOCK];
        if (scaling.equals(Scales.NONE)) {
            Arrays.setAll(codes, i -> encoding.encode(reals[i]));
            return;
        }
        long largest = largest(encoding);
        Arrays.setAll(
                powers,
                block -> power(
                        Arrays.copyOfRange(reals, block * MX_BLOCK, Math.min(reals.length, (block + 1) * MX_BLOCK)),
                        encoding.decode(largest),
                        scaling));
        Arrays.setAll(codes, i -> {
            long code = encoding.encode(reals[i].scaled(-powers[i / MX_BLOCK]));
            return encoding.isFinite(code) ? code : encoding.format().code(reals[i].signum() < 0, largest);
        });
    }

    /** It is the top code, the one below, or the last below the top exponent. */
    private static long largest(Encoding encoding) {
        long top = encoding.format().signBit() - 1;
        return LongStream.of(top, top - 1, top - (1L << encoding.format().fraction()))
                .filter(encoding::isFinite)
                .findFirst()
                .orElseThrow();
    }

    private static int power(Exact[] block, Exact largest, Scales scaling) {
        int power = -SCALE_BIAS;
        for (Exact value : block) {
            if (value.signum() != 0) {
                int own = value.binade() - largest.binade();
                boolean clipped = (value.signum() < 0 ? value.negate() : value)
                                .minus(largest.scaled(own))
                                .signum()
                        > 0;
                power = Math.max(power, clipped && scaling.equals(Scales.MX_CEIL) ? own + 1 : own);
            }
        }
        return Math.min(power, SCALE_BIAS);
    }

    public long code(int term) {
        return codes[term];
    }

    /** The E8M0 word that goes with a term. */
    public long scale(int term) {
        return (long) powers[term / MX_BLOCK] + SCALE_BIAS;
    }

    public boolean isFinite(int term) {
        return encoding.isFinite(codes[term]);
    }

    /** What a finite term stands for, its scale included. */
    public Exact value(int term) {
        return encoding.decode(codes[term]).scaled(powers[term / MX_BLOCK]);
    }

    /** The real a's or b's of the dot product that starts at this sample of a chunk. */
    public static Exact[] reals(Chunk chunk, int start, ToDoubleFunction<Sample> side) {
        boolean recorded = chunk.scenario().workload().recorded();
        Exact[] reals = new Exact[chunk.scenario().dotLength()];
        Arrays.setAll(
                reals, i -> RealOperands.of(side.applyAsDouble(chunk.samples().get(start + i)), recorded));
        return reals;
    }

    public DotPiece.Words<Long> words() {
        return new DotPiece.Words<>(this::code, this::scale);
    }
}
