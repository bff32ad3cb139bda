package fpdse.components;

import static org.junit.jupiter.api.Assertions.assertEquals;

import fpdse.evaluators.internal.sim.Device;
import fpdse.evaluators.internal.sim.Vectors;
import fpdse.evaluators.internal.verify.TestPlan;
import fpdse.fixtures.Designs;
import fpdse.internal.assembly.Assembly;
import fpdse.number.Operation;
import fpdse.number.Rounding;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Running sums, against the reference and against sums worked out by hand. */
class AccumulatorTest {
    private static Assembly unit(String formats, String register, int terms) {
        return Designs.build("unit: accumulator\n" + formats + "\nterms: " + terms
                + "\ncomponents: {rounding: rne, register: " + register + "}");
    }

    /** The binary32 word for a sum of bfloat16 numbers, each times 1. */
    private static int sum(String register, float... terms) {
        Assembly unit = unit("format: bfloat16\nresult_format: binary32", register, 1);
        Vectors one = new Vectors(unit.contract().ports().withTerms(terms.length), 1);
        one.add(Operation.FMA, Rounding.RNE, 0, 0, 0);
        for (int term = 0; term < terms.length; term++) {
            one.set("a", term, Float.floatToIntBits(terms[term]) >>> 16);
            one.set("b", term, 0x3F80);
        }
        long word = Device.of(unit.netlist()).answers(one).get(0).code();
        assertEquals(one.allowed(unit.contract(), 0).word(), word);
        return (int) word;
    }

    private static void assertSum(float expected, String register, float... terms) {
        assertEquals(Float.floatToIntBits(expected), sum(register, terms));
    }

    @Test
    void anExactRegisterKeepsWhatAFloatingOneLoses() {
        assertSum(0x1p-100f, "exact", 0x1p100f, 0x1p-100f, -0x1p100f);
        assertSum(0, "floating", 0x1p100f, 0x1p-100f, -0x1p100f);
    }

    @ParameterizedTest
    @CsvSource({"truncate, 2", "nearest, 5", "even, 3"})
    void eachMagnitudeIsCutAtTheLastBit(String cut, float expected) {
        String register = "{type: fixed, msb: 6, lsb: 0, segment: 2, cut: " + cut + "}";
        assertSum(expected, register, 0.5f, 1.5f, 2.5f, -1.25f, 0.25f);
        assertSum(-expected, register, -0.5f, -1.5f, -2.5f, 1.25f, -0.25f);
    }

    @ParameterizedTest
    @ValueSource(strings = {"exact", "floating", "{type: fixed, msb: 8, lsb: -8, segment: 4}"})
    void specialValuesStickAndZeroIsPositive(String register) {
        assertSum(0, register, -0f);
        assertSum(0, register, -3, 3);
        assertSum(Float.NEGATIVE_INFINITY, register, 1, Float.NEGATIVE_INFINITY, 2);
        assertSum(Float.NaN, register, Float.POSITIVE_INFINITY, 1, Float.NEGATIVE_INFINITY, 1);
        assertSum(Float.NaN, register, Float.NaN, 1, 1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "exact",
                "floating",
                "{type: exact, headroom: 0, segment: 1}",
                "{type: fixed, msb: 3, lsb: 0, cut: even, segment: 2}",
                "{type: fixed, msb: 9, lsb: 1, cut: nearest}",
                "{type: fixed, msb: -4, lsb: -9}",
                "{type: fixed, msb: 30, lsb: 20, cut: even}"
            })
    void everyInputOfTwoCycles(String register) {
        for (String formats :
                List.of("format: e2m1", "format: {exponent: 2, fraction: 1}\nformat_b: int4\nresult_format: e5m2")) {
            Assembly unit = unit(formats, register, 1);
            assertEquals(
                    Optional.empty(),
                    new TestPlan(unit.contract().ports().withTerms(2), unit.operators(), false, true, 1 << 16)
                            .check(unit.contract(), Device.of(unit.netlist())));
        }
    }

    @Test
    void aSegmentChangesNoResultOfALongSum() {
        assertEquals(
                1,
                Stream.of("", ", segment: 1", ", segment: 7")
                        .map(segment -> Designs.accuracy(
                                        "unit: accumulator\nformat: bfloat16\nresult_format: binary32\nterms: 3\nworkload: {kind: normal, length: 1000, samples: 64}\ncomponents: {register: {type: fixed, msb: 9, lsb: -14"
                                                + segment + "}}")
                                .figure("datapath_error_rel"))
                        .distinct()
                        .count());
    }
}
