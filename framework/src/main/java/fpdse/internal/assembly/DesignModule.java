package fpdse.internal.assembly;

import com.google.common.base.Throwables;
import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.Key;
import com.google.inject.Provider;
import fpdse.internal.catalog.Catalog;
import fpdse.internal.catalog.Entry;
import fpdse.internal.catalog.SlotEntry;
import fpdse.internal.catalog.Use;
import fpdse.internal.space.Choice;
import fpdse.internal.space.Design;
import fpdse.netlist.Circuit;
import fpdse.number.Format;
import fpdse.number.PortTypes;
import fpdse.number.Precision;
import fpdse.plugin.Imported;
import fpdse.plugin.Parameters;
import fpdse.plugin.Slot;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Binds each use of a slot to the component that one design chose for it. */
final class DesignModule extends AbstractModule {
    private final Catalog catalog;
    private final Design design;
    private final Circuit circuit;
    private final Set<Key<?>> bound = new HashSet<>();
    private final Map<String, Integer> sizes = new TreeMap<>();

    /** The parameters of the components under construction, innermost first: one class may serve several places. */
    private final Deque<Parameters> constructing = new ArrayDeque<>();

    private final WrappedAssembly.Wrapper wrapper;

    DesignModule(Catalog catalog, Design design, Circuit circuit) {
        this(catalog, design, circuit, WrappedAssembly.Wrapper.NONE);
    }

    DesignModule(Catalog catalog, Design design, Circuit circuit, WrappedAssembly.Wrapper wrapper) {
        this.wrapper = wrapper;
        this.catalog = catalog;
        this.design = design;
        this.circuit = circuit;
    }

    Map<String, Integer> sizes() {
        return sizes;
    }

    /** The component in a slot that the design uses. */
    Object createComponent(Use use) {
        return Guice.createInjector(this).getInstance(use.binding());
    }

    Object createUnit() {
        Entry unit = catalog.unit(design.unit());
        constructing.push(new ChoiceParameters(unit, design.unitChoice(unit), (name, size) -> {}));
        return Guice.createInjector(this).getInstance(unit.type());
    }

    @Override
    protected void configure() {
        bind(PortTypes.class).toInstance(design.types());
        bind(Precision.class).toInstance(design.types().precision());
        binder().requireExplicitBindings();
        bind(Format.class).toInstance(design.format());
        bind(Circuit.class).toInstance(circuit);
        bind(Imported.class).toProvider((Provider<Imported>) () -> catalog.imports()
                .get(constructing.element().text(Imported.SOURCE))
                .module());
        bind(Parameters.class).toProvider((Provider<Parameters>) constructing::element);
        bindEntry(catalog.unit(design.unit()));
    }

    private void bindEntry(Entry entry) {
        for (Class<?> type :
                Stream.concat(Stream.of(entry.type()), entry.helpers().stream()).toList()) {
            if (bound.add(Key.get(type))) {
                bind(type);
            }
        }
        for (Use use : entry.uses()) {
            if (bound.add(use.binding())) {
                bindUse(use, use.binding());
            }
        }
    }

    private <T> void bindUse(Use use, Key<T> key) {
        SlotEntry slot = catalog.slot(use.slot());
        // A design that was stored before a place or a slot existed gets the default there.
        Choice choice = design.choices()
                .getOrDefault(use.key(), design.choices().getOrDefault(use.slot(), Choice.of(slot.fallback())));
        Entry entry = slot.choice(choice.type());
        bindEntry(entry);
        Provider<?> component = getProvider(entry.type());
        Parameters parameters = new ChoiceParameters(
                entry, choice, (name, size) -> sizes.merge(use.key() + "." + name, size, Math::max));
        bind(key).toProvider((Provider<T>) () -> {
            constructing.push(parameters);
            try {
                return booked(
                        key,
                        use.key(),
                        wrapper.wrap(slot.type(), use.key(), component.get()),
                        slot.type().getAnnotation(Slot.class).arranges());
            } finally {
                constructing.pop();
            }
        });
    }

    /** Wraps a component so that the gates it emits are booked to its slot, unless it only arranges others. */
    @SuppressWarnings("unchecked") // The proxy implements the key's own type.
    private <T> T booked(Key<T> key, String part, Object component, boolean arranges) {
        if (arranges) {
            return (T) component;
        }
        Class<? super T> slot = key.getTypeLiteral().getRawType();
        return (T) Proxy.newProxyInstance(
                slot.getClassLoader(),
                new Class<?>[] {slot},
                (proxy, method, arguments) -> circuit.part(part, () -> {
                    try {
                        return method.invoke(component, arguments);
                    } catch (InvocationTargetException | IllegalAccessException e) {
                        Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
                        Throwables.throwIfUnchecked(cause);
                        throw new IllegalStateException(cause);
                    }
                }));
    }
}
