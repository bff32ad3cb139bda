package fpdse.evaluators.internal.workload;

import fpdse.internal.space.Formats;
import fpdse.internal.text.Numbers;
import fpdse.number.Encoding;
import fpdse.number.Exact;
import fpdse.number.IntegerType;
import fpdse.number.NumberType;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Optional;

/** How a matrix's largest magnitude, once scaled, lies in the range of a format. The key is "a" or "b". */
record TensorRange(String key, Path file, double scale, double largest) {
    /** No scale is proposed that takes a value past this, so that products stay within a usual result format. */
    private static final double ROOMY = 512;

    /** A warning with the way out, if the matrix overflows the format or lies wholly among its subnormal numbers, or in the lower half of an integer's bits. */
    Optional<String> misfit(NumberType type) {
        Encoding words = Encoding.of(type);
        boolean integer = type instanceof IntegerType;
        boolean tooLarge = overflows(words, largest);
        if (!tooLarge
                && (largest == 0
                        || (integer
                                ? Math.getExponent(largest) >= type.width() / 2
                                : type.format().exponentField(words.encode(Exact.of(largest))) > 0))) {
            return Optional.empty();
        }
        int power = (integer ? type.width() : Math.getExponent(ROOMY)) - 1 - Math.getExponent(largest);
        while (overflows(words, Math.scalb(largest, power))) {
            power--;
        }
        return Optional.of(file.getFileName() + " has magnitudes up to " + Numbers.print(largest, 4)
                + (tooLarge
                        ? ", too large for "
                        : integer ? ", which leave most bits unused in " : ", all under the least normal number of ")
                + Formats.name(type)
                + ". Give the workload \"scale_" + key + ": " + plain(Math.scalb(scale, power))
                + "\", or a dot product \"components: {scaling: mx}\"");
    }

    private static boolean overflows(Encoding words, double magnitude) {
        return !words.isFinite(words.encode(Exact.of(magnitude))) || words.saturates(Exact.of(magnitude));
    }

    /** With all the digits that it takes to read a power of two back. */
    static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
