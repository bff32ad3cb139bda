package fpdse.components.internal.recurrence;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SelectionTableTest {
    @ParameterizedTest
    @CsvSource({"2, 2, 0", "4, 5, 3"})
    void theDerivedTableIsSmallAndEveryCellConverges(int radix, int fractionBits, int indexBits) {
        SelectionTable table = SelectionTable.derive(radix);
        assertEquals(List.of(fractionBits, indexBits), List.of(table.fractionBits(), table.indexBits()));
        assertEquals(List.of(), table.badCells());
    }

    /** Apart from the table's own bounds: a step from any remainder in a cell, on a fine grid, stays within ρ of the divisor. */
    @ParameterizedTest
    @ValueSource(ints = {2, 4})
    void noRemainderOfADivisionLeavesItsBound(int radix) {
        SelectionTable table = SelectionTable.derive(radix);
        int one = 1 << 10;
        int unit = one >> table.fractionBits();
        for (int d = one / 2; d < one; d++) {
            int row = (d - one / 2) * (2 << table.indexBits()) / one;
            int most = radix * table.largestDigit() * d / (radix - 1);
            for (int y = -most; y <= most; y++) {
                for (int estimate = Math.floorDiv(y, unit) - 1; estimate <= Math.floorDiv(y, unit); estimate++) {
                    assertTrue((radix - 1) * Math.abs(y - table.digit(row, estimate) * d) <= table.largestDigit() * d);
                }
            }
        }
    }

    /** The Pentium's divider lacked a few such entries. */
    @Test
    void theCheckFindsAnyThresholdThatIsOutOfItsRange() {
        SelectionTable table = SelectionTable.derive(4);
        for (int row = 0; row < table.thresholds().size(); row++) {
            for (int digit = 0; digit < 4; digit++) {
                for (int error : new int[] {-10, 10}) {
                    List<List<Integer>> rows = table.thresholds().stream()
                            .<List<Integer>>map(ArrayList::new)
                            .toList();
                    rows.get(row).set(digit, rows.get(row).get(digit) + error);
                    List<String> bad = new SelectionTable(4, table.fractionBits(), table.indexBits(), rows).badCells();
                    assertTrue(!bad.isEmpty() && bad.get(0).startsWith("row " + row), row + " " + digit + " " + error);
                }
            }
        }
    }
}
