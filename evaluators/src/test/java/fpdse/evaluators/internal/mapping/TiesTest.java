package fpdse.evaluators.internal.mapping;

import static org.junit.jupiter.api.Assertions.assertEquals;

import fpdse.evaluators.Snippets;
import fpdse.evaluators.internal.cost.Power;
import fpdse.evaluators.internal.liberty.Library;
import fpdse.evaluators.internal.mapping.technology.Technology;
import fpdse.evaluators.internal.mapping.timing.Instance;
import fpdse.evaluators.internal.mapping.timing.MappedNetlist;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TiesTest {
    private static final int INPUT = 3;

    private static String tie(int value, String limit) {
        return "cell (tie%d) { area : 2; cell_leakage_power : 5; pin (Y) { direction : output; function : \"%1$d\"; %s } }\n"
                .formatted(value, limit);
    }

    /** Its flip-flop has a reset that must be held at 1. */
    private static Library library(String ties) {
        return Snippets.read(Snippets.library(
                Snippets.INVERTER,
                Snippets.NAND,
                Snippets.flipFlop("flop", "D CK RN", "clocked_on : CK; next_state : D; clear : \"!RN\";", "S"),
                ties));
    }

    /** Ten registers, of which the first stores 0, and the output bits 0, 0 and 1. */
    private static MappedNetlist netlist(Library library) {
        Technology technology = new Technology(library);
        List<Instance> registers = IntStream.range(0, 10)
                .mapToObj(i -> new Instance(
                        technology.flipFlop(),
                        1,
                        0,
                        new int[] {i == 0 ? 0 : INPUT, MappedNetlist.CLOCK},
                        INPUT + 1 + i))
                .toList();
        return new MappedNetlist(
                technology.environment(),
                registers,
                INPUT + 11,
                Map.of("a", List.of(INPUT)),
                Map.of("y", List.of(0, 0, 1)),
                List.of("glue", "registers"));
    }

    private static List<Integer> sinks(Ties ties, String cell) {
        return ties.all().stream()
                .filter(tie -> tie.cell().name().equals(cell))
                .map(tie -> tie.sinks().size())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                       | [1, 8, 2]
            max_fanout : 4;          | [1, 4, 4, 2]
            max_capacitance : 0.011; | [1, 5, 5]
            """)
    void eachOutputBitHasACellAndRegistersShareThemWithinTheLimits(String limit, String expected) {
        Library library = library(tie(0, limit) + tie(1, limit));
        Ties ties = Ties.of(netlist(library), library);
        assertEquals(List.of(1, 1, 1), sinks(ties, "tie0"));
        assertEquals(expected, sinks(ties, "tie1").toString());
    }

    @Test
    void aValueWithoutATieCellStaysBareAndTheOthersCount() {
        Library library = library(tie(0, ""));
        MappedNetlist netlist = netlist(library);
        Ties ties = Ties.of(netlist, library);
        assertEquals(
                List.of(
                        new Ties.OutputBit("y", 0),
                        new Ties.OutputBit("y", 1),
                        new Ties.RegisterPin(netlist.registers().get(0), "D")),
                ties.all().stream().flatMap(tie -> tie.sinks().stream()).toList());
        assertEquals(6, ties.area());

        Power power = new Power(1, 2, 3, Map.of("registers", 6.0)).plus(ties, netlist);
        assertEquals(3 + 15e-6, power.leakage(), 1e-12);
        assertEquals(10e-6, power.byPart().get("glue"), 1e-12);
        assertEquals(6 + 5e-6, power.byPart().get("registers"), 1e-12);
    }
}
