package fpdse.internal.catalog;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import com.google.common.reflect.TypeToken;
import com.google.inject.Key;
import com.google.inject.spi.Dependency;
import com.google.inject.spi.InjectionPoint;
import fpdse.number.Operator;
import fpdse.plugin.At;
import fpdse.plugin.Component;
import fpdse.plugin.Demand;
import fpdse.plugin.Imported;
import fpdse.plugin.InputException;
import fpdse.plugin.Limit;
import fpdse.plugin.Metric;
import fpdse.plugin.Offers;
import fpdse.plugin.Parameter;
import fpdse.plugin.Slot;
import fpdse.plugin.Structure;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A registered class, as it describes itself.
 *
 * @param promises the choices of its slot that it counts as in a rule, itself included
 * @param uses the slots that it injects, itself or through its helpers
 * @param helpers the plain classes that Guice must be able to build for it
 * @param operations a unit's, the main one first
 */
public record Entry(
        String name,
        String summary,
        Class<?> type,
        List<Parameter> parameters,
        List<Rule> needs,
        Set<String> promises,
        List<Use> uses,
        Set<Class<?>> helpers,
        List<MetricEntry> metrics,
        List<Operator> operations) {
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9_-]*");

    /** Reads a class that may inject the {@code given} types. */
    static Entry of(Class<?> type, String kind, Set<Class<?>> given, Naming naming) {
        Component about = type.getAnnotation(Component.class);
        checkArgument(about != null, "it has no @Component annotation");
        List<Parameter> parameters = List.of(type.getAnnotationsByType(Parameter.class));
        checkName(about.name());
        for (Parameter parameter : parameters) {
            checkName(parameter.name());
            checkArgument(
                    (parameter.kind() == Parameter.Kind.STRUCTURE) == (parameter.structure() != Structure.class),
                    "parameter %s must have both the kind STRUCTURE and a structure class, or neither",
                    parameter.name());
        }
        checkArgument(
                !injects(type, Imported.class)
                        || parameters.stream()
                                .anyMatch(parameter -> parameter.name().equals(Imported.SOURCE)),
                "it injects an Imported, and so must declare the parameter %s",
                Imported.SOURCE);
        List<Use> uses = new ArrayList<>();
        Set<Class<?>> helpers = new LinkedHashSet<>();
        scan(type, given, naming, uses, helpers);
        return new Entry(
                naming.of(type, kind, about.name()),
                about.summary(),
                type,
                parameters,
                Stream.of(about.needs())
                        .map(rule -> naming.of(type, Rule.parse(rule)))
                        .toList(),
                Stream.of(about.name(), about.keeps())
                        .filter(name -> !name.isEmpty())
                        .map(name -> naming.of(type, kind, name))
                        .collect(ImmutableSet.toImmutableSet()),
                List.copyOf(uses),
                helpers,
                Stream.of(type.getAnnotationsByType(Metric.class))
                        .map(metric -> new MetricEntry(
                                naming.of(type, "metric", metric.name()),
                                naming.of(type, "column", metric.column()),
                                metric.unit(),
                                metric.summary(),
                                metric.usual(),
                                metric.column(),
                                metric.hardware()))
                        .toList(),
                offered(type));
    }

    private static List<Operator> offered(Class<?> type) {
        Offers offers = type.getAnnotation(Offers.class);
        return offers == null
                ? List.of()
                : Stream.<Operator>concat(
                                Stream.of(offers.value()),
                                Stream.of(offers.operators()).map(Entry::create))
                        .toList();
    }

    static void checkName(String name) {
        checkArgument(
                NAME.matcher(name).matches(), "\"%s\" is not a name: use lower-case letters, digits, - and _", name);
    }

    /** The slot interfaces that a class implements. */
    public static List<Class<?>> slotsOf(Class<?> component) {
        return TypeToken.of(component).getTypes().rawTypes().stream()
                .filter(type -> type.isInterface() && type.isAnnotationPresent(Slot.class))
                .<Class<?>>map(type -> type)
                .toList();
    }

    private static void scan(Class<?> type, Set<Class<?>> given, Naming naming, List<Use> uses, Set<Class<?>> helpers) {
        for (Dependency<?> dependency : InjectionPoint.forConstructorOf(type).getDependencies()) {
            Key<?> key = dependency.getKey();
            Class<?> wanted = key.getTypeLiteral().getRawType();
            if (wanted.isAnnotationPresent(Slot.class)) {
                String slot = naming.ofSlot(wanted);
                String place = key.getAnnotation() instanceof At at ? at.value() : "";
                String when = key.getAnnotation() instanceof At at ? at.when() : "";
                uses.add(new Use(
                        slot,
                        place.isEmpty() ? slot : slot + "@" + place,
                        key,
                        when.isEmpty() ? Optional.empty() : Optional.of(naming.of(type, Rule.parse(when)))));
            } else if (!given.contains(wanted) && helpers.add(wanted)) {
                scan(wanted, given, naming, uses, helpers);
            }
        }
    }

    /** Whether {@code all} takes it in: it is not marked otherwise, and every parameter has a default. */
    public boolean isAmongAll() {
        return !type.getAnnotation(Component.class).mustBeNamed()
                && !imports()
                && parameters.stream()
                        .allMatch(p -> !p.fallback().isEmpty() || p.optional() || p.kind() == Parameter.Kind.TEXT);
    }

    /** What a target must have for this choice to exist, or "". */
    public String hardware() {
        return type.getAnnotation(Component.class).hardware();
    }

    public boolean isBuiltIn() {
        return Releases.isBuiltIn(type);
    }

    public Optional<Limit> limit() {
        Class<? extends Limit> limit = type.getAnnotation(Component.class).limit();
        return limit == Limit.class ? Optional.empty() : Optional.of(create(limit));
    }

    public List<Demand<?>> demands() {
        return Stream.of(type.getAnnotation(Component.class).demands())
                .<Demand<?>>map(Entry::create)
                .toList();
    }

    Entry alsoKeeping(Set<String> more) {
        return new Entry(
                name,
                summary,
                type,
                parameters,
                needs,
                Sets.union(promises, more).immutableCopy(),
                uses,
                helpers,
                metrics,
                operations);
    }

    /** Whether it is built from a module that the space names. */
    public boolean imports() {
        return parameter(Imported.SOURCE).isPresent() && injects(type, Imported.class);
    }

    private static boolean injects(Class<?> type, Class<?> wanted) {
        return Stream.of(type.getDeclaredConstructors())
                .anyMatch(
                        constructor -> List.of(constructor.getParameterTypes()).contains(wanted));
    }

    /** An imported unit, with the operations that its modules have. */
    public Entry offering(List<Operator> offered) {
        return new Entry(name, summary, type, parameters, needs, promises, uses, helpers, metrics, offered);
    }

    /** What a unit offers. */
    public Offers offers() {
        return type.getAnnotation(Offers.class);
    }

    public Optional<Parameter> parameter(String parameterName) {
        return parameters.stream().filter(p -> p.name().equals(parameterName)).findFirst();
    }

    /** The genetics of a structure parameter. */
    public static Structure structureOf(Parameter parameter) {
        return create(parameter.structure());
    }

    private static <T> T create(Class<T> type) {
        try {
            var constructor = type.getDeclaredConstructor();
            constructor.setAccessible(true);
            return constructor.newInstance();
        } catch (ReflectiveOperationException e) {
            throw new InputException("cannot create " + type.getName() + ": " + e);
        }
    }
}
