package fpdse.components.internal.proof;

import com.google.common.primitives.ImmutableIntArray;
import fpdse.netlist.Gate;
import fpdse.netlist.Netlist;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * Backward algebraic rewriting. From the last gate to the first, each is replaced by the polynomial of its inputs, until only
 * leaves are left. The nonlinear terms of a counter's sum and carry cancel, so a correct multiplier stays small all the way.
 */
final class Rewriting {
    /** The polynomial may have so many terms, and some more for each gate. A wrong circuit spends all of that before it is simulated. */
    private static final int TERMS = 20_000;

    private static final int TERMS_PER_GATE = 8;

    /** Each pin's column in a truth table of eight rows. */
    private static final long[] COLUMNS = {0xAA, 0xCC, 0xF0};

    private Rewriting() {}

    /** Rewrites in place. Returns false if the polynomial grew too large, and is then of no use. */
    static boolean toLeaves(Polynomial polynomial, Cone cone, List<DspRelation> blocks) {
        Netlist netlist = cone.netlist();
        int limit = polynomial.size() + TERMS + TERMS_PER_GATE * netlist.size();
        for (int node = netlist.size() - 1; node >= cone.firstGate(); node--) {
            for (DspRelation block : blocks) {
                if (block.lastGate() == node && !block.substitute(polynomial, limit)) {
                    return false;
                }
            }
            substitute(polynomial, netlist, node);
            if (polynomial.size() > limit) {
                return false;
            }
        }
        return true;
    }

    private static void substitute(Polynomial polynomial, Netlist netlist, int node) {
        Map<ImmutableIntArray, BigInteger> cofactor = polynomial.cofactor(node);
        polynomial.remove(node);
        int[] coefficients = coefficients(netlist, node);
        for (int pins = 0; pins < coefficients.length; pins++) {
            if (coefficients[pins] != 0) {
                int subset = pins;
                int[] inputs = IntStream.range(0, COLUMNS.length)
                        .filter(pin -> (subset >> pin & 1) == 1)
                        .map(pin -> netlist.fanin(node, pin) & ~1)
                        .toArray();
                BigInteger factor = BigInteger.valueOf(coefficients[pins]);
                cofactor.forEach(
                        (monomial, coefficient) -> polynomial.add(coefficient.multiply(factor), monomial, inputs));
            }
        }
    }

    /** The gate's polynomial in the nodes on its pins, with a coefficient for each set of pins: its truth table's Möbius transform. */
    private static int[] coefficients(Netlist netlist, int node) {
        IntToLongFunction column = pin -> COLUMNS[pin] ^ -(netlist.fanin(node, pin) & 1);
        Gate gate = netlist.gate(node);
        long table = Cone.output(gate, column.applyAsLong(0), column.applyAsLong(1), column.applyAsLong(2));
        int[] coefficients = new int[1 << gate.arity()];
        Arrays.setAll(coefficients, row -> (int) (table >> row & 1));
        for (int pin = 1; pin < coefficients.length; pin *= 2) {
            for (int pins = 0; pins < coefficients.length; pins++) {
                if ((pins & pin) != 0) {
                    coefficients[pins] -= coefficients[pins ^ pin];
                }
            }
        }
        return coefficients;
    }
}
