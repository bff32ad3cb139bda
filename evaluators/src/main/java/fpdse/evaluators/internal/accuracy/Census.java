package fpdse.evaluators.internal.accuracy;

/** What is known of some samples before any netlist has run: counts of ties by source, of underflows and of overflows. */
record Census(
        long samples,
        long alignedAdd,
        long alignedSubtract,
        long nearSubtract,
        long ties,
        long underflows,
        long overflows) {
    static final Census NONE = new Census(0, 0, 0, 0, 0, 0, 0);

    Census plus(Census other) {
        return new Census(
                samples + other.samples,
                alignedAdd + other.alignedAdd,
                alignedSubtract + other.alignedSubtract,
                nearSubtract + other.nearSubtract,
                ties + other.ties,
                underflows + other.underflows,
                overflows + other.overflows);
    }
}
