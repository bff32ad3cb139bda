package fpdse.internal.hdl;

import com.google.common.collect.ImmutableList;
import fpdse.number.FloatType;
import fpdse.number.HubType;
import fpdse.number.Operator;
import fpdse.number.Operators;
import fpdse.number.PortTypes;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * A module as a space asks for it.
 *
 * @param source its name and a hash of all the rest, without paths. Designs know it by this
 * @param ports the module's name for each of our ports that it has
 * @param operations those of a unit, the main one first. A core has none
 * @param loaded empty for a stored space that is only compared
 */
public record Import(
        String source,
        ModuleFiles files,
        Map<String, String> ports,
        Map<String, BigInteger> tie,
        List<Operator> operations,
        Optional<Loaded> loaded) {
    /** The keys of a space that say it, beside {@link Imported#SOURCE}. */
    public static final ImmutableList<String> KEYS =
            ImmutableList.of("file", "top", "parameters", "include", "ports", "tie");

    /** What came of reading its files. */
    public record Loaded(Elaborated elaborated, ImportedModule module) {}

    public ImportedModule module() {
        return loaded.orElseThrow().module();
    }

    /** Its keys, with each path put through the function. */
    public Map<String, Object> keys(UnaryOperator<String> paths) {
        Function<List<Path>, List<String>> spelled =
                some -> some.stream().map(Path::toString).map(paths).toList();
        return keys(spelled.apply(files.files()), files.parameters(), spelled.apply(files.include()));
    }

    /** Its keys for a machine that has only the {@linkplain Elaborated#content netlist}, in a file that the function names. */
    public Map<String, Object> netlistKeys(Function<byte[], String> file) {
        return keys(List.of(file.apply(loaded.orElseThrow().elaborated().content())), Map.of(), List.of());
    }

    private Map<String, Object> keys(List<String> paths, Map<String, String> parameters, List<String> include) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("file", paths.size() == 1 ? paths.get(0) : paths);
        keys.put("top", files.top());
        keys.put("parameters", parameters);
        keys.put("include", include);
        keys.put("ports", new TreeMap<>(ports));
        keys.put("tie", new TreeMap<>(tie));
        keys.values().removeAll(List.of("", List.of(), Map.of()));
        return keys;
    }

    /** Why a unit that is this module cannot have these types. */
    public Optional<String> ruleOut(PortTypes types) {
        boolean hub = types.result() instanceof HubType && types.a().equals(types.result());
        if (!(types.result() instanceof FloatType) && !hub && !operations.equals(List.of(Operators.CONVERT))) {
            return Optional.of(
                    "only a conversion can give integers, or HUB numbers of another format than its operands'");
        }
        return loaded.flatMap(read -> read.module().misfit(types));
    }
}
