package fpdse.evaluators.internal.trace;

import com.google.common.base.CharMatcher;
import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Streams;
import fpdse.internal.text.Failures;
import fpdse.internal.text.TextFiles;
import fpdse.plugin.InputException;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Streams the rows of a file under one delimiter. */
final class Rows extends AbstractIterator<Row> {
    private static final int MAX_ROW = 1 << 20;

    /** No-break spaces are among these, and the end-of-file mark of DOS. */
    private static final CharMatcher BLANK =
            CharMatcher.whitespace().or(CharMatcher.anyOf("\uFEFF\u001A")).precomputed();

    private final Path file;
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;
    private final boolean spaced;

    /** Characters read since the last row ended, give or take a buffer. It bounds what an unclosed quote can swallow. */
    private long pending;

    private Rows(Path file, char delimiter) throws IOException {
        this.file = file;
        this.spaced = delimiter == ' ';
        Reader counted = new FilterReader(TextFiles.reader(Files.newInputStream(file))) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                if (pending > MAX_ROW) {
                    throw new IOException("the row is longer than the limit of 1 MiB. Is a quote left open?");
                }
                int count = super.read(buffer, offset, length);
                pending += Math.max(0, count);
                return count;
            }
        };
        this.parser = CSVParser.parse(
                counted,
                CSVFormat.RFC4180
                        .builder()
                        .setDelimiter(delimiter)
                        .setIgnoreSurroundingSpaces(true)
                        .get());
        this.records = parser.iterator();
    }

    /** A space as the delimiter stands for any run of spaces. Close the stream after use. */
    static Stream<Row> of(Path file, char delimiter) {
        try {
            Rows rows = new Rows(file, delimiter);
            return Streams.stream(rows).onClose(rows::close);
        } catch (IOException e) {
            throw new InputException(file.toString(), 1, "cannot read it: " + Failures.describe(e));
        }
    }

    @Override
    protected @Nullable Row computeNext() {
        while (true) {
            long line = parser.getCurrentLineNumber() + 1;
            try {
                if (!records.hasNext()) {
                    return endOfData();
                }
            } catch (UncheckedIOException e) {
                throw new InputException(
                        file.toString(),
                        line,
                        e.getCause() instanceof CSVException
                                ? "a quoted cell is not closed, or has text after its closing quote"
                                : Failures.describe(e));
            }
            pending = 0;
            List<String> cells = new ArrayList<>();
            for (String cell : records.next().values()) {
                if (!spaced || !cell.isEmpty()) {
                    cells.add(BLANK.trimFrom(cell));
                }
            }
            if (spaced
                    && cells.size() > 1
                    && cells.get(0).equals("#")
                    && cells.stream().noneMatch(Decimals::isNumeric)) {
                cells.remove(0); // NumPy's mark before a header.
            }
            Row row = new Row(file, line, cells);
            if (row.width() > 0) {
                return row;
            }
        }
    }

    private void close() {
        try {
            parser.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
