package fpdse.number;

/**
 * The results that a contract allows for one request: {@code word}, and all from {@code low} to {@code high} in the
 * order of their values.
 *
 * @param word one allowed result, which stands for all where one is needed
 * @param low the least allowed result
 * @param high the greatest allowed result
 * @param flags the {@link Result} flags to raise
 * @param checkedFlags a mask of the flags that must be as in {@code flags}
 */
public record Allowed(long word, long low, long high, int flags, int checkedFlags) {
    /** Exactly these bits. */
    public static Allowed only(Result result) {
        return new Allowed(result.code(), result.code(), result.code(), result.flags(), -1);
    }

    /** Any word of a format, with any flags. */
    public static Allowed anything(Format format) {
        long top = format.signBit() - 1;
        return new Allowed(0, format.code(true, top), top, 0, 0);
    }

    /** Whether this word of the result's format is allowed. */
    public boolean hasWord(long code, Format format) {
        return code == word || (rank(low, format) <= rank(code, format) && rank(code, format) <= rank(high, format));
    }

    /** Whether these flags are allowed. */
    public boolean hasFlags(long raised) {
        return ((raised ^ flags) & checkedFlags) == 0;
    }

    /** Rises with the value. -0 comes just before +0. */
    private static long rank(long code, Format format) {
        return format.isNegative(code) ? ~format.magnitude(code) : code;
    }
}
