package fpdse.internal.space;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Ascii;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import fpdse.internal.catalog.Catalog;
import fpdse.internal.catalog.Entry;
import fpdse.internal.hdl.Elaborated;
import fpdse.internal.hdl.Import;
import fpdse.internal.hdl.ImportedModule;
import fpdse.internal.hdl.ModuleFiles;
import fpdse.internal.text.Failures;
import fpdse.internal.text.Names;
import fpdse.internal.yaml.YamlNode;
import fpdse.number.Operation;
import fpdse.number.Operator;
import fpdse.number.Operators;
import fpdse.number.PortTypes;
import fpdse.number.Precision;
import fpdse.plugin.Imported;
import fpdse.plugin.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the keys of a unit or a choice that imports a module, and reads that module. */
final class ImportReader {
    private static final Pattern SOURCE = Pattern.compile("\\w{1,60}@[0-9a-f]{8}");

    private final Catalog catalog;
    private final InputFiles files;
    private final Duration timeout;

    /** False for a stored space that is only compared. */
    private final boolean loads;

    ImportReader(Catalog catalog, InputFiles files, Duration timeout, boolean loads) {
        this.catalog = catalog;
        this.files = new InputFiles(files.paths(), loads);
        this.timeout = timeout;
        this.loads = loads;
    }

    /** A unit whose main operation is this one. */
    Import unit(YamlNode item, Entry entry, Operator main) {
        return read(item, Values.given(item, entry), Optional.of(main));
    }

    /** A choice for a slot, with the module that it names. */
    Choice core(YamlNode item, Entry entry, Choice choice) {
        Choice imported = choice.with(
                Imported.SOURCE,
                read(item, Values.given(item, entry), Optional.empty()).source());
        if (loads) {
            catalog.specimens().check(entry, imported.parameters(), PortTypes.of(Precision.of(Formats.DEFAULT)));
        }
        return imported;
    }

    private Import read(YamlNode item, Map<String, YamlNode> given, Optional<Operator> main) {
        ModuleFiles source = files(item, given);
        PortMap ports = new PortMap(
                item,
                given.get("ports"),
                given.get("tie"),
                main.map(operator -> PortMap.ofUnit(operator, catalog.operations()))
                        .orElse(PortMap.OF_CORE));
        Optional<String> stated =
                Optional.ofNullable(given.get(Imported.SOURCE)).map(ImportReader::source);
        Optional<Import.Loaded> loaded = Optional.empty();
        if (loads) {
            Elaborated elaborated = catalog.imports().elaborate(source, timeout);
            ports.complete(elaborated.outline(), main);
            loaded = Optional.of(
                    new Import.Loaded(elaborated, new ImportedModule(elaborated, ports.ports(), ports.tie())));
        }
        List<Operator> operations = main.map(
                        operator -> operations(operator, ports.ports().keySet()))
                .orElse(List.of());
        String name = stated.isPresent() || loaded.isEmpty()
                ? stated.orElse("")
                : name(
                        loaded.get().elaborated(),
                        List.of(
                                source.top(),
                                new TreeMap<>(source.parameters()),
                                ports.ports(),
                                ports.tie(),
                                operations));
        Import module = new Import(name, source, ports.ports(), ports.tie(), operations, loaded);
        catalog.imports().add(module);
        return module;
    }

    private static String source(YamlNode node) {
        if (!SOURCE.matcher(node.text()).matches()) {
            throw node.error(
                    "fpdse fills in \"source\" itself. Name the module's files under \"file\", and the module under \"top\"");
        }
        return node.text();
    }

    private static String name(Elaborated elaborated, List<Object> settings) {
        Hasher hash = Hashing.sha256().newHasher().putString(settings.toString(), UTF_8);
        for (Path file : elaborated.files()) {
            try {
                hash.putBytes(
                        MoreFiles.asByteSource(file).hash(Hashing.sha256()).asBytes());
            } catch (IOException e) {
                throw new InputException(file + ": cannot read it: " + Failures.describe(e));
            }
        }
        String module = elaborated.outline().name().replaceAll("\\W", "_");
        return (module.isEmpty() ? "module" : Ascii.truncate(module, 60, "")) + "@"
                + hash.hash().toString().substring(0, 8);
    }

    private ModuleFiles files(YamlNode item, Map<String, YamlNode> given) {
        YamlNode named = given.get("file");
        if (named == null) {
            throw item.error("an imported module needs its \"file\", as in {type: verilog, file: my_add.v}");
        }
        Map<String, String> parameters = new LinkedHashMap<>();
        for (YamlNode.Field field : Stream.ofNullable(given.get("parameters"))
                .flatMap(node -> node.fields().stream())
                .toList()) {
            if (!ModuleFiles.VALUE.matcher(field.value().text()).matches()) {
                throw field.value()
                        .error(Names.quote(field.value().text())
                                + " is no value for a parameter. Give a whole number, or a literal such as 8'hFF");
            }
            parameters.put(identifier(field.key()), field.value().text());
        }
        return new ModuleFiles(
                named.distinct(file -> List.of(Path.of(files.resolve(file)))),
                given.containsKey("top") ? identifier(given.get("top")) : "",
                parameters,
                given.containsKey("include")
                        ? given.get("include").distinct(folder -> List.of(files.folder(folder)))
                        : List.of());
    }

    private static String identifier(YamlNode node) {
        if (!ModuleFiles.NAME.matcher(node.text()).matches()) {
            throw node.error(Names.quote(node.text())
                    + " is not a plain Verilog name: letters, digits and _, with no digit first");
        }
        return node.text();
    }

    /** The main one, and those that the module's control ports tell from it. Any multiplier squares. */
    private static List<Operator> operations(Operator main, Set<String> ports) {
        Set<Operator> all = new LinkedHashSet<>(List.of(main));
        for (List<Operator> family :
                List.of(List.<Operator>of(Operation.ADD, Operation.SUB), List.of(Operators.DIV, Operators.SQRT))) {
            if (family.contains(main) && ports.containsAll(family.get(1).controls()) && ports.contains("b")) {
                all.addAll(family);
            }
        }
        if (Set.of(Operation.MUL, Operation.SQUARE).contains(main) && ports.contains("b")) {
            all.addAll(List.of(Operation.MUL, Operation.SQUARE));
        }
        if (main.equals(Operation.FMA) && ports.containsAll(List.of("mult", "sub"))) {
            all.addAll(List.of(Operation.ADD, Operation.SUB));
        }
        return List.copyOf(all);
    }
}
