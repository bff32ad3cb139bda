package fpdse.evaluators.internal.array;

import com.google.common.math.LongMath;
import fpdse.plugin.InputException;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A tensor that takes another's codes a step toward their real values.
 *
 * @param strides for each axis of the codes, how many elements of this tensor lie between neighbouring blocks
 * @param blocks for each axis of the codes, how many share one element of this tensor
 */
record Scale(String name, Role role, StoredArray array, List<Long> strides, List<Long> blocks) {
    /** In the order in which they apply. */
    enum Role {
        ZERO_POINT("less"),
        FACTOR("times"),
        DIVISOR("over");

        private final String word;

        Role(String word) {
            this.word = word;
        }

        static Role of(String name) {
            return name.endsWith("zero_point") ? ZERO_POINT : name.endsWith("global_scale") ? DIVISOR : FACTOR;
        }

        double apply(double value, double scale) {
            return switch (this) {
                case ZERO_POINT -> value - scale;
                case FACTOR -> value * scale;
                case DIVISOR -> value / scale;
            };
        }
    }

    /** The side of the square blocks of FP8 models whose scales are named {@code scale_inv}. */
    private static final long FP8_BLOCK = 128;

    /** Works out from the two shapes which codes share each element. */
    static Scale over(ArrayHeader codes, String name, StoredArray array) {
        ArrayHeader header = array.header();
        List<Long> shape = codes.shape();
        List<Long> strides = new ArrayList<>(Collections.nCopies(shape.size(), 0L));
        List<Long> blocks = new ArrayList<>(shape);
        if (header.count() > 1) {
            int first = firstAxis(shape, header.shape()).orElseThrow(() -> misfit(codes, name, header));
            for (int axis = 0; axis < header.shape().size(); axis++) {
                strides.set(first + axis, header.stride(axis));
                blocks.set(
                        first + axis,
                        block(name, shape.get(first + axis), header.shape().get(axis))
                                .orElseThrow(() -> misfit(codes, name, header)));
            }
        }
        return new Scale(name, Role.of(name), array, List.copyOf(strides), List.copyOf(blocks));
    }

    /** A scale with fewer axes has an element for each index of the codes' first axes, or else of their last. */
    private static Optional<Integer> firstAxis(List<Long> codes, List<Long> scale) {
        int spare = codes.size() - scale.size();
        if (spare == 0 || (spare > 0 && codes.subList(0, scale.size()).equals(scale))) {
            return Optional.of(0);
        }
        return spare > 0 && codes.subList(spare, codes.size()).equals(scale) ? Optional.of(spare) : Optional.empty();
    }

    /** Blocks are of equal size, or else a power of two with a short last one. */
    private static Optional<Long> block(String name, long codes, long scales) {
        List<Long> sizes = new ArrayList<>();
        if (name.endsWith("scale_inv")) {
            sizes.add(Math.min(FP8_BLOCK, codes));
        }
        if (codes % scales == 0) {
            sizes.add(codes / scales);
        }
        sizes.add(LongMath.ceilingPowerOfTwo(LongMath.divide(codes, scales, RoundingMode.CEILING)));
        return sizes.stream()
                .filter(size -> LongMath.divide(codes, size, RoundingMode.CEILING) == scales)
                .findFirst();
    }

    private static InputException misfit(ArrayHeader codes, String name, ArrayHeader scale) {
        return codes.error("its scale " + TensorNames.quote(name) + " has the shape " + ArrayHeader.spell(scale.shape())
                + ", which does not divide " + codes.describe() + " into blocks. Save the real values instead");
    }

    String describe() {
        return role.word + " " + TensorNames.quote(name)
                + (array.header().count() == 1
                        ? ""
                        : " (one " + array.header().dtype() + " for each block of "
                                + blocks.stream().map(String::valueOf).collect(Collectors.joining(" × ")) + ")");
    }
}
