package fpdse.evaluators.internal.liberty;

/** Truth tables of up to four inputs, as 16 bits. Bit m is the value when input i is bit i of m. */
public final class Truth {
    public static final int MAX_INPUTS = 4;
    public static final int TRUE = 0xFFFF;
    private static final int[] INPUTS = {0xAAAA, 0xCCCC, 0xF0F0, 0xFF00};

    private Truth() {}

    public static int input(int index) {
        return INPUTS[index];
    }

    /** The function with one input held at a value. */
    public static int cofactor(int truth, int index, boolean value) {
        int half = value ? (truth & INPUTS[index]) >> (1 << index) : truth & ~INPUTS[index];
        return half | (half << (1 << index));
    }

    /** The states in which flipping an input flips the function. */
    public static int sensitivity(int truth, int index) {
        return cofactor(truth, index, true) ^ cofactor(truth, index, false);
    }

    /** The share of states in which the function is true. */
    public static double share(int truth) {
        return Integer.bitCount(truth) / 16.0;
    }

    /** The function of other functions, one for each of its inputs. */
    public static int compose(int truth, int... inputs) {
        int result = 0;
        for (int state = 0; state < 16; state++) {
            int row = 0;
            for (int i = 0; i < inputs.length; i++) {
                row |= ((inputs[i] >> state) & 1) << i;
            }
            result |= ((truth >> row) & 1) << state;
        }
        return result;
    }
}
