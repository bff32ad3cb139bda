package fpdse.components.internal.proof;

/** What became of the attempt to prove one call of a component. */
public sealed interface Verdict {
    /** It equals its word operation on every input. */
    record Proved() implements Verdict {}

    /** An approximate core kept its error bound, on every input or on a sample. */
    record WithinBound(boolean onEveryInput) implements Verdict {}

    /** There is neither a proof nor a counterexample. */
    record Undecided(String reason) implements Verdict {}

    /** It differs from its word operation, or is outside its bound. */
    record Wrong(Counterexample counterexample) implements Verdict {}
}
