package fpdse.evaluators.internal.workload;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import fpdse.evaluators.internal.array.Matrix;
import fpdse.evaluators.internal.array.Tensor;
import fpdse.internal.text.Names;
import fpdse.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One way to fold a tensor into rows.
 *
 * @param side "a" or "b", with which the workload's keys end
 * @param axes those that a row runs along, from 0 as in NumPy
 * @param guessed whether the tensor has other ways, and the workload names none
 */
record Folding(String side, Tensor tensor, List<Integer> axes, boolean guessed) {
    /** The way that the text names, or else each run of last axes that leaves the first to count rows, shortest first. */
    static List<Folding> ways(String side, Tensor tensor, String text) {
        int rank = tensor.shape().size();
        if (!text.isBlank()) {
            return List.of(new Folding(side, tensor, parse("axes_" + side, text, rank), false));
        }
        return IntStream.range(1, Math.max(rank, 2))
                .mapToObj(count -> new Folding(
                        side,
                        tensor,
                        IntStream.range(rank - count, rank).boxed().toList(),
                        rank > 2))
                .toList();
    }

    private static List<Integer> parse(String key, String text, int rank) {
        List<Integer> axes = new ArrayList<>();
        for (String word : Splitter.onPattern("[\\s,]+").omitEmptyStrings().split(text)) {
            int axis = Math.floorMod(Numbers.whole(word, "an axis in " + key, -rank, rank - 1), rank);
            checkArgument(!axes.contains(axis), "%s names axis %s twice", key, axis);
            axes.add(axis);
        }
        checkArgument(!axes.isEmpty(), "%s names no axis", key);
        return List.copyOf(axes);
    }

    /**
     * A way for each tensor, such that their rows are equally long. Of several, the shortest rows win, since a batch is more
     * common than a kernel. Rows of one value come last: they are those of a 1 × 1 kernel.
     */
    static List<Folding> match(List<Folding> a, List<Folding> b) {
        Optional<List<Folding>> pair = a.stream()
                .flatMap(left -> b.stream()
                        .filter(right -> right.length() == left.length())
                        .map(right -> List.of(left, right)))
                .min(Comparator.comparingLong(both ->
                        both.get(0).length() == 1 ? Long.MAX_VALUE : both.get(0).length()));
        return pair.orElseThrow(() -> new IllegalArgumentException("the rows of "
                + a.get(0).tensor.place() + " have "
                + lengths(a) + " values, but those of " + b.get(0).tensor.place() + " have " + lengths(b)
                + ". A dot product is a row of one by a row of the other. Give \"axes_a\" or \"axes_b\" the axes to sum"
                + " along, such as 0 for a matrix that needs transposing"));
    }

    private static String lengths(List<Folding> ways) {
        return ways.stream().map(way -> Long.toString(way.length())).distinct().collect(Collectors.joining(" or "));
    }

    long length() {
        return Matrix.size(tensor.shape(), axes);
    }

    /** Empty for a matrix or a vector that is taken as it stands. */
    String describe() {
        int rank = tensor.shape().size();
        return rank <= 2 && axes.equals(List.of(rank - 1)) ? "" : ", " + rows();
    }

    Optional<String> warning() {
        return !guessed
                ? Optional.empty()
                : Optional.of(tensor.place() + ": its shape (" + Names.list(tensor.shape()) + ") is " + rows()
                        + ". To confirm that, give the workload \"axes_" + side + ": " + spelled()
                        + "\", or name other axes to sum along");
    }

    private String rows() {
        long rows = tensor.shape().stream().reduce(1L, (a, b) -> a * b) / length();
        return "folded into " + rows + (rows == 1 ? " row" : " rows") + " of " + length() + " along "
                + (axes.size() == 1 ? "axis " : "axes ") + spelled();
    }

    private String spelled() {
        return axes.stream().map(String::valueOf).collect(Collectors.joining(" "));
    }
}
