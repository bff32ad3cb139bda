package fpdse.components.internal.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.primitives.ImmutableIntArray;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Wire;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RewritingTest {
    private final Specimen specimen = new Specimen(List.of("in"), Shape.of(List.of(new Circuit().input("in", 40))));
    private final Bus in = specimen.operand(0);

    /** The rewritten difference between a word and the count of the first three inputs. */
    private Polynomial againstCount(Bus word, int bits) {
        specimen.expose("out", word);
        Cone cone = specimen.cone();
        Polynomial difference = new Polynomial(bits);
        difference.addWord(BigInteger.ONE, Polynomial.ONE, cone.bus("out"));
        IntStream.range(0, 3)
                .forEach(bit -> difference.add(BigInteger.ONE.negate(), Polynomial.ONE, cone.bus("in")[bit]));
        assertTrue(Rewriting.toLeaves(difference, cone, List.of()));
        return difference;
    }

    private Wire parity() {
        return in.bit(0).xor(in.bit(1), in.bit(2));
    }

    @Test
    void aFullAdderLeavesNothing() {
        Wire carry = in.bit(0).xor(in.bit(1)).select(in.bit(2), in.bit(0));
        assertEquals(0, againstCount(Bus.join(carry, parity()), 8).size());
    }

    @Test
    void aCarryBeyondTheWidthMayBeDropped() {
        assertEquals(0, againstCount(Bus.join(parity()), 1).size());
    }

    @Test
    void theSmallestMonomialOfARemainderShowsTheFault() {
        Wire carry = in.bit(0).and(in.bit(1).or(in.bit(2)));
        Polynomial remainder = againstCount(Bus.join(carry, parity()), 8);
        Cone cone = specimen.cone();
        assertEquals(Optional.of(ImmutableIntArray.of(cone.leaf(1), cone.leaf(2))), remainder.smallestMonomial());
    }

    @Test
    void itGivesUpOnAWideOr() {
        specimen.expose("out", Bus.join(in.any()));
        Cone cone = specimen.cone();
        Polynomial polynomial = new Polynomial(8);
        polynomial.addWord(BigInteger.ONE, Polynomial.ONE, cone.bus("out"));
        assertFalse(Rewriting.toLeaves(polynomial, cone, List.of()));
    }
}
