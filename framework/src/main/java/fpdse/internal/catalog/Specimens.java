package fpdse.internal.catalog;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.Key;
import com.google.inject.Provider;
import com.google.inject.ProvisionException;
import fpdse.internal.text.Failures;
import fpdse.netlist.Circuit;
import fpdse.number.Format;
import fpdse.number.PortTypes;
import fpdse.number.Precision;
import fpdse.plugin.Imported;
import fpdse.plugin.InputException;
import fpdse.plugin.Parameters;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Builds choices on their own, outside any design, so that they can be asked what they promise. Safe on many threads. */
public final class Specimens {
    /** A choice. The types are empty for one that never asks for them, and so serves all. */
    private record Request(Class<?> type, Map<String, String> values, Optional<PortTypes> types) {}

    private final Catalog catalog;
    private final Map<Request, Optional<Object>> built = new ConcurrentHashMap<>();

    Specimens(Catalog catalog) {
        this.catalog = catalog;
    }

    /** Empty if its constructor throws. A design that has the choice will then fail with that exception. */
    public Optional<Object> of(Entry entry, Map<String, String> values, PortTypes types) {
        Request forAll = new Request(entry.type(), values, Optional.empty());
        Request forThis = new Request(entry.type(), values, Optional.of(types));
        Optional<Object> known = built.getOrDefault(forAll, built.get(forThis));
        if (known != null) {
            return known;
        }
        Bindings bindings = new Bindings(entry, values, types);
        Optional<Object> specimen;
        try {
            specimen = Optional.of(Guice.createInjector(bindings).getInstance(entry.type()));
        } catch (ProvisionException | LinkageError e) {
            specimen = Optional.empty();
        }
        built.put(bindings.typesWereUsed ? forThis : forAll, specimen);
        return specimen;
    }

    /** Throws what the choice's constructor has against the user's input. */
    public void check(Entry entry, Map<String, String> values, PortTypes types) {
        try {
            Object unused =
                    Guice.createInjector(new Bindings(entry, values, types)).getInstance(entry.type());
        } catch (ProvisionException e) {
            if (Failures.unwrap(e) instanceof InputException refusal) {
                throw refusal;
            }
        }
    }

    /** What a choice's constructor may ask for, with the default in every slot. */
    private final class Bindings extends AbstractModule {
        private final Entry entry;
        private final Map<String, String> values;
        private final PortTypes types;
        private final Set<Key<?>> bound = new HashSet<>();
        boolean typesWereUsed;

        Bindings(Entry entry, Map<String, String> values, PortTypes types) {
            this.entry = entry;
            this.values = values;
            this.types = types;
        }

        private PortTypes types() {
            typesWereUsed = true;
            return types;
        }

        @Override
        protected void configure() {
            bind(Precision.class).toProvider((Provider<Precision>) () -> types().precision());
            bind(PortTypes.class).toProvider((Provider<PortTypes>) this::types);
            bind(Format.class).toProvider((Provider<Format>) () -> types().a().format());
            bind(Imported.class).toProvider((Provider<Imported>) () -> catalog.imports()
                    .get(values.getOrDefault(Imported.SOURCE, ""))
                    .module());
            bind(Circuit.class).toInstance(new Circuit());
            bind(Parameters.class).toInstance(new GivenParameters(entry, values));
            for (Use use : entry.uses()) {
                if (bound.add(use.binding())) {
                    bindDefault(use.binding(), catalog.slot(use.slot()).fallback());
                }
            }
        }

        @SuppressWarnings("unchecked") // A slot's choices implement its interface.
        private <T> void bindDefault(Key<T> key, Entry fallback) {
            bind(key).toProvider((Provider<T>) () -> {
                Object specimen = of(fallback, Map.of(), types).orElseThrow();
                typesWereUsed |= !built.containsKey(new Request(fallback.type(), Map.of(), Optional.empty()));
                return (T) specimen;
            });
        }
    }
}
