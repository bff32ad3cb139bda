package fpdse.cli.internal;

import fpdse.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Reads flags by the same rules as values in a space file, so that 1e6 and any letter case work in both. */
public final class Flags {
    private Flags() {}

    public static @Nullable Long whole(@Nullable String text, String flag, long min, long max) {
        return text == null ? null : Numbers.whole(text, flag, min, max);
    }
}
