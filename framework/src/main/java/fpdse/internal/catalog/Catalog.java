package fpdse.internal.catalog;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Maps;
import com.google.inject.ConfigurationException;
import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.Key;
import com.google.inject.ProvisionException;
import com.google.inject.TypeLiteral;
import com.google.inject.multibindings.Multibinder;
import fpdse.internal.hdl.Imports;
import fpdse.internal.registration.Registration;
import fpdse.internal.text.Failures;
import fpdse.internal.text.Names;
import fpdse.netlist.Circuit;
import fpdse.number.Format;
import fpdse.number.Operation;
import fpdse.number.Operator;
import fpdse.number.PortTypes;
import fpdse.number.Precision;
import fpdse.plugin.Component;
import fpdse.plugin.Demand;
import fpdse.plugin.Imported;
import fpdse.plugin.InputException;
import fpdse.plugin.Offers;
import fpdse.plugin.Parameter;
import fpdse.plugin.Parameters;
import fpdse.plugin.Plugin;
import fpdse.plugin.Setup;
import fpdse.plugin.Slot;
import fpdse.plugin.Source;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Everything that the plug-ins registered, by name and in the order of registration. */
public final class Catalog {
    private static final Set<String> FIXED_COLUMNS =
            Set.of("id", "unit", "exponent", "fraction", "status", "reason", "details");

    static {
        // Generated classes and recorded stack traces slow every injector down, and the former warn on new JDKs.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        System.setProperty("guice_include_stack_traces", "OFF");
    }

    private final Map<String, Entry> units = new LinkedHashMap<>();
    private final Map<String, SlotEntry> slots = new LinkedHashMap<>();
    private final Map<String, Entry> workloads = new LinkedHashMap<>();
    private final Map<String, Entry> evaluators = new LinkedHashMap<>();
    private final Set<String> optionalEvaluators = new HashSet<>();
    private final Map<String, MetricEntry> metrics = new LinkedHashMap<>();
    private final Map<String, Source> libraries = new LinkedHashMap<>();
    private final Map<String, TargetEntry> targets = new LinkedHashMap<>();
    private final Map<String, String> owners = new HashMap<>();
    private final Map<String, Integer> revisions = new TreeMap<>();
    private final Naming naming = new Naming();
    private final Specimens specimens = new Specimens(this);
    private final Promises promises = new Promises(specimens, naming);
    private final Imports imports = new Imports();
    private final List<Path> jars;

    private Catalog(List<Plugin> plugins, List<Path> jars) {
        this.jars = List.copyOf(jars);
        FIXED_COLUMNS.forEach(column -> owners.put("column \"" + column + "\"", "fpdse itself"));
        Map<Plugin, Set<Registration>> registered = Maps.toMap(plugins, Catalog::registrations);
        registered.forEach((plugin, registrations) -> {
            if (!Releases.isBuiltIn(plugin.getClass())) {
                registrations.forEach(naming::reserve);
            }
        });
        registered.forEach((plugin, registrations) -> {
            revisions.put(plugin.getClass().getName(), plugin.revision());
            registrations.forEach(registration -> add(registration, plugin));
        });
        checkHardware();
        slots.values().forEach(promises::check);
        units.values().forEach(unit -> checkWiring(unit, List.of()));
    }

    /** The plug-ins on the class path, and those in these jars. */
    public static Catalog load(List<Path> jars) {
        return new Catalog(PluginLoader.load(jars), jars);
    }

    /** The plug-ins on the class path, and these. */
    public static Catalog with(Plugin... extra) {
        return new Catalog(
                Stream.concat(PluginLoader.load(List.of()).stream(), Stream.of(extra))
                        .toList(),
                List.of());
    }

    private static Set<Registration> registrations(Plugin plugin) {
        try {
            return Guice.createInjector(binder -> Multibinder.newSetBinder(binder, Registration.class), plugin)
                    .getInstance(Key.get(new TypeLiteral<Set<Registration>>() {}));
        } catch (CreationException | ProvisionException | LinkageError e) {
            throw new InputException("plug-in " + plugin.getClass().getName() + " is broken: " + Failures.describe(e));
        }
    }

    private void add(Registration registration, Plugin plugin) {
        if (registration instanceof Registration.OfLibrary library) {
            String name = naming.of(plugin.getClass(), "library", library.name());
            claim("library", name, plugin.getClass());
            libraries.put(name, new LibraryEntry(name, library.file()));
        } else if (registration instanceof Registration.OfTarget target) {
            claim("target", target.name(), plugin.getClass());
            targets.put(target.name(), new TargetEntry(target.name(), target.summary(), target.hardware()));
        } else if (registration instanceof Registration.OfClass added) {
            try {
                add(added.role(), added.type());
            } catch (IllegalArgumentException | ConfigurationException | LinkageError e) {
                throw new InputException("plug-in " + plugin.getClass().getName() + " cannot register "
                        + added.type().getName() + ": " + Failures.describe(e));
            }
        }
    }

    private void add(Registration.Role role, Class<?> type) {
        Set<Class<?>> hardware =
                Set.of(PortTypes.class, Precision.class, Format.class, Circuit.class, Parameters.class, Imported.class);
        Component about = type.getAnnotation(Component.class);
        checkArgument(
                role == Registration.Role.COMPONENT
                        || about == null
                        || about.hardware().isEmpty(),
                "only a choice for a slot, or a metric, can need hardware");
        switch (role) {
            case UNIT -> {
                Entry unit = Entry.of(type, "unit", hardware, naming);
                checkArgument(
                        type.isAnnotationPresent(Offers.class)
                                && (unit.imports() || !unit.operations().isEmpty()),
                        "it has no @Offers annotation with an operation");
                checkArgument(
                        unit.parameters().stream()
                                .noneMatch(
                                        p -> p.kind() == Parameter.Kind.FILE || p.kind() == Parameter.Kind.STRUCTURE),
                        "a unit's parameters are numbers and text");
                unit.operations().forEach(this::checkOperator);
                claim("unit", unit.name(), type);
                units.put(unit.name(), unit);
            }
            case COMPONENT -> {
                SlotEntry slot = slotFor(type);
                Entry choice = Entry.of(type, slot.name(), hardware, naming);
                checkArgument(!choice.name().equals("all"), "\"all\" is a reserved name");
                checkArgument(
                        choice.parameters().stream().noneMatch(p -> p.kind() == Parameter.Kind.FILE),
                        "only workloads take files");
                claim(slot.name(), choice.name(), type);
                slot.choices().put(choice.name(), choice);
            }
            case WORKLOAD -> {
                Entry workload = Entry.of(type, "workload", Set.of(Parameters.class), naming);
                claim("workload", workload.name(), type);
                workloads.put(workload.name(), workload);
            }
            case EVALUATOR, OPTIONAL_EVALUATOR -> {
                Entry evaluator = Entry.of(type, "evaluator", Set.of(Setup.class), naming);
                claim("evaluator", evaluator.name(), type);
                evaluators.put(evaluator.name(), evaluator);
                if (role == Registration.Role.OPTIONAL_EVALUATOR) {
                    optionalEvaluators.add(evaluator.name());
                }
                evaluator.metrics().forEach(metric -> add(metric, type));
            }
        }
    }

    private void checkOperator(Operator operator) {
        Entry.checkName(operator.toString());
        checkArgument(
                operator.operands() >= 1 && operator.operands() <= 3,
                "the operation %s must read 1 to 3 operands",
                operator);
    }

    /** Every operation that some unit offers. Where two have one name, the unit that was registered last decides. */
    public Collection<Operator> operations() {
        Map<String, Operator> byName = new LinkedHashMap<>();
        Stream.of(Operation.values()).forEach(operation -> byName.put(operation.toString(), operation));
        units.values()
                .forEach(unit -> unit.operations().forEach(operator -> byName.put(operator.toString(), operator)));
        return byName.values();
    }

    private void add(MetricEntry metric, Class<?> evaluator) {
        Entry.checkName(metric.column());
        claim("column", metric.column(), evaluator);
        if (!metric.name().isEmpty()) {
            Entry.checkName(metric.name());
            claim("metric", metric.name(), evaluator);
            metrics.put(metric.name(), metric);
        }
    }

    private SlotEntry slotFor(Class<?> component) {
        List<Class<?>> found = Entry.slotsOf(component);
        checkArgument(found.size() == 1, "it must implement exactly one @Slot interface");
        Class<?> type = found.get(0);
        String name = naming.ofSlot(type);
        SlotEntry slot = slots.get(name);
        if (slot == null || slot.type() != type) {
            Entry.checkName(name);
            checkArgument(Modifier.isPublic(type.getModifiers()), "the slot %s must be public", type.getName());
            claim("column", name, type);
            slot = new SlotEntry(name, type.getAnnotation(Slot.class).summary(), type, new LinkedHashMap<>());
            slots.put(name, slot);
        }
        return slot;
    }

    private void claim(String kind, String name, Class<?> owner) {
        String what = kind + " \"" + name + "\"";
        String earlier = owners.putIfAbsent(what, owner.getName());
        if (earlier != null) {
            throw new InputException(
                    "name clash: the " + what + " of " + owner.getName() + " is already taken by " + earlier);
        }
    }

    /** Whatever a choice or a metric needs, some target has. */
    private void checkHardware() {
        slots.values()
                .forEach(slot -> slot.choices().values().forEach(choice -> checkHardware(choice, choice.hardware())));
        evaluators
                .values()
                .forEach(evaluator ->
                        evaluator.metrics().forEach(metric -> checkHardware(evaluator, metric.hardware())));
    }

    private void checkHardware(Entry owner, String needed) {
        if (!needed.isEmpty() && targetsWith(needed).isEmpty()) {
            List<String> known = targets.values().stream()
                    .flatMap(target -> target.hardware().stream())
                    .distinct()
                    .toList();
            throw new InputException(owner.type().getName() + " needs hardware that no target has: "
                    + Names.unknown(needed, "kind of hardware", known));
        }
    }

    /** Every slot that an entry can reach has choices and does not contain itself, and its rules name real choices. */
    private void checkWiring(Entry entry, List<String> enclosing) {
        List<Rule> rules = new ArrayList<>(entry.needs());
        for (Use use : entry.uses()) {
            use.when().ifPresent(rules::add);
            if (!slots.containsKey(use.slot()) || enclosing.contains(use.slot())) {
                throw new InputException(entry.type().getName() + " asks for the slot \"" + use.slot() + "\", which "
                        + (enclosing.contains(use.slot()) ? "it is itself part of" : "has no choices"));
            }
            for (TargetEntry target : targetsWith(entry.hardware())) {
                if (slot(use.slot()).choicesOn(target).isEmpty()) {
                    throw new InputException(entry.type().getName() + " asks for the slot \"" + use.slot()
                            + "\", which has no choices on the target " + target);
                }
            }
            List<String> deeper =
                    Stream.concat(enclosing.stream(), Stream.of(use.slot())).toList();
            slot(use.slot()).choices().values().forEach(choice -> checkWiring(choice, deeper));
        }
        for (Demand<?> demand : entry.demands()) {
            if (slots.values().stream().noneMatch(slot -> slot.type() == demand.slot())) {
                throw new InputException(entry.type().getName() + " has a demand on "
                        + demand.slot().getName() + ", which is not a slot with choices");
            }
        }
        for (Rule rule : rules) {
            if (!slots.containsKey(rule.slot())
                    || !slot(rule.slot()).choices().keySet().containsAll(rule.choices())) {
                throw new InputException(
                        entry.type().getName() + " has a rule on \"" + rule + "\", which does not exist");
            }
        }
    }

    public Map<String, Entry> units() {
        return Collections.unmodifiableMap(units);
    }

    public Entry unit(String name) {
        Entry unit = units.get(name);
        if (unit == null) {
            throw new InputException(Names.unknown(name, "unit", units.keySet()));
        }
        return unit;
    }

    public Map<String, SlotEntry> slots() {
        return Collections.unmodifiableMap(slots);
    }

    /** The slot of a key such as {@code adder} or {@code adder@exponent}. */
    public SlotEntry slot(String key) {
        SlotEntry slot = slots.get(Use.slotOf(key));
        if (slot == null) {
            throw new InputException(Names.unknown(key, "slot", slots.keySet()));
        }
        return slot;
    }

    /** A choice under a key, with all the promises that it keeps under these values of its parameters. */
    public Entry chosen(String key, String choice, Map<String, String> values) {
        return promises.complete(slot(key), slot(key).choice(choice), values);
    }

    /** A rule in the names that the built-ins gave themselves, whatever plug-ins have taken since. */
    public Rule builtInRule(String slot, String choice) {
        return new Rule(naming.ofBuiltIn("column", slot), List.of(naming.ofBuiltIn(slot, choice)));
    }

    public Imports imports() {
        return imports;
    }

    public Specimens specimens() {
        return specimens;
    }

    /** Every slot and place that these units can use under some choice, each slot before its places. */
    public List<String> keysOf(Collection<Entry> someUnits) {
        return keysOf(someUnits, choice -> true);
    }

    /** Those of them that the units can use on a target. */
    public List<String> keysOf(Collection<Entry> someUnits, TargetEntry target) {
        return keysOf(someUnits, choice -> target.has(choice.hardware()));
    }

    List<String> keysOf(Collection<Entry> someUnits, Predicate<Entry> exists) {
        Set<String> keys = new LinkedHashSet<>();
        someUnits.forEach(unit -> collectKeys(unit, exists, keys));
        List<String> order = List.copyOf(slots.keySet());
        return keys.stream()
                .sorted(Comparator.comparingInt(key -> order.indexOf(Use.slotOf(key))))
                .toList();
    }

    private void collectKeys(Entry entry, Predicate<Entry> exists, Set<String> keys) {
        for (Use use : entry.uses()) {
            keys.add(use.slot());
            keys.add(use.key());
            slot(use.slot()).choices().values().stream()
                    .filter(exists)
                    .forEach(choice -> collectKeys(choice, exists, keys));
        }
    }

    public Map<String, Entry> workloads() {
        return Collections.unmodifiableMap(workloads);
    }

    public Map<String, Entry> evaluators() {
        return Collections.unmodifiableMap(evaluators);
    }

    public boolean isOptional(Entry evaluator) {
        return optionalEvaluators.contains(evaluator.name());
    }

    /** The metrics that can be objectives or constraints, by short name. */
    public Map<String, MetricEntry> metrics() {
        return Collections.unmodifiableMap(metrics);
    }

    public Map<String, Source> libraries() {
        return Collections.unmodifiableMap(libraries);
    }

    public Map<String, TargetEntry> targets() {
        return Collections.unmodifiableMap(targets);
    }

    /** The target that this text spells. */
    public TargetEntry target(String name) {
        return Names.choose(name, "target", targets.values());
    }

    /** The targets that have this hardware. */
    public List<TargetEntry> targetsWith(String hardware) {
        return targets.values().stream().filter(target -> target.has(hardware)).toList();
    }

    /** Each plug-in's revision, by class name. */
    public Map<String, Integer> revisions() {
        return Collections.unmodifiableMap(revisions);
    }

    /** The user's plug-in jars. */
    public List<Path> jars() {
        return jars;
    }

    /** Which built-in names gave way to a plug-in's. */
    public List<String> notes() {
        return naming.notes();
    }

    /** The CSV column of a key such as {@code mapping}. A plug-in's slot or metric may have that name already. */
    public String settingColumn(String key) {
        return naming.ofBuiltIn("column", key);
    }

    /** The evaluator that holds a netlist to its contract, under whatever name it has here. Null without the built-in evaluators. */
    public @Nullable Entry verifier() {
        return evaluators.get(naming.ofBuiltIn("evaluator", "verification"));
    }
}
