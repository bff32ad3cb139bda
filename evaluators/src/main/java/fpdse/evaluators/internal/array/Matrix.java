package fpdse.evaluators.internal.array;

import fpdse.plugin.InputException;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** A tensor folded into rows of real values, which are read on demand from any thread. */
public final class Matrix {
    private final List<Long> shape;

    /** The axes that a row runs along, and those that tell the rows apart. In each, the last runs fastest. */
    private final List<Integer> along;

    private final List<Integer> across;
    private final long rows;
    private final int columns;
    private final Layer codes;
    private final List<Scale> scales;
    private final List<Layer> scaleLayers;

    /** A row runs along these axes of the tensor, and must be short enough for an array. */
    public Matrix(Tensor tensor, List<Integer> along) {
        this.shape = tensor.shape();
        this.along = List.copyOf(along);
        across = IntStream.range(0, shape.size())
                .boxed()
                .filter(axis -> !along.contains(axis))
                .toList();
        rows = size(shape, across);
        columns = Math.toIntExact(size(shape, along));
        codes = new Layer(
                tensor.codes(),
                IntStream.range(0, shape.size())
                        .mapToObj(tensor.codes().header()::stride)
                        .toList(),
                Collections.nCopies(shape.size(), 1L));
        scales = tensor.scales();
        scaleLayers = scales.stream()
                .map(scale -> new Layer(scale.array(), scale.strides(), scale.blocks()))
                .toList();
    }

    /** How many elements these axes span together. */
    public static long size(List<Long> shape, List<Integer> axes) {
        return axes.stream().mapToLong(shape::get).reduce(1, (a, b) -> a * b);
    }

    public long rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    /**
     * Fills the first {@link #columns} elements of {@code into} with the row of this index, from 0.
     *
     * @throws InputException on NaN or an infinity
     */
    public void row(long index, double[] into) {
        Objects.checkIndex(index, rows);
        Objects.checkFromIndexSize(0, columns, into.length);
        codes.apply(index, into, (before, code) -> code);
        for (int i = 0; i < scales.size(); i++) {
            scaleLayers.get(i).apply(index, into, scales.get(i).role()::apply);
        }
    }

    /** The codes or a scale, laid over the matrix. An element's index in its array is its row's part plus its column's. */
    private final class Layer {
        private final StoredArray array;
        private final List<Long> strides;
        private final List<Long> blocks;
        private final long[] columnParts;

        Layer(StoredArray array, List<Long> strides, List<Long> blocks) {
            this.array = array;
            this.strides = strides;
            this.blocks = blocks;
            columnParts = LongStream.range(0, columns)
                    .map(column -> part(along, column))
                    .toArray();
        }

        private long part(List<Integer> axes, long position) {
            long part = 0;
            long rest = position;
            for (int i = axes.size() - 1; i >= 0; i--) {
                int axis = axes.get(i);
                part += rest % shape.get(axis) / blocks.get(axis) * strides.get(axis);
                rest /= shape.get(axis);
            }
            return part;
        }

        /** Replaces each value of a row by a function of it and of this layer's element. */
        void apply(long row, double[] values, DoubleBinaryOperator step) {
            array.requireWhole();
            ArrayHeader header = array.header();
            long rowPart = part(across, row);
            for (int column = 0; column < columns; column++) {
                long word = array.bytes().word(rowPart + columnParts[column], header.bits());
                values[column] = step.applyAsDouble(values[column], header.value(word, row, column));
                if (!Double.isFinite(values[column])) {
                    throw header.error("this scale leaves no finite value at " + ArrayHeader.position(row, column));
                }
            }
        }
    }
}
