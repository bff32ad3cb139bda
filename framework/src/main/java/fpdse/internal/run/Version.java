package fpdse.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;

/** The version of fpdse, as the build wrote it into a resource. */
public final class Version {
    private Version() {}

    public static String current() {
        try {
            return Resources.toString(Resources.getResource(Version.class, "version.txt"), UTF_8)
                    .strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The first two releases both called themselves 0.1.0, and recorded no version. Each had its own run format. */
    static String ofRunWithoutVersion(int format) {
        return "0.1.0 (" + (format == 1 ? "first" : "second") + " release)";
    }
}
