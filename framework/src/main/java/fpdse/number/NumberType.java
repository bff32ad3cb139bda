package fpdse.number;

/** What the words on a port are: floating-point numbers, HUB numbers or integers. */
public sealed interface NumberType permits FloatType, HubType, IntegerType {
    /** The widths of a word's fields. An integer has no fields, and gives a format that is as wide as it is. */
    Format format();

    /** The bits of a whole word. */
    int width();
}
