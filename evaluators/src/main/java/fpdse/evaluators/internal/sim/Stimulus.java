package fpdse.evaluators.internal.sim;

import static com.google.common.base.Preconditions.checkArgument;

import fpdse.number.Format;
import java.util.Arrays;

/** Up to a block of vectors as bit planes. Packed once, it serves every design of its format, on any thread. */
public final class Stimulus {
    private static final long[] ZEROS = new long[Planes.words(Vectors.BLOCK)];
    private static final ThreadLocal<long[][]> SCRATCH = ThreadLocal.withInitial(() -> new long[64][ZEROS.length]);

    private final int width;

    /** For a, b, c and the control word. */
    private final long[][][] planes = new long[4][][];

    private int count;

    /** Room for so many vectors of a format. */
    public Stimulus(Format format, int capacity) {
        checkArgument(capacity <= Vectors.BLOCK, "more than one block of vectors");
        width = format.width();
        Arrays.setAll(planes, port -> new long[port < 3 ? width : Vectors.CONTROL_BITS][Planes.words(capacity)]);
    }

    public static Stimulus of(Vectors vectors, Format format) {
        Stimulus stimulus = new Stimulus(format, vectors.size());
        stimulus.load(vectors, 3);
        return stimulus;
    }

    /** Replaces the content with these vectors' controls, and their first so many operands. */
    public void load(Vectors vectors, int operands) {
        count = vectors.size();
        for (int port = 0; port < operands; port++) {
            pack(vectors.operands[port], planes[port]);
        }
        if (vectors.sameControls) {
            for (int bit = 0; bit < Vectors.CONTROL_BITS; bit++) {
                Arrays.fill(planes[3][bit], -((vectors.controls[0] >> bit) & 1));
            }
        } else {
            pack(vectors.controls, planes[3]);
        }
    }

    private void pack(long[] values, long[][] target) {
        long[][] rows = SCRATCH.get().clone();
        System.arraycopy(target, 0, rows, 0, target.length);
        Planes.pack(values, count, target.length, rows);
    }

    public int count() {
        return count;
    }

    /** One bit of a port, for every vector. The array is shared, and must not be written to. */
    public long[] plane(String port, int bit) {
        return switch (port) {
            case "a", "b", "c" -> bit < width ? planes[port.charAt(0) - 'a'][bit] : ZEROS;
            case "sub" -> bit == 0 ? planes[3][Vectors.SUB] : ZEROS;
            case "mult" -> bit == 0 ? planes[3][Vectors.MULT] : ZEROS;
            case "rm" -> Vectors.RM + bit < Vectors.CONTROL_BITS ? planes[3][Vectors.RM + bit] : ZEROS;
            default -> ZEROS;
        };
    }
}
