package fpdse.number;

/** What a unit promises. A netlist that gives anything else is faulty. Implementations are values: equal means same promise. */
public interface Contract {
    /** What the unit takes and gives. */
    Signature signature();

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
