package fpdse.components.internal.proof;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToLongFunction;

/** A component beside its reference. Every counterexample comes from here, so each has been seen in simulation. */
final class Miter {
    static final String RESULT = "result";
    static final String EXPECTED = "expected";
    static final String WRONG = "wrong";

    private final Cone cone;
    private final List<String> operands;
    private final int[] wrong;
    private final long[] values;

    Miter(Cone cone, List<String> operands) {
        this.cone = cone;
        this.operands = operands;
        wrong = cone.bus(WRONG);
        values = new long[cone.netlist().size()];
    }

    Cone cone() {
        return cone;
    }

    /** Tries 64 inputs, as {@link Cone#simulate} takes them. Empty if the component is right on all of them. */
    Optional<Verdict> refute(IntToLongFunction leafValues) {
        cone.simulate(leafValues, values);
        long lanes = 0;
        for (int literal : wrong) {
            lanes |= Cone.value(values, literal);
        }
        if (lanes == 0) {
            return Optional.empty();
        }
        int lane = Long.numberOfTrailingZeros(lanes);
        Map<String, BigInteger> given = new LinkedHashMap<>();
        operands.forEach(name -> given.put(name, word(name, lane)));
        return Optional.of(new Verdict.Wrong(new Counterexample(given, word(RESULT, lane), word(EXPECTED, lane))));
    }

    /** A node's values on the inputs that were tried last. */
    long values(int node) {
        return values[node];
    }

    private BigInteger word(String name, int lane) {
        int[] literals = cone.bus(name);
        BigInteger word = BigInteger.ZERO;
        for (int bit = 0; bit < literals.length; bit++) {
            if ((Cone.value(values, literals[bit]) >>> lane & 1) == 1) {
                word = word.setBit(bit);
            }
        }
        return word;
    }
}
