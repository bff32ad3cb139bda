package fpdse.evaluators;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Iterables;
import fpdse.evaluators.internal.liberty.Cell;
import fpdse.evaluators.internal.liberty.FlipFlop;
import fpdse.evaluators.internal.liberty.Library;
import fpdse.evaluators.internal.liberty.Truth;
import fpdse.evaluators.internal.mapping.technology.Technology;
import fpdse.plugin.InputException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Flip-flops are known by their ff group, and tied down to a data pin and a clock. */
class FlipFlopTest {
    private static final String PLAIN = "clocked_on : CK; next_state : D;";

    private static FlipFlop only(String cell) {
        Library library = Snippets.read(Snippets.library(cell));
        assertEquals(List.of(), library.warnings());
        return Iterables.getOnlyElement(library.flipFlops());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CK D | next_state : D; | {}
            D CK RN P | next_state : D; clear : !RN; preset : P; | {RN=true, P=false}
            SI SE D CK | next_state : "SE SI + !SE D"; | {SI=false, SE=false}
            E D CK | next_state : "E D + !E S"; | {E=true}
            SI SE E D RN CK | next_state : "SE SI + !SE (E D + !E S)"; clear : "RN'"; } test_cell () { pin (SI) { signal_type : test_scan_in; } | {SI=false, SE=false, E=true, RN=true}
            """)
    void spareInputsAreTied(String inputs, String ff, String tied) {
        FlipFlop read = only(Snippets.flipFlop("any", inputs, "clocked_on : CK; " + ff, "S"));
        assertEquals(
                List.of("D", "CK"),
                read.cell().inputs().stream().map(Cell.Input::name).toList());
        assertEquals(tied, read.tied().toString());
    }

    @ParameterizedTest
    @CsvSource({"D, S, false", "D, SN, true", "D, !S, true", "!D, S, true", "!D, SN, false"})
    void polarity(String next, String function, boolean inverting) {
        FlipFlop read = only(Snippets.flipFlop("any", "D CK", "clocked_on : CK; next_state : " + next + ";", function));
        assertEquals(inverting, read.inverting());
        assertEquals(
                Truth.input(0) ^ (inverting ? Truth.TRUE : 0),
                read.cell().output().truth());
    }

    @Test
    void theUprightOutputIsTakenWithItsTimingAndTheEnergyOfBoth() {
        FlipFlop read = only(Snippets.flipFlop("any", "D CK", PLAIN, "SN", "S"));
        Cell.Output output = read.cell().output();
        assertEquals("Z", output.name());
        assertEquals(List.of("Y"), read.unusedOutputs());
        assertEquals(
                List.of(Cell.RISE, Cell.RISE),
                output.arcs().stream().map(Cell.Arc::fromEdge).toList());
        assertEquals(0.65, output.delay(FlipFlop.CLOCK, 0.5, 0.05), 1e-12);
        assertEquals(0.1 + 0.3 + 0.05, read.riseSetup().at(0.3, 0.5), 1e-12);
        assertEquals(0.2 + 0.3 + 0.05, read.fallSetup().at(0.3, 0.5), 1e-12);
        assertEquals(1.5 + 1, output.energies().get(FlipFlop.CLOCK).at(0, 0.05), 1e-12);
    }

    @Test
    void conditionsThatTheTiesRuleOutDoNotCount() {
        String power = "internal_power () { when : \"%s\"; power (scalar) { values (\"%s\"); } }";
        FlipFlop read = only(Snippets.flipFlop("any", "D CK RN", PLAIN + "clear : !RN;", "S")
                .replace(
                        "pin (CK) {",
                        "pin (CK) {" + power.formatted("!RN", 100) + power.formatted("RN Y", 2)
                                + power.formatted("RN !Y", 4))
                .replace(
                        "pin (D) {",
                        "pin (D) { timing () { related_pin : CK; timing_type : setup_rising; when : !RN;"
                                + " rise_constraint (scalar) { values (\"9\"); } }"));
        assertEquals(3, read.cell().inputs().get(FlipFlop.CLOCK).energy().at(0, 0), 1e-12);
        assertEquals(0.1, read.riseSetup().at(0, 0), 1e-12);
    }

    @Test
    void otherKindsAreLeftOutAndAFaultyOneIsNamed() {
        Library library = Snippets.read(Snippets.library(
                Snippets.flipFlop("falling", "D CK", "clocked_on : !CK; next_state : D;", "S"),
                Snippets.flipFlop("toggle", "T CK", "clocked_on : CK; next_state : T^S;", "S"),
                Snippets.flipFlop("barred", "D CK", PLAIN, "S").replace("area", "dont_use : true; area"),
                Snippets.flipFlop("faulty", "D CK", PLAIN, "S").replace("setup_rising", "hold_rising")));
        assertEquals(List.of(), library.flipFlops());
        String warning = Iterables.getOnlyElement(library.warnings());
        assertTrue(warning.contains("\"faulty\" is not used") && warning.contains("lacks setup_rising"), warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            clocked_on : CK; next_state : D; clear : !GONE;  | S    | clear
            clocked_on : CK; next_state : D; preset : GONE;  | S    | preset
            clocked_on : GONE; next_state : D;               | S    | clocked_on
            clocked_on : CK; next_state : "D GONE";          | S    | next_state
            clocked_on : CK; next_state : D;                 | GONE | function
            """)
    void aPinThatIsNotDefinedIsNamedWithItsCellAndLine(String ff, String output, String attribute) {
        String text = Snippets.library(
                Snippets.cell("inv", 1, "A", "!A"),
                Snippets.cell("nand", 1, "A B", "!(A B)"),
                Snippets.flipFlop("faulty", "D CK RN", ff, output));
        long line = text.substring(0, text.indexOf("(faulty)")).lines().count();
        Technology technology = new Technology(Snippets.read(text));
        String message =
                assertThrows(InputException.class, technology::requireFlipFlops).getMessage();
        assertTrue(message.contains(":" + line + ": the flip-flop \"faulty\" is not used: its " + attribute), message);
        assertTrue(message.contains("names the pin \"GONE\", which it lacks. Its pins are D, CK, RN, Y"), message);
    }

    @Test
    void soIsOneInAGate() {
        Library library = Snippets.read(
                Snippets.library(Snippets.cell("inv", 1, "A", "!A"), Snippets.cell("nand", 1, "A B", "!(A GONE)")));
        String warning = Iterables.getOnlyElement(library.warnings());
        assertTrue(warning.contains("\"nand\" is not used") && warning.contains("\"GONE\""), warning);
        String message = assertThrows(InputException.class, () -> new Technology(library))
                .getMessage();
        assertTrue(message.startsWith(warning), message);
    }
}
