package fpdse.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import fpdse.fixtures.Designs;
import fpdse.internal.assembly.Evaluation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The zeros that fill a short piece of a dot product are no work done. */
class PaddingTest {
    private static Evaluation evaluate(String scaling, String workloads) {
        return Designs.evaluate("unit: dot-product\nformat: e2m1\nresult_format: e5m2\nterms: 3\n"
                + "components: {scaling: " + scaling + ", overflow: saturate}\nworkload: [" + workloads + "]");
    }

    private static String ofLength(int length) {
        return "{kind: normal, samples: 16, length: " + length + "}";
    }

    @ParameterizedTest
    @CsvSource({"none, 6, 2", "none, 4, 2", "none, 1, 1", "mx, 96, 33", "mx, 33, 12"})
    void costsAreSharedAmongTheRealTerms(String scaling, int length, int operations) {
        Evaluation found = evaluate(scaling, ofLength(length));
        double terms = (double) length / operations;
        // Figures are kept to six digits.
        assertEquals(terms, found.figure("area_um2") / found.figure("area_per_term_um2"), 1e-4);
        assertEquals(terms, found.figure("energy_pj") / found.figure("energy_per_term_pj"), 1e-4);
    }

    @Test
    void eachFigureIsThatOfItsWorstWorkload() {
        Evaluation full = evaluate("none", ofLength(6));
        Evaluation padded = evaluate("none", ofLength(1));
        Evaluation both = evaluate("none", ofLength(6) + ", " + ofLength(1));
        for (String column : new String[] {"energy_pj", "energy_per_term_pj", "area_per_term_um2"}) {
            assertEquals(Math.max(full.figure(column), padded.figure(column)), both.figure(column), column);
        }
    }
}
