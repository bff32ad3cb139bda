package fpdse.internal.space;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import fpdse.internal.text.Names;
import fpdse.number.FloatType;
import fpdse.plugin.InputException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** The names that a user may give a format: the presets, and those of NumPy, PyTorch and ml_dtypes. */
public final class FormatNames {
    /** Only presets are ever written, so a name that is added here changes no design's id. */
    static final ImmutableMap<String, FloatType> ALL = ImmutableMap.<String, FloatType>builder()
            .putAll(Formats.PRESETS)
            .put("e2m1fn", preset("e2m1"))
            .put("e2m3fn", preset("e2m3"))
            .put("e3m2fn", preset("e3m2"))
            .put("e4m3fn", preset("e4m3"))
            .put("float4_e2m1fn", preset("e2m1"))
            .put("float6_e2m3fn", preset("e2m3"))
            .put("float6_e3m2fn", preset("e3m2"))
            .put("float8_e3m4", FloatType.ieee(3, 4))
            // Unlike the preset e4m3, this one of ml_dtypes has infinities.
            .put("float8_e4m3", FloatType.ieee(4, 3))
            .put("float8_e4m3fn", preset("e4m3"))
            .put("float8_e4m3fnuz", preset("e4m3fnuz"))
            .put("float8_e5m2", preset("e5m2"))
            .put("float8_e5m2fnuz", preset("e5m2fnuz"))
            .put("float16", preset("binary16"))
            .put("half", preset("binary16"))
            .put("float32", preset("binary32"))
            .put("single", preset("binary32"))
            .put("float64", preset("binary64"))
            .put("double", preset("binary64"))
            .buildOrThrow();

    /** As in "torch.float16". It matches folded text. */
    private static final Pattern MODULE = Pattern.compile("^(torch|numpy|np|jnp|ml-dtypes)\\.");

    private static final Pattern WIDTHS = Pattern.compile("e\\d+m\\d+");

    private FormatNames() {}

    private static FloatType preset(String name) {
        return requireNonNull(Formats.PRESETS.get(name));
    }

    /** The format of this name. The error for any other text says that it is not a {@code what}. */
    public static FloatType type(String text, String what) {
        String typed = MODULE.matcher(Names.fold(text)).replaceFirst("");
        return Names.match(typed, ALL.keySet())
                .map(ALL::get)
                .orElseThrow(() -> new InputException(Names.quote(text) + " is not a " + what + "." + advice(typed)
                        + " Choices: " + Names.list(Formats.PRESETS.keySet())
                        + ", or their names in NumPy, PyTorch and ml_dtypes"));
    }

    private static String advice(String typed) {
        if (typed.equals("float")) {
            return " It means binary32 in PyTorch, but binary64 in NumPy.";
        }
        if (WIDTHS.matcher(typed).find()) {
            return " Other formats go by their widths, as in {exponent: 6, fraction: 9, encoding: ieee}, and have"
                    + " a sign and the usual bias.";
        }
        return misspelt(typed).map(name -> " Did you mean \"" + name + "\"?").orElse("");
    }

    /**
     * The name of which this is a slip in a word such as "binary" or "float". In a short name, in the digits or in the first
     * letter, one character makes another format, so no such name is proposed.
     */
    private static Optional<String> misspelt(String typed) {
        LevenshteinDistance slips = new LevenshteinDistance(2);
        return ALL.keySet().stream()
                .filter(name -> name.matches("[a-z]{5,}\\d*")
                        && typed.startsWith(name.substring(0, 1))
                        && digits(name).equals(digits(typed))
                        && slips.apply(typed, name) >= 0)
                .min(Comparator.comparingInt(name -> slips.apply(typed, name)));
    }

    /** Sorted, since two that are swapped, as in "binary23", are a slip too. */
    private static List<Integer> digits(String name) {
        return name.chars().filter(Character::isDigit).sorted().boxed().toList();
    }
}
