package fpdse.number;

/** A result word and its exception flags, which are 0 for a unit that has none. */
public record Result(long code, int flags) {
    public static final int INEXACT = 0x01;
    public static final int UNDERFLOW = 0x02;
    public static final int OVERFLOW = 0x04;
    public static final int INVALID = 0x10;
}
