package fpdse.components.internal.proof;

import fpdse.netlist.Gate;
import fpdse.netlist.Netlist;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

/** Asks Sat4j about a cone's signals. It encodes only the gates that a question depends on, by Tseitin's clauses. */
final class Sat {
    enum Answer {
        POSSIBLE,
        IMPOSSIBLE,
        UNKNOWN
    }

    private final Cone cone;
    private final ISolver solver = SolverFactory.newDefault();
    private final BitSet encoded = new BitSet();
    private final BitSet model = new BitSet();

    /** The budget of a question is in conflicts and not in seconds, so that the answer is the same on every machine. */
    Sat(Cone cone, int conflicts) {
        this.cone = cone;
        solver.newVar(cone.netlist().size());
        solver.setTimeoutOnConflicts(conflicts);
        encoded.set(0);
        clause(1);
    }

    /** Whether some input sets this literal. If none does, later questions may rely on that. */
    Answer canSet(int literal) {
        if (literal == 0) {
            return Answer.IMPOSSIBLE;
        }
        encodeCone(literal >> 1);
        try {
            if (!solver.isSatisfiable(dimacs(literal))) {
                clause(literal ^ 1);
                return Answer.IMPOSSIBLE;
            }
        } catch (TimeoutException e) {
            return Answer.UNKNOWN;
        }
        model.clear();
        IntStream.of(solver.model()).filter(variable -> variable > 0).forEach(variable -> model.set(variable - 1));
        return Answer.POSSIBLE;
    }

    /** The input that was found last, 64 times over. The leaves that no question depends on are random. */
    IntToLongFunction input(SplittableRandom random) {
        return index -> {
            int node = cone.leaf(index);
            if (!encoded.get(node)) {
                return random.nextLong();
            }
            return model.get(node) ? -1 : 0;
        };
    }

    private void encodeCone(int root) {
        Netlist netlist = cone.netlist();
        BitSet needed = new BitSet();
        needed.set(root);
        for (int node = root; node >= 0; node = needed.previousSetBit(node - 1)) {
            if (!encoded.get(node) && node >= cone.firstGate()) {
                for (int pin = 0; pin < netlist.gate(node).arity(); pin++) {
                    needed.set(netlist.fanin(node, pin) >> 1);
                }
                encode(
                        netlist.gate(node),
                        2 * node,
                        netlist.fanin(node, 0),
                        netlist.fanin(node, 1),
                        netlist.fanin(node, 2));
            }
            encoded.set(node);
        }
    }

    private void encode(Gate gate, int out, int a, int b, int c) {
        switch (gate) {
            case AND -> {
                clause(out ^ 1, a);
                clause(out ^ 1, b);
                clause(out, a ^ 1, b ^ 1);
            }
            case MUX -> {
                for (int flip = 0; flip < 2; flip++) {
                    clause(out ^ flip ^ 1, a ^ 1, b ^ flip);
                    clause(out ^ flip ^ 1, a, c ^ flip);
                }
            }
            case MAJORITY -> {
                for (int flip = 0; flip < 2; flip++) {
                    clause(out ^ flip ^ 1, a ^ flip, b ^ flip);
                    clause(out ^ flip ^ 1, a ^ flip, c ^ flip);
                    clause(out ^ flip ^ 1, b ^ flip, c ^ flip);
                }
            }
            case XOR, XOR3 -> {
                // The third pin of an XOR is the constant 0.
                for (int row = 0; row < 1 << gate.arity(); row++) {
                    clause(out ^ (Integer.bitCount(row) & 1) ^ 1, a ^ (row & 1), b ^ (row >> 1 & 1), c ^ (row >> 2));
                }
            }
            case ZERO, INPUT -> throw new IllegalArgumentException(gate + " is no gate");
        }
    }

    private void clause(int... literals) {
        try {
            solver.addClause(dimacs(literals));
        } catch (ContradictionException e) {
            throw new IllegalStateException("the clauses of a circuit contradict each other", e);
        }
    }

    private static VecInt dimacs(int... literals) {
        return new VecInt(IntStream.of(literals)
                .map(literal -> ((literal >> 1) + 1) * (1 - 2 * (literal & 1)))
                .toArray());
    }
}
