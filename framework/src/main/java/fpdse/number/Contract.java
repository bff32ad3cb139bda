package fpdse.number;

import java.util.Optional;

/** What a unit promises. A netlist that gives anything else is faulty. Implementations are values: equal means same promise. */
public interface Contract {
    /** What the unit takes and gives, in the simple form. */
    Signature signature();

    /** What the unit takes and gives. A contract whose ports a {@link Signature} cannot state overrides this. */
    default Ports ports() {
        return Released.ports(signature());
    }

    /**
     * For a unit that is scored as it is, and may give anything: the arithmetic that it is compared with. Its own gates are then what
     * its exports and its mapped netlist are held to.
     */
    default Optional<Contract> measuredAgainst() {
        return Optional.empty();
    }

    /** The results that are right for these inputs. */
    Allowed allowed(Request request);

    /** Whether every request has one allowed result. */
    boolean isExact();

    /** The largest error that a result in range may have, in ULPs; infinite where only {@link #allowed} can tell. */
    double errorBound(Rounding mode);

    /** The contract of a unit that gives exactly these bits. */
    static Contract of(Arithmetic arithmetic) {
        return new Released.AsContract(arithmetic);
    }

    /**
     * This contract in the simple form. Where it allows several results, that gives one of them.
     *
     * @throws IllegalStateException if it has two formats, scales or several terms
     */
    default Arithmetic asArithmetic() {
        return Released.arithmetic(this);
    }
}
