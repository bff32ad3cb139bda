package fpdse.evaluators;

import static fpdse.evaluators.Snippets.zip;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Iterables;
import fpdse.evaluators.internal.liberty.Cell;
import fpdse.evaluators.internal.liberty.Library;
import fpdse.evaluators.internal.liberty.Truth;
import fpdse.evaluators.internal.mapping.technology.Technology;
import fpdse.plugin.InputException;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which real libraries are written. */
class LibertyTest {
    private static final int A = Truth.input(0);
    private static final int B = Truth.input(1);
    private static final int C = Truth.input(2);

    private static Cell only(String text) {
        return Iterables.getOnlyElement(Snippets.read(text).cells());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"(A B) + (!A C)\"",
                "\"A B + A' C\"",
                "(A*B)|(!A&C)",
                "\"((A B)' (A + C'))'\"",
                "\"A&B | \\\n !A&C\"",
                "\"C ^ (A (B ^ C))\""
            })
    void functionsInEverySpelling(String function) {
        String cell = Snippets.cell("any", 1, "A B C", "F").replace("\"F\"", function);
        assertEquals((A & B) | (~A & C), only(Snippets.library(cell)).output().truth());
    }

    @Test
    void missingSemicolonsBracesOnTheNextLineAndContinuations() {
        Cell cell = only(Snippets.library(Snippets.INVERTER
                .replace(" { area : 1.0;", "\n/* c */ {\n area : 0.087")
                .replace("\"0.1, 1.1\", ", "\"0.1, \\\n 1.1\", \\\r\n")));
        assertEquals(0.087, cell.area());
        assertEquals(0.65, cell.output().delay(0, 0.5, 0.05), 1e-12);
    }

    @Test
    void axesInEitherOrderAndTablesWithTheirOwnIndices() {
        String swapped = Snippets.library(Snippets.INVERTER)
                .replace("variable_1 : input", "variable_2 : input")
                .replace("variable_2 : total", "variable_1 : total")
                .replace(
                        Snippets.VALUES,
                        "index_1 (\"0, 0.2\"); index_2 (\"0, 2\"); values (\"0.1, 0.3\", \"2.1, 2.3\");");
        assertEquals(0.65, only(swapped).output().delay(0, 0.5, 0.05), 1e-12);
    }

    @ParameterizedTest
    @CsvSource({"1pW, 3e-9", "\"1nW\", 3e-6", "1uW, 3e-3"})
    void unitsAndTheSlewDerate(String powerUnit, double leakage) {
        Cell cell = only(Snippets.library(Snippets.INVERTER.replace("area", "cell_leakage_power : 3; area"))
                .replace("\"1ns\"", "1ps; slew_derate_from_library : 0.5")
                .replace("(1, pf)", "(1, \"ff\")")
                .replace("\"1nW\"", powerUnit));
        assertEquals(leakage, cell.leakage(), 1e-18);
        assertEquals(2e-6, cell.inputs().get(0).capacitance(), 1e-18);
        assertEquals(0.65e-3, cell.output().delay(0, 0.25e-3, 0.05e-3), 1e-15);
        assertEquals(0.05e-3, cell.output().arcs().get(0).slew().at(0, 0), 1e-15);
    }

    @Test
    void aRangeOfCapacitanceCountsAtItsTop() {
        Cell.Input pin = only(Snippets.library(Snippets.INVERTER.replace(
                        "0.002;", "0.002; rise_capacitance : 0.003; rise_capacitance_range (0.001, 0.004);")))
                .inputs()
                .get(0);
        assertEquals(List.of(0.004, 0.002), List.of(pin.riseCapacitance(), pin.fallCapacitance()));
    }

    @Test
    void leakageOnlyUnderWhenAndPowerForEachSupply() {
        String leakage = """
                leakage_power () { when : "A"; value : 2; related_pg_pin : VDD; }
                leakage_power () { when : "!A"; value : 6; related_pg_pin : VDD; }
                leakage_power () { when : "A"; value : 0; related_pg_pin : VSS; }
                leakage_power () { when : "!A"; value : 0; related_pg_pin : VSS; }
                """;
        String power =
                "internal_power () { related_pin : A; related_pg_pin : %s; rise_power (loads) { values (\"%s\"); } fall_power (loads) { values (\"%s\"); } }";
        Cell cell = only(Snippets.library(Snippets.INVERTER
                .replace("area", leakage + "area")
                .replace(
                        "timing ()",
                        power.formatted("VDD", "8, 8", "-2, -2") + power.formatted("VSS", "0, 0", "4, 4")
                                + "timing ()")));
        assertEquals(4e-6, cell.leakage(), 1e-18);
        assertEquals(5, cell.output().energies().get(0).at(0.1, 0.01), 1e-12);
    }

    @Test
    void barredAndSequentialCellsAreLeftOut() {
        Library library = Snippets.read(Snippets.library(
                Snippets.INVERTER,
                Snippets.NAND.replace("area", "dont_use : true; area"),
                Snippets.cell("flop", 1, "D RN", "IQ")
                        .replace("area", "ff (IQ, IQN) { clear : !RN ; next_state : D; } area")));
        assertEquals(List.of("first"), library.cells().stream().map(Cell::name).toList());
    }

    @Test
    void oneLibraryInSeveralFilesGzipped() throws IOException {
        Library library = Library.read(List.of(
                Snippets.source("1.lib.gz", zip(Snippets.library(Snippets.INVERTER))),
                Snippets.source("2.lib", zip(Snippets.library(Snippets.NAND)))));
        assertEquals(1, new Technology(library).environment().inverter().area());
        assertEquals(2, library.cells().size());
    }

    private static void assertRefused(String start, String cause, Executable action) {
        String message = assertThrows(InputException.class, action).getMessage();
        assertTrue(message.startsWith(start) && message.contains(cause), message);
    }

    @Test
    void whatIsMissingIsNamedWithItsLine() throws IOException {
        assertRefused(
                "test.lib:1: ",
                "lacks an inverter",
                () -> new Technology(Snippets.read(Snippets.library(Snippets.NAND))));
        assertRefused(
                "test.lib:1: ",
                "lacks a two-input NAND",
                () -> new Technology(Snippets.read(Snippets.library(Snippets.INVERTER))));
        assertRefused(
                "test.lib:9: ",
                "cut short: cell (first) from line 8",
                () -> Snippets.read(Snippets.HEAD + "cell (first) {\n area : 1;"));
        assertRefused(
                "test.lib:12: ",
                "cell_rise has 3 values",
                () -> Snippets.read(Snippets.library(Snippets.INVERTER.replaceFirst(", 1.2", ""))));
        byte[] zipped = zip(Snippets.library(Snippets.INVERTER, Snippets.NAND));
        assertRefused(
                "cut.gz:",
                "cut short",
                () -> Library.read(List.of(Snippets.source("cut.gz", Arrays.copyOf(zipped, zipped.length / 2)))));
    }

    @Property(seed = "6", tries = 3000)
    void aDamagedLibraryMapsOrIsRefusedWithALine(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(Snippets.library(
                Snippets.INVERTER, Snippets.NAND, Snippets.cell("adder", 9, "A B C", "A^B^C", "A B + A C + B C")));
        List<String> pieces = List.of(
                "", "", "{", "}", "(", ")", "\"", ";", ":", ",", "-", "0", "1e29", "\\", "\n", "/*", "!", "A", "Y");
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(text.length());
            text.replace(
                    at,
                    at + random.nextInt(random.nextInt(10) == 0 ? 60 : 3),
                    pieces.get(random.nextInt(pieces.size())));
        }
        try {
            MappingTest.assertEquivalent(
                    MappingTest.SAMPLE,
                    MappingTest.map(new Technology(Snippets.read(text.toString())), MappingTest.SAMPLE));
        } catch (InputException e) {
            assertTrue(e.getMessage().matches("test\\.lib:\\d+: .+"), e.getMessage());
        }
    }
}
