package fpdse.evaluators.internal.mapping.rewriting;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An irredundant sum of products of up to six variables, by the recursion of Minato and Morreale. */
public final class SumOfProducts {
    static final int MAX_VARIABLES = 6;

    /** More products than this make too much logic to be worth their speed. */
    private static final int MAX_CUBES = 8;

    /** Datapaths have the same few thousand functions again and again. */
    private static final int CACHE_BITS = 16;

    private static final @Nullable Known[] CACHE = new Known[1 << CACHE_BITS];

    private static final long[] VARIABLES = {
        0xAAAAAAAAAAAAAAAAL,
        0xCCCCCCCCCCCCCCCCL,
        0xF0F0F0F0F0F0F0F0L,
        0xFF00FF00FF00FF00L,
        0xFFFF0000FFFF0000L,
        0xFFFFFFFF00000000L
    };

    /** Each has a bit for every literal in it: twice the variable, plus one if it is inverted. */
    private final int[] cubes = new int[MAX_CUBES];

    private int count;
    private int literals;

    /** Whether it is the complement of the function that it was made for. */
    final boolean inverted;

    private SumOfProducts(long truth, boolean inverted) {
        this.inverted = inverted;
        long function = inverted ? ~truth : truth;
        cover(function, function, MAX_VARIABLES - 1, 0);
    }

    /** Those of a function and of its complement that are small enough. */
    static SumOfProducts[] of(long truth) {
        int place = (int) ((truth * 0x9E3779B97F4A7C15L) >>> -CACHE_BITS);
        Known known = CACHE[place];
        if (known == null || known.truth != truth) {
            known = new Known(truth);
            CACHE[place] = known;
        }
        return known.sums;
    }

    /** Its fields are final, so threads may share the cache without a lock. */
    private static final class Known {
        final long truth;
        final SumOfProducts[] sums;

        Known(long truth) {
            this.truth = truth;
            sums = Stream.of(new SumOfProducts(truth, false), new SumOfProducts(truth, true))
                    .filter(sum -> sum.count <= MAX_CUBES && sum.literals > 0)
                    .toArray(SumOfProducts[]::new);
        }
    }

    public static long variable(int index) {
        return VARIABLES[index];
    }

    /** The function with variables {@code index} and the next exchanged. */
    static long exchanged(long truth, int index) {
        long rises = VARIABLES[index] & ~VARIABLES[index + 1];
        int distance = 1 << index;
        return (truth & ~(rises | (rises << distance)))
                | ((truth & rises) << distance)
                | ((truth >>> distance) & rises);
    }

    private static long cofactor(long truth, int index, boolean value) {
        long half = value ? (truth & VARIABLES[index]) >>> (1 << index) : truth & ~VARIABLES[index];
        return half | (half << (1 << index));
    }

    /** Adds cubes, each within {@code prefix}, that cover all of one function and no more than another. Returns what they cover. */
    @CanIgnoreReturnValue
    private long cover(long least, long most, int variable, int prefix) {
        if (least == 0 || count > MAX_CUBES) {
            return 0;
        }
        if (most == -1) {
            if (count < MAX_CUBES) {
                cubes[count] = prefix;
            }
            count++;
            literals += Integer.bitCount(prefix);
            return -1;
        }
        long leastLow = cofactor(least, variable, false);
        long leastHigh = cofactor(least, variable, true);
        long mostLow = cofactor(most, variable, false);
        long mostHigh = cofactor(most, variable, true);
        long low = cover(leastLow & ~mostHigh, mostLow, variable - 1, prefix | (2 << (2 * variable)));
        long high = cover(leastHigh & ~mostLow, mostHigh, variable - 1, prefix | (1 << (2 * variable)));
        long both = cover((leastLow & ~low) | (leastHigh & ~high), mostLow & mostHigh, variable - 1, prefix);
        return (low & ~VARIABLES[variable]) | (high & VARIABLES[variable]) | both;
    }

    int cubeCount() {
        return count;
    }

    int cube(int index) {
        return cubes[index];
    }

    /** In two-input gates. */
    int gates() {
        return literals - 1;
    }

    /** One word of a variable's truth table, in a table of any size. */
    static long variable(int variable, int word) {
        return variable < MAX_VARIABLES ? variable(variable) : -((word >> (variable - MAX_VARIABLES)) & 1L);
    }
}
