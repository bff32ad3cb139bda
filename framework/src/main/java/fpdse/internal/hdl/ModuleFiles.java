package fpdse.internal.hdl;

import static com.google.common.base.Preconditions.checkArgument;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * The files of a module, and how to read them.
 *
 * @param top empty for the only module that nothing instantiates
 * @param parameters each a whole number, or a literal such as 8'hFF
 * @param include the folders to include from
 */
public record ModuleFiles(List<Path> files, String top, Map<String, String> parameters, List<Path> include) {
    /** Only names and values of these forms reach Yosys's script, so none can become a command. */
    public static final Pattern NAME = Pattern.compile("[A-Za-z_][A-Za-z0-9_]{0,199}");

    public static final Pattern VALUE = Pattern.compile("-?\\d{1,9}|\\d{1,4}'[sS]?[bBoOdDhH][\\p{XDigit}_]{1,1000}");

    private static final Pattern EXTENSION = Pattern.compile("(?i).*\\.(s?vh?|aig|aag|blif)");

    public ModuleFiles {
        checkArgument(
                (top.isEmpty() || NAME.matcher(top).matches())
                        && parameters.entrySet().stream()
                                .allMatch(each -> NAME.matcher(each.getKey()).matches()
                                        && VALUE.matcher(each.getValue()).matches()),
                "a name or a value is not plain Verilog");
    }

    /** Whether a file's name says that it is a module, and no space. */
    public static boolean isModule(String name) {
        return EXTENSION.matcher(name).matches();
    }
}
