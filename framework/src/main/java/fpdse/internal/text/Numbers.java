package fpdse.internal.text;

import fpdse.plugin.InputException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads and prints numbers the same way in every locale. */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+(_\\d+)*(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d{1,3})?");
    private static final MathContext FIGURE = new MathContext(6, RoundingMode.HALF_EVEN);

    private Numbers() {}

    /** Reads 12, 010 (ten), 1_000, 1e6 and 0.5. Every number is decimal. */
    public static Optional<BigDecimal> parse(String text) {
        String bare = text.strip();
        return bare.length() <= 100 && DECIMAL.matcher(bare).matches()
                ? Optional.of(new BigDecimal(bare.replace("_", "")))
                : Optional.empty();
    }

    /** Reads a whole number in a range, or says what is wrong with it. */
    public static long whole(String text, String what, long min, long max) {
        BigDecimal value = decimal(text, what);
        if (value.stripTrailingZeros().scale() > 0) {
            throw new InputException(what + " must be a whole number, not " + text);
        }
        if (text.strip().matches("[1-9]\\d{0,2}\\.000")) {
            throw new InputException(
                    what + " is ambiguous: " + text + " may mean thousands. Write it without the point");
        }
        if (value.compareTo(BigDecimal.valueOf(min)) < 0 || value.compareTo(BigDecimal.valueOf(max)) > 0) {
            throw new InputException(what + " must be from " + min + " to " + max + ", not " + text);
        }
        return value.longValueExact();
    }

    /** Reads a finite number in a range, or says what is wrong with it. */
    public static double real(String text, String what, double min, double max) {
        double value = decimal(text, what).doubleValue();
        if (!Double.isFinite(value)) {
            throw new InputException(what + " is too large: " + text);
        }
        if (value < min || value > max) {
            throw new InputException(what + " must be "
                    + (value < min ? "at least " + print(min) : "at most " + print(max)) + ", not " + text);
        }
        return value;
    }

    private static BigDecimal decimal(String text, String what) {
        String hint = text.contains(",") ? ". Write a decimal point, and no separator or _ between thousands" : "";
        return parse(text)
                .orElseThrow(() -> new InputException(what + " must be a number, not " + Names.quote(text) + hint));
    }

    /** Rounds to the six digits that a figure is printed with, so that comparisons see what the user sees. */
    public static double figure(double value) {
        return new BigDecimal(value).round(FIGURE).doubleValue();
    }

    /** The shortest decimal, of six digits or more, that reads back as this value. It is the same on every JDK. */
    public static String print(double value) {
        BigDecimal exact = new BigDecimal(value);
        BigDecimal rounded = exact.round(FIGURE);
        for (int digits = 7; rounded.doubleValue() != value; digits++) {
            rounded = exact.round(new MathContext(digits));
        }
        return spell(rounded);
    }

    /** Prints so many significant digits, for tables that people read. */
    public static String print(double value, int digits) {
        return spell(new BigDecimal(value).round(new MathContext(digits)));
    }

    private static String spell(BigDecimal value) {
        BigDecimal bare = value.stripTrailingZeros();
        int magnitude = bare.precision() - bare.scale() - 1;
        if (magnitude >= -4 && magnitude < 15) {
            return bare.toPlainString();
        }
        return bare.movePointLeft(magnitude).toPlainString() + "e" + magnitude;
    }
}
