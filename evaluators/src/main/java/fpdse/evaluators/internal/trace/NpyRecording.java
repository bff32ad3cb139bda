package fpdse.evaluators.internal.trace;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Streams;
import com.google.common.io.Closer;
import fpdse.evaluators.internal.array.ArrayHeader;
import fpdse.evaluators.internal.array.Dtype;
import fpdse.evaluators.internal.array.Npy;
import fpdse.internal.text.Names;
import fpdse.internal.text.Numbers;
import fpdse.plugin.InputException;
import fpdse.plugin.Operations;
import fpdse.plugin.Sample;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A trace in a .npy file: a row for each operation, and a column for each operand. A vector is one column. */
final class NpyRecording implements Recording {
    private final Path file;
    private final Operations operations;
    private final ArrayHeader header;
    private final boolean bareIntegers;
    private final long rows;
    private final long width;

    /** Of each operand, from 0. */
    private final long[] columns;

    /** The wanted columns are positions from 1, or empty. The words are those that the workload names, if any. */
    NpyRecording(Path file, List<String> wanted, Optional<Dtype> words, Operations operations) {
        this.file = file;
        this.operations = operations;
        try (InputStream in = TraceFiles.open(file)) {
            ArrayHeader stored = Npy.read(file.toString(), in);
            header = words.map(stored::as).orElse(stored);
        } catch (IOException e) {
            throw new InputException(file + ": " + TraceFiles.describe(e));
        }
        header.requireFormat("words");
        if (header.bits() < Byte.SIZE) {
            throw header.error("a trace cannot have two words in a byte. Save its values as float32");
        }
        if (header.shape().isEmpty() || header.shape().size() > 2) {
            throw header.error("the array is " + header.describe()
                    + ", but a trace must have 1 or 2 dimensions. Reshape it before saving");
        }
        bareIntegers = words.isEmpty() && header.dtype().kind() == Dtype.Kind.INTEGER;
        rows = header.shape().get(0);
        width = header.shape().size() == 1 ? 1 : header.shape().get(1);
        columns = new long[operations.main().operands()];
        List<String> positions = wanted.subList(0, columns.length);
        if (positions.stream().allMatch(String::isEmpty) && width == columns.length) {
            Arrays.setAll(columns, key -> key);
        } else if (positions.contains("")) {
            throw header.error("the operation takes " + columns.length + " operands, and the array is "
                    + header.describe()
                    + ". "
                    + (rows == columns.length && width > rows ? "Save its transpose" : "Save a column for each operand")
                    + ", or give " + Names.list(Layout.KEYS.subList(0, columns.length))
                    + " in the workload, each with a position from 1");
        } else {
            Arrays.setAll(columns, key -> position(key, positions.get(key)));
        }
    }

    private long position(int key, String wanted) {
        try {
            return Numbers.whole(wanted, "the column of " + Layout.KEYS.get(key), 1, width) - 1;
        } catch (InputException e) {
            throw header.error(e.getMessage() + ". The columns of an array go by position");
        }
    }

    @Override
    public Stream<Sample> samples() {
        Samples samples = new Samples();
        return Streams.stream(samples).onClose(samples::close);
    }

    @Override
    public List<String> describe() {
        return List.of(
                file + ": a NumPy array of " + header.describe(),
                IntStream.range(0, columns.length)
                        .mapToObj(key -> Layout.KEYS.get(key) + " is column " + (columns[key] + 1))
                        .collect(Collectors.joining(", ")));
    }

    @Override
    public List<String> warnings() {
        return bareIntegers
                ? List.of(file + ": it holds " + header.dtype() + ", which is read as whole numbers. If they are the"
                        + " bits of a format, name it in \"words\"")
                : List.of();
    }

    @Override
    public String place(long index) {
        return file + ": row " + (index + 1);
    }

    /** Reads forwards only, as gzip requires. So in Fortran order each operand has a stream of its own. */
    private final class Samples extends AbstractIterator<Sample> {
        private final List<Cursor> cursors = new ArrayList<>();
        private final int[] leftToRight = IntStream.range(0, columns.length)
                .boxed()
                .sorted(Comparator.comparingLong(key -> columns[key]))
                .mapToInt(key -> key)
                .toArray();
        private long row;

        @Override
        protected @Nullable Sample computeNext() {
            try {
                while (cursors.size() < (header.fortran() ? columns.length : 1)) {
                    cursors.add(new Cursor());
                }
                if (row == rows) {
                    cursors.get(cursors.size() - 1).finish();
                    return endOfData();
                }
                double[] values = new double[3];
                for (int i = 0; i < columns.length; i++) {
                    long column = columns[leftToRight[i]];
                    long word = header.fortran()
                            ? cursors.get(i).read(column * rows + row)
                            : cursors.get(0).read(row * width + column);
                    values[leftToRight[i]] = header.value(word, row, column);
                }
                row++;
                return new Sample(operations.next(), values[0], values[1], values[2]);
            } catch (IOException e) {
                throw header.error("row " + Math.min(row + 1, rows) + " of " + rows + ": " + TraceFiles.describe(e));
            }
        }

        void close() {
            try (Closer closer = Closer.create()) {
                cursors.forEach(cursor -> closer.register(cursor.in));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private final class Cursor {
        private final InputStream in;
        private final ByteBuffer last =
                ByteBuffer.allocate(header.bits() / Byte.SIZE).order(header.order());
        private long offset;

        Cursor() throws IOException {
            in = TraceFiles.open(file);
        }

        /** The element must be the last one read, or a later one. */
        long read(long element) throws IOException {
            long at = header.start() + element * last.capacity();
            if (at >= offset) {
                in.skipNBytes(at - offset);
                if (in.readNBytes(last.array(), 0, last.capacity()) < last.capacity()) {
                    throw new EOFException();
                }
                offset = at + last.capacity();
            }
            return Dtype.word(last, 0, header.bits());
        }

        /** Reads to the end, where gzip keeps its checksum. */
        void finish() throws IOException {
            in.skipNBytes(header.end() - offset);
            if (in.read() >= 0) {
                throw header.error(Npy.SURPLUS);
            }
        }
    }
}
