package fpdse.internal.catalog;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.inject.Key;
import com.google.inject.spi.Dependency;
import com.google.inject.spi.InjectionPoint;
import fpdse.number.Operation;
import fpdse.plugin.At;
import fpdse.plugin.Component;
import fpdse.plugin.InputException;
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
 * @param uses the slots that it injects, itself or through its helpers
 * @param helpers the plain classes that Guice must be able to build for it
 */
public record Entry(
        String name,
        String summary,
        Class<?> type,
        List<Parameter> parameters,
        List<Rule> needs,
        List<Use> uses,
        Set<Class<?>> helpers) {
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9_-]*");

    /** Reads a class that may inject the {@code given} types. */
    static Entry of(Class<?> type, Set<Class<?>> given) {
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
        List<Use> uses = new ArrayList<>();
        Set<Class<?>> helpers = new LinkedHashSet<>();
        scan(type, given, uses, helpers);
        List<Rule> needs = Stream.of(about.needs()).map(Rule::parse).toList();
        return new Entry(about.name(), about.summary(), type, parameters, needs, List.copyOf(uses), helpers);
    }

    static void checkName(String name) {
        checkArgument(
                NAME.matcher(name).matches(), "\"%s\" is not a name: use lower-case letters, digits, - and _", name);
    }

    private static void scan(Class<?> type, Set<Class<?>> given, List<Use> uses, Set<Class<?>> helpers) {
        for (Dependency<?> dependency : InjectionPoint.forConstructorOf(type).getDependencies()) {
            Key<?> key = dependency.getKey();
            Class<?> wanted = key.getTypeLiteral().getRawType();
            Slot slot = wanted.getAnnotation(Slot.class);
            if (slot != null) {
                String place = key.getAnnotation() instanceof At at ? at.value() : "";
                String when = key.getAnnotation() instanceof At at ? at.when() : "";
                String name = place.isEmpty() ? slot.name() : slot.name() + "@" + place;
                uses.add(new Use(
                        slot.name(), name, key, when.isEmpty() ? Optional.empty() : Optional.of(Rule.parse(when))));
            } else if (!given.contains(wanted) && helpers.add(wanted)) {
                scan(wanted, given, uses, helpers);
            }
        }
    }

    public Optional<Parameter> parameter(String parameterName) {
        return parameters.stream().filter(p -> p.name().equals(parameterName)).findFirst();
    }

    /** A unit's operations. */
    public List<Operation> operations() {
        Offers offers = type.getAnnotation(Offers.class);
        return offers == null ? List.of() : List.of(offers.value());
    }

    /** An evaluator's figures. */
    public List<Metric> metrics() {
        return List.of(type.getAnnotationsByType(Metric.class));
    }

    /** The genetics of a structure parameter. */
    public static Structure structureOf(Parameter parameter) {
        try {
            var constructor = parameter.structure().getDeclaredConstructor();
            constructor.setAccessible(true);
            return constructor.newInstance();
        } catch (ReflectiveOperationException e) {
            throw new InputException("cannot create " + parameter.structure().getName() + ": " + e);
        }
    }
}
