package fpdse.components.internal.proof;

import java.math.BigInteger;
import java.util.Map;
import java.util.stream.Collectors;

/** Operands, by name, on which a simulation of a part's gates gave a wrong result. */
public record Counterexample(Map<String, BigInteger> operands, BigInteger result, BigInteger expected) {
    /** As in {@code a = 0x3, b = 0x5 give 0xe, not 0xf}. */
    public String describe() {
        return operands.entrySet().stream()
                        .map(operand -> operand.getKey() + " = " + hex(operand.getValue()))
                        .collect(Collectors.joining(", "))
                + (operands.size() == 1 ? " gives " : " give ") + hex(result) + ", not " + hex(expected);
    }

    private static String hex(BigInteger value) {
        return "0x" + value.toString(16);
    }
}
