package fpdse.evaluators.internal.verify;

import com.google.common.math.LongMath;
import fpdse.evaluators.internal.sim.Corners;
import fpdse.evaluators.internal.sim.Device;
import fpdse.evaluators.internal.sim.Vectors;
import fpdse.number.Contract;
import fpdse.number.Format;
import fpdse.number.HubContract;
import fpdse.number.IeeeContract;
import fpdse.number.Operation;
import fpdse.number.Operator;
import fpdse.number.Operators;
import fpdse.number.Ports;
import fpdse.number.Rounding;
import fpdse.plugin.Candidate;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The vectors that a unit is checked on, in numbered blocks: every input, or directed ones.
 *
 * @param junk whether operands that an operation lacks get values too
 * @param vectors how many there are. Directed ones beyond those of {@link Effort#FULL} are the fractions of a square or a root
 */
public record TestPlan(Ports ports, List<Operator> operations, boolean junk, boolean exhaustive, long vectors) {
    /** How hard to look. A dot product gets fewer vectors, since each costs the reference as much more. */
    public enum Effort {
        /** For every design of a search. */
        QUICK(4096, 0),
        /** For a design on a front or in an export. */
        THOROUGH(1 << 18, 1 << 18),
        /** For {@code fpdse verify}. The reference takes about a minute over the most inputs. */
        FULL(1 << 23, 1 << 27);

        /** The number of directed vectors. */
        private final long directed;

        /** The most inputs that are all tried instead. */
        private final long exhaustiveLimit;

        Effort(long directed, long exhaustiveLimit) {
            this.directed = directed;
            this.exhaustiveLimit = exhaustiveLimit;
        }
    }

    /** Faults in an adder show far sooner than those in the carries and sticky bits of a product. */
    private static final int ADDER_DISCOUNT = 8;

    /** The cycles of an accumulator's sums, block by block. Terms of zero make shorter ones too. */
    private static final int[] SUM_CYCLES = {4, 2, 9, 1, 5, 3};

    public static TestPlan of(Candidate candidate, Effort effort) {
        Contract contract = candidate.contract();
        Ports ports = contract.ports();
        List<Operator> operations = candidate.operators();
        // The built-in units promise to ignore what their mode does not use. A plug-in's need not.
        boolean junk = (contract instanceof IeeeContract || contract instanceof HubContract)
                && candidate.netlist().inputs().stream()
                        .anyMatch(port -> port.name().equals("mult"));
        EveryInput inputs = new EveryInput(ports, operations, junk);
        return !ports.accumulates() && inputs.count() * referenceCost(ports) <= effort.exhaustiveLimit
                ? new TestPlan(ports, operations, junk, true, (long) inputs.count())
                : new TestPlan(ports, operations, junk, false, directedVectors(ports, operations, effort));
    }

    /** What one vector costs the reference, in scalar operations. */
    private static int referenceCost(Ports ports) {
        return (ports.terms() * (ports.accumulates() ? SUM_CYCLES[0] : 1) + 1) / 2;
    }

    private static long directedVectors(Ports ports, List<Operator> operations, Effort effort) {
        if (effort == Effort.FULL && ofFractions(operations).isPresent()) {
            long fractions = ((long) EveryInput.modes(ports).size()
                            * binades(ofFractions(operations).get()))
                    << ports.operand(0).format().fraction();
            if (fractions <= effort.exhaustiveLimit) {
                return effort.directed + fractions;
            }
        }
        if (effort == Effort.THOROUGH && Set.of(Operation.ADD, Operation.SUB).containsAll(operations)) {
            return effort.directed / ADDER_DISCOUNT;
        }
        return effort.directed / referenceCost(ports);
    }

    /** The operation whose every fraction is worth trying, if there is one. */
    private static Optional<Operator> ofFractions(List<Operator> operations) {
        return operations.contains(Operators.SQRT)
                ? Optional.of(Operators.SQRT)
                : operations.equals(List.of(Operation.SQUARE)) ? Optional.of(Operation.SQUARE) : Optional.empty();
    }

    /** A root's significand also depends on whether the exponent is odd. */
    private static int binades(Operator operation) {
        return operation.equals(Operators.SQRT) ? 2 : 1;
    }

    public int blocks() {
        return (int) LongMath.divide(vectors, Vectors.BLOCK, RoundingMode.CEILING);
    }

    public Vectors block(int number) {
        long first = (long) number * Vectors.BLOCK;
        int count = (int) Math.min(Vectors.BLOCK, vectors - first);
        if (exhaustive) {
            return new EveryInput(ports, operations, junk).range(first, count);
        }
        if (first >= Effort.FULL.directed) {
            return fractions(first - Effort.FULL.directed, count);
        }
        // Seeded by the length too, so that a longer plan repeats nothing of a shorter one.
        Ports whole =
                ports.accumulates() ? ports.withTerms(ports.terms() * SUM_CYCLES[number % SUM_CYCLES.length]) : ports;
        return Corners.of(whole, operations, count, vectors + number, junk);
    }

    /**
     * Squares and roots lie near a tie so seldom that they get every fraction in every mode, after its directed vectors.
     *
     * <pre>
     * number:  | mode | odd exponent, for a root | fraction |
     * </pre>
     */
    private Vectors fractions(long first, int count) {
        Format format = ports.operand(0).format();
        List<Rounding> modes = EveryInput.modes(ports);
        // The exponent field 100...0 is in the middle of the range, far from overflow and underflow.
        long middleExponent = format.signBit() >>> 1;
        Operator operation = ofFractions(operations).orElseThrow();
        long perMode = (long) binades(operation) << format.fraction();
        Vectors block = new Vectors(ports, count);
        for (long number = first; number < first + count; number++) {
            block.add(operation, modes.get((int) (number / perMode)), middleExponent | (number % perMode), 0, 0);
        }
        return block;
    }

    /** Runs every block, on all cores and keeping none, and describes the first wrong result. */
    public Optional<String> check(Contract contract, Device device) {
        return check(Expectation.of(contract), device);
    }

    /** The same against whatever a design is held to. */
    public Optional<String> check(Expectation expectation, Device device) {
        return IntStream.range(0, blocks())
                .parallel()
                .mapToObj(number -> new Conformance(expectation, block(number)).check(device))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** Such as "every input (65536 vectors)". */
    public String describe() {
        return exhaustive ? "every input (" + vectors + " vectors)" : vectors + " directed vectors";
    }
}
