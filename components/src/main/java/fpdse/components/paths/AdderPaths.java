package fpdse.components.paths;

import static com.google.common.base.Preconditions.checkArgument;

import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.plugin.Slot;

/**
 * Puts an adder together from paths. A choice describes each by the operands that it must serve, and the unit builds it with no
 * more hardware than those need. The choice then selects among their results. This one keeps additions apart:
 *
 * <pre>{@code
 * Path adding = new Path(Effective.ADDITION, Path.ANY_DISTANCE, false);
 * Path subtracting = new Path(Effective.SUBTRACTION, Path.ANY_DISTANCE, true);
 * return parts.select(parts.serves(adding), parts.build(adding), parts.build(subtracting));
 * }</pre>
 */
@Slot(name = "paths", summary = "Whether an adder has separate paths for near and far operands", arranges = true)
public interface AdderPaths {
    /** The effective operation, which follows from the operands' signs. */
    enum Effective {
        /** The magnitudes are added. */
        ADDITION,
        /** The smaller magnitude is subtracted. */
        SUBTRACTION,
        /** Either, so that the path has a row of XOR gates. */
        EITHER;

        /** The wire that tells a path to subtract: a constant, unless it serves either operation. */
        public Wire subtracts(Wire actual) {
            return this == EITHER ? actual : Wire.of(this == SUBTRACTION);
        }

        /** Whether the actual operation is this one. */
        public Wire matches(Wire subtracts) {
            return this == EITHER ? Wire.ONE : subtracts.xor(Wire.of(this == ADDITION));
        }
    }

    /**
     * The operands that a path serves. On others it may give anything.
     *
     * @param effective their effective operation
     * @param distanceBits the bits that the difference of their exponents fits in, and so the stages of the aligner
     * @param cancels whether they include the {@link Parts#isNear near} ones, which need a detector and a long shift
     */
    record Path(Effective effective, int distanceBits, boolean cancels) {
        /** The {@code distanceBits} of a path with the whole aligner. */
        public static final int ANY_DISTANCE = Integer.MAX_VALUE;

        /** Serves all operands. */
        public static final Path WHOLE = new Path(Effective.EITHER, ANY_DISTANCE, true);

        /** Serves subtractions with exponents at most one apart. */
        public static final Path NEAR = new Path(Effective.SUBTRACTION, 1, true);

        /** Serves all that {@link #NEAR} does not. */
        public static final Path FAR = new Path(Effective.EITHER, ANY_DISTANCE, false);

        /** Refuses a negative number of bits. */
        public Path {
            checkArgument(distanceBits >= 0, "a path cannot have %s bits of distance", distanceBits);
        }

        /** The bits of a distance that this path's aligner reads. */
        public Bus amount(Bus distance) {
            return distance.low(Math.min(distanceBits, distance.width()));
        }

        /** Whether a distance fits in those. */
        public Wire reaches(Bus distance) {
            return distance.high(distance.width() - amount(distance).width())
                    .any()
                    .not();
        }
    }

    /**
     * The unit's side. Each path aligns, adds and normalises. Only those that are asked for are built.
     *
     * @param <R> the unit's own kind of result
     */
    interface Parts<R> {
        /** Builds {@link Path#WHOLE}, with both long shifts. */
        R whole();

        /** Builds {@link Path#NEAR}. It aligns by one place at most. */
        R near();

        /** Builds {@link Path#FAR}. It normalises by two places at most. */
        R far();

        /** Whether the sum may need a long shift to normalise it. */
        Wire isNear();

        /** A row of multiplexers between two results. */
        R select(Wire choose, R whenSet, R whenClear);

        /** Builds any path. Left as it is, it gives the whole one for all but the near and the far. */
        default R build(Path path) {
            return path.equals(Path.NEAR) ? near() : path.equals(Path.FAR) ? far() : whole();
        }

        /** Whether what {@link #build} gives for this path is right for the present operands. */
        default Wire serves(Path path) {
            return path.equals(Path.NEAR) ? isNear() : path.equals(Path.FAR) ? isNear().not() : Wire.ONE;
        }
    }

    /** The result of whichever path serves the operands. Between them, the paths must serve all. */
    <R> R add(Parts<R> parts);
}
