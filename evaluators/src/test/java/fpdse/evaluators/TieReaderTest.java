package fpdse.evaluators;

import static org.junit.jupiter.api.Assertions.assertEquals;

import fpdse.evaluators.internal.liberty.Cell;
import fpdse.evaluators.internal.liberty.Library;
import java.util.List;
import org.junit.jupiter.api.Test;

class TieReaderTest {
    private static String cell(String name, String attributes, String function) {
        return "cell (%s) { %s pin (Y) { direction : output; function : \"%s\"; } }\n"
                .formatted(name, attributes, function);
    }

    @Test
    void tieCellsAreKnownByFunctionAndTheSmallestIsTaken() {
        Library library = Snippets.read(Snippets.library(
                Snippets.INVERTER,
                cell("large", "area : 9;", "1"),
                cell("tielo", "area : 2; cell_leakage_power : 5;", "!0"),
                cell("tiehi", "area : 3;", "0"),
                cell("barred", "area : 1; dont_use : true;", "0"),
                cell("unknown", "area : 1;", "INSIDE"),
                cell("unsized", "", "0"),
                "cell (filler) { area : 1; }\n"));
        assertEquals(
                List.of("large", "tielo", "tiehi"),
                library.ties().stream().map(Cell::name).toList());
        assertEquals("tielo", library.tie(true).orElseThrow().name());
        assertEquals("tiehi", library.tie(false).orElseThrow().name());
        assertEquals(5e-6, library.tie(true).orElseThrow().leakage(), 1e-18);
        assertEquals(List.of("first"), library.cells().stream().map(Cell::name).toList());
    }
}
