package fpdse.number;

import java.util.List;

/** What the words of a format mean. Implementations are values: equal encodings share their prepared operands. */
public interface Encoding {
    /** That of a type, with subnormal numbers and without saturation where it has the choice. */
    static Encoding of(NumberType type) {
        return Words.of(type, false, false);
    }

    /** The widths of a word's fields. An integer has none, and gives a format that is as wide as it is. */
    Format format();

    /** Whether a word is a number, and neither an infinity nor a NaN. */
    boolean isFinite(long code);

    /** The value of a finite word. */
    Exact decode(long code);

    /** The nearest word, with ties broken so as to add no bias. It is infinite where the value is out of range. */
    long encode(Exact value);

    /** The power of two that is one ULP in the binade of a value other than zero. */
    int ulp(Exact value);

    /** Whether a value other than zero is so small that a correct unit may return zero, far outside its error bound. */
    boolean flushes(Exact value);

    /** Whether a value lies beyond the largest number, and becomes that number instead of overflowing. */
    default boolean saturates(Exact value) {
        return false;
    }

    /** Lines that define the words, for the header of an export. */
    default List<String> describe() {
        return List.of("sign, " + format().exponent() + " exponent bits and " + format().fraction()
                + " fraction bits, from the top");
    }

    /** Lines that concern only the words that a unit gives. */
    default List<String> describeResults() {
        return List.of();
    }
}
