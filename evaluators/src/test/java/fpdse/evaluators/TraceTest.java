package fpdse.evaluators;

import static fpdse.evaluators.ArrayFiles.npy;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Splitter;
import fpdse.evaluators.internal.trace.Trace;
import fpdse.number.Operation;
import fpdse.plugin.InputException;
import fpdse.plugin.Operations;
import fpdse.plugin.Parameters;
import fpdse.plugin.Sample;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Traces as programs and people save them. In the tables, / ends a line. */
class TraceTest {
    private static final List<Sample> ROWS = List.of(
            new Sample(Operation.ADD, 1.5, -0.25, 0),
            new Sample(Operation.ADD, 1000, 0.125, 0),
            new Sample(Operation.ADD, -3, 7, 0));
    private static final Operations ADD = new Offered(List.of(Operation.ADD));

    private record Offered(List<Operation> offered) implements Operations {
        @Override
        public Operation main() {
            return offered.get(0);
        }

        @Override
        public Operation next() {
            return main();
        }
    }

    @TempDir
    Path folder;

    private Trace trace(@Nullable String settings, byte[] bytes) throws IOException {
        String file = Files.write(folder.resolve("t.csv"), bytes).toString();
        Map<String, String> given =
                Splitter.on(", ").omitEmptyStrings().withKeyValueSeparator(": ").split(Objects.toString(settings, ""));
        return new Trace(new Parameters() {
            @Override
            public String text(String name) {
                return name.equals("file") ? file : given.getOrDefault(name, "");
            }

            @Override
            public String structure(String name, int size) {
                throw new UnsupportedOperationException();
            }
        });
    }

    private static byte[] text(String lines) {
        return lines.replace("/", "\n").replace("TAB", "\t").getBytes(UTF_8);
    }

    private static List<Sample> read(Trace trace, Operation... offered) {
        try (Stream<Sample> samples = trace.samples(new Offered(List.of(offered)), new Random(1))) {
            return samples.toList();
        }
    }

    private static void assertRefused(String place, String cause, Trace trace, Operation operation) {
        String message =
                assertThrows(InputException.class, () -> read(trace, operation)).getMessage();
        assertTrue(message.contains(place) && message.contains(cause), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a,b/1.5,-0.25/1000,0.125/-3,7                                  |
            1.5,-0.25/1e3,.125/-3.,+7/                                     |
            B,note,A/-0.25,"x, y",1.5/0.125,,1000/7,z,-3                   |
            a;b/1,5;-0,25/1000;0,125/-3;7                                  |
            a;b/1.5;-0.25/1000;0.125/-3;7                                  |
            aTABb/1,5TAB-0,25/1000TAB0,125/-3TAB7                          |
            a,b/"1,5","-0,25"/1000,"0,125"/-3,7                            |
            Run 5, of 2024//  a , b ,/ 1.5 ,TAB-0.25,//,,/1000,0.125/−3,7 |
            sep=;/a;b/1,5;-0,25/1000;0,125/-3;7                            |
            My trace/1.5,-0.25/1000,0.125/-3,7                             |
            `# a b/1.5  -0.25/ 1000 0.125/-3 7`                            |
            x,y/0x1.8p0,-0x1p-2/1000,0X1P-3/-3,7                           |
            t,x,y/1,1.5,-0.25/2,1000,0.125/3,-3,7                          | a: x, b: Y
            1,1.5,-0.25/2,1000,0.125/3,-3,7                                | a: 2, b: 3
            "","x","y"/"1",1.5,-0.25/"2",1000,0.125/"3",-3,7 |
            `"V1" "V2"/"1" 1.5 -0.25/"2" 1000 0.125/"3" -3 7` |
            `"b" "a"/"1" -0.25 1.5/"2" 0.125 1000/"3" 7 -3` |
            ,x,y/7,1.5,-0.25/4,1000,0.125/9,-3,7 |
            ,Unnamed: 0,x,y/0,7,1.5,-0.25/1,4,1000,0.125/2,9,-3,7 |
            0,1/1.5,-0.25/1000.0,0.125/-3.0,7.0 | header: true
            5,6/1.5,-0.25/1000,0.125/-3,7 | header: true
            `   1.5000000e+00  -2.5000000e-01/   1.0000000e+03   1.2500000e-01/  -3.0000000e+00   7.0000000e+00` |
            `% layer 1/% b a/-0.25 1.5/  # a 5" disk/0.125 1000/%3 4/7 -3/# end` |
            `# a trace of layer 1/1.5 -0.25/1000 0.125/-3 7` |
            `# b,a/-0.25 1.5/0.125 1000/7 -3` |
            `# x,y/# note/-0.25,1.5/0.125,1000/7,-3` | a: y, b: x
            `#,a,b/1,1.5,-0.25/2,1000,0.125/3,-3,7` |
            `id,a,b/#1,1.5,-0.25/#2,1000,0.125/#3,-3,7` |
            `a,b,note/1.5,-0.25,"two/# lines"/1000,0.125,#5/-3,7,` |
            `# Created by Octave 8.4.0/# name: t/# type: matrix/# rows: 3/# columns: 2/ 1.5 -0.25/ 1000 0.125/ -3 7//` |
            a,b/0x3FC00000,0xbe800000/447A0000,3e000000/c0400000,40e00000 | words: binary32
            `3fc0 be80/447a 3e00/c040 40e0` | words: bf16
            b,a/b400,3e00/3000,63d0/4700,c200 | words: fp16
            """)
    void asPeopleSaveIt(String lines, String settings) throws IOException {
        assertEquals(ROWS, read(trace(settings, text(lines)), Operation.ADD));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "windows-1252, false"})
    void inEveryEncoding(String charset, boolean marked) throws IOException {
        String lines =
                (marked ? "\uFEFF" : "") + "Messung in µV\r\nGröße;b\r\n1,5;-0,25\r\n1000;\u00A00,125\r\n-3;7\r\n";
        assertEquals(ROWS, read(trace("a: Größe", lines.getBytes(Charset.forName(charset))), Operation.ADD));
    }

    @Test
    void anOperationColumnMixesOperations() throws IOException {
        List<Sample> expected = List.of(new Sample(Operation.SQUARE, 3, 0, 0), new Sample(Operation.MUL, 2, 5, 0));
        for (String lines : List.of("a,b,Op/3,,SQUARE/2,5,mul", "square,3/*,2,5")) {
            assertEquals(expected, read(trace("", text(lines)), Operation.MUL, Operation.SQUARE));
        }
    }

    @Test
    void oneColumnWithCommasIsAmbiguousUntilTheSpaceSays() throws IOException {
        assertRefused("t.csv:1: ", "\"1,5\" is ambiguous", trace("", text("1,5/2,25")), Operation.SQUARE);
        assertEquals(
                List.of(1.5, 2.25),
                read(trace("decimal: comma", text("1,5/2,25")), Operation.SQUARE).stream()
                        .map(Sample::a)
                        .toList());
        assertEquals(
                List.of(1.5, 2.0),
                read(trace("", text("My values/a/1.5/2")), Operation.SQUARE).stream()
                        .map(Sample::a)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a,b/1,2//3,x          |        | 4 | must be a finite number, not "x"
            1.5,oops/1,2          |        | 1 | not "oops"
            NaN,inf/1,2           |        | 1 | not "NaN"
            a,b/1,2/3             |        | 3 | the operand b is missing
            a,b/1,2/1,5,2,5       |        | 3 | this row has 4 cells
            a,b/1,2/a,b           |        | 3 | not "a"
            a,b/1e999,2           |        | 2 | outside the range of binary64
            a,b/1e-999,2          |        | 2 | outside the range of binary64
            a,b/0x3F800000,2      |        | 2 | 0x1.8p3
            a,b/1,2/"3,4          |        | 3 | a quoted cell is not closed
            a;b/1.234;2           |        | 2 | is ambiguous
            a;b/1,5;2/1.234;2     |        | 3 | the decimal mark of this file is ","
            a;b/1,5;1.234,5       |        | 2 | no separator between thousands
            a,A,b/1,2,3           |        | 1 | more than one column is named "a"
            a,x/1,2               |        | 1 | no column is named "b"
            1,2,3/4,5,6           |        | 1 | this row has 3 numbers
            left,right/1,2        | a: lft | 1 | Did you mean "left"?
            1,2                   | a: 1.5 | 1 | must be a whole number
            a,b,op/1,2,mul        |        | 2 | "mul" is not an operation of these units
            a,b                   |        | 1 | no row of numbers
            /                     |        | 1 | the trace is empty
            ,weight/0,0.5/1,0.25 | | 2 | 1 column of values beside its row index
            step,weight/0,0.5/1,0.25/2,4 | | 2 | beside its first, which counts the rows
            `"x"/"1" 0.5/"2" 0.25/"3" 4` | | 2 | beside its first, which counts the rows
            x,y/NA,NA/1,2 | | 2 | not "NA"
            `a,b/1,2/#NUM!,3` | | 3 | not "#NUM!"
            `# 1,2` | | 1 | only comments
            0x3F80,0x4000 | | 1 | words: binary32
            3f80,bf80 | | 1 | words: binary32
            3f80,1.5 | words: bf16 | 1 | must be a word of bf16
            3f80,7f80 | words: bf16 | 1 | an infinity
            3f800000,0 | words: tf32 | 1 | wider than the 19 bits
            `# name: a/# type: matrix/1 2/# name: b/# type: matrix/3 4` | | 4 | a second Octave variable
            `# name: a/# type: int32 matrix/# ndims: 2/ 1 2/3/4` | | 2 | "int32 matrix"
            `# name: a/# type: matrix/# rows: 2/# columns: 2/ 1 2` | | 3 | cut short
            """)
    void whatIsWrongIsNamedWithItsLine(String lines, String settings, int line, String cause) throws IOException {
        assertRefused("t.csv:" + line + ": ", cause, trace(settings, text(lines)), Operation.ADD);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            0,1/1.5,2.0               |               | 1.5 | header: false
            ,0,1/0,3,4                |               | 3   | header: false
            ,4,9/0,3.0,4.0            |               | 3   | header: false
            0,1/3,4                   |               | 0   | header: true
            4,9/.5,1./.5,1./.5,1.     |               | 4   | header: true
            0,1/1.5,2.0               | header: false | 0   |
            0,1/3,4                   | header: true  | 3   |
            a,b/0,1/1,2/2,3           |               | 0   |
            0,5/1,6/2,7               | a: 1, b: 2    | 0   |
            1,5,6/2,5,6/3,5,6         |               | 5   | counts the rows
            1,5/2,6/3,7               |               | 1   | is read as the operand a
            `"a" "b"/"7" 5 6/"2" 5 6` |               | 5   | row name
            0,1/3.0,4.0               | header: true, a: 1, b: 2 | 3 | taken as a position
            `n,a,b/x,5,6/#2,7,8`      |               | 5   | skipped as a comment
            """)
    void everyGuessIsToldAndCanBeOverruled(String lines, String settings, double first, @Nullable String warning)
            throws IOException {
        Trace trace = trace(settings, text(lines));
        assertEquals(first, read(trace, Operation.ADD).get(0).a());
        List<String> warnings = trace.warnings(ADD);
        assertEquals(warning == null ? 0 : 1, warnings.size(), warnings.toString());
        assertTrue(
                warning == null || warnings.get(0).matches(".*t\\.csv:\\d+: .*" + warning + ".*"), warnings.toString());
    }

    @Test
    void itSaysHowItTookTheFileAndWhereASampleStands() throws IOException {
        Trace trace = trace("", "# one\r\n,y,x\r\n0,1.5,-0.25\r# two\n\n1,1000,0\n".getBytes(UTF_8));
        Path file = folder.resolve("t.csv");
        assertEquals(
                List.of(
                        file + ": comma-separated columns, the header \",y,x\" on line 2, data from line 3",
                        "a is column 2 (\"y\"), b is column 3 (\"x\")",
                        "2 rows, with values from -0.25 to 1000; the smallest magnitude above 0 is 0.25"),
                trace.describe(ADD));
        assertEquals(file + ":6", trace.place(ADD, 1));
    }

    @Test
    void aHeaderAfterAnyNumberOfComments() throws IOException {
        String notes = "#/".repeat(100_000);
        assertEquals(
                ROWS, read(trace("", text(notes + "# b a/-0.25 1.5/" + notes + "0.125 1000/7 -3")), Operation.ADD));
    }

    @Test
    void gzippedTextKeepsItsEncodingAndMustBeWhole() throws IOException {
        byte[] bytes = "Weite;Größe\n1,5;-0,25\n1000;0,125\n-3;7\n".getBytes(Charset.forName("windows-1252"));
        assertEquals(ROWS, read(trace("a: 1, b: Größe", Snippets.zip(bytes)), Operation.ADD));
        byte[] zipped = Snippets.zip("1.5,2\n".repeat(100_000));
        assertRefused("t.csv:", "cut short", trace("", Arrays.copyOf(zipped, zipped.length / 2)), Operation.ADD);
    }

    @Test
    void arraysInEveryLayout() throws IOException {
        for (byte[] bytes : List.of(
                npy(1, "<f8", false, "(3, 2)", 1.5, -0.25, 1000, 0.125, -3, 7),
                npy(2, ">f4", true, "(3, 2)", 1.5, 1000, -3, -0.25, 0.125, 7),
                npy(3, ">f2", false, "(3L, 2L)", 0x3E00, 0xB400, 0x63D0, 0x3000, 0xC200, 0x4700))) {
            assertEquals(ROWS, read(trace("", bytes), Operation.ADD));
            assertEquals(ROWS, read(trace("", Snippets.zip(bytes)), Operation.ADD));
        }
        for (boolean fortran : new boolean[] {false, true}) {
            byte[] wide = npy(1, "<f4", fortran, "(2, 4)", 1, 2, 3, 4, 5, 6, 7, 8);
            assertEquals(
                    fortran ? new Sample(Operation.FMA, 6, 2, 6) : new Sample(Operation.FMA, 7, 5, 7),
                    read(trace("a: 3, b: 1, c: 3", wide), Operation.FMA).get(1));
        }
        Trace vector = trace("", npy(1, "<f4", false, "(2,)", 3, 4));
        assertEquals(4, read(vector, Operation.SQUARE).get(1).a());
        assertEquals(folder.resolve("t.csv") + ": row 2", vector.place(new Offered(List.of(Operation.SQUARE)), 1));
    }

    @Test
    void whatIsWrongWithAnArrayIsNamedWithItsRow() throws IOException {
        Operation add = Operation.ADD;
        assertRefused("row 2, column 1", "NaN", trace("", npy(1, "<f4", false, "(2, 2)", 1, 2, Double.NaN, 4)), add);
        assertRefused("row 1, column 2", "infinity", trace("", npy(1, "<f2", false, "(1, 2)", 0, 0x7C00)), add);
        assertRefused("row 2 of 3", "cut short", trace("", npy(1, "<f4", false, "(3, 2)", 1, 2, 3)), add);
        assertRefused("row 2 of 3", "cut short", trace("", npy(1, "<f4", true, "(3, 2)", 1, 2, 3, 4)), add);
        assertRefused("t.csv: ", "more data follows", trace("", npy(1, "<f4", false, "(1, 2)", 1, 2, 3)), add);
        assertRefused("t.csv: ", "transpose", trace("", npy(1, "<f4", false, "(2, 3)", 1, 2, 3, 4, 5, 6)), add);
        assertRefused("t.csv: ", "complex", trace("", npy(1, "<c8", false, "(1, 2)", 1, 2)), add);
        assertRefused("t.csv: ", "1 or 2 dimensions", trace("", npy(1, "<f4", false, "(1, 1, 2)", 1, 2)), add);
        assertRefused("t.csv: ", "words: bfloat16", trace("", npy(1, "<V2", false, "(1, 2)", 1, 2)), add);
        assertRefused("t.csv: ", "only for text: op", trace("op: 3", npy(1, "<f4", false, "(1, 2)", 1, 2)), add);
        assertRefused("t.csv: ", "by position", trace("a: x, b: y", npy(1, "<f4", false, "(1, 2)", 1, 2)), add);
        assertRefused(
                "t.csv: ",
                "says that it holds float32",
                trace("words: fp16", npy(1, "<f4", false, "(1, 2)", 1, 2)),
                add);
    }

    @Test
    void arraysOfWordsAndOfIntegers() throws IOException {
        List<Sample> expected = List.of(new Sample(Operation.ADD, 1, -3, 0));
        assertEquals(
                expected,
                read(trace("words: bfloat16", npy(1, "<V2", false, "(1, 2)", 0x3F80, 0xC040)), Operation.ADD));
        assertEquals(
                expected, read(trace("words: float8_e5m2", npy(1, "<f1", false, "(1, 2)", 0x3C, 0xC2)), Operation.ADD));
        Trace integers = trace("", npy(1, "<i8", false, "(1, 2)", 1, -3));
        assertEquals(expected, read(integers, Operation.ADD));
        assertTrue(integers.warnings(ADD).get(0).contains("read as whole numbers"));
    }

    @Test
    void anEmptyOperationIsCalledMissing() throws IOException {
        assertRefused(
                "t.csv:3:",
                "the operation is missing",
                trace("", "a,b,op\n1.5,2,add\n3,4,\n".getBytes(UTF_8)),
                Operation.ADD);
    }
}
