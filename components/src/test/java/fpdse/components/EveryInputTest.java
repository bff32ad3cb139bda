package fpdse.components;

import static org.junit.jupiter.api.Assertions.assertEquals;

import fpdse.components.internal.proof.EveryInput;
import java.util.BitSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EveryInputTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 5, 6, 7, 13})
    void noInputIsLeftOut(int bits) {
        BitSet seen = new BitSet();
        for (long round = 0; round < EveryInput.rounds(bits); round++) {
            for (int lane = 0; lane < Long.SIZE; lane++) {
                int input = 0;
                for (int bit = 0; bit < bits; bit++) {
                    input |= (int) ((EveryInput.lanes(round, bit) >> lane) & 1) << bit;
                }
                seen.set(input);
            }
        }
        assertEquals(1 << bits, seen.cardinality());
    }
}
