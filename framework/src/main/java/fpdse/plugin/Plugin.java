package fpdse.plugin;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.Multibinder;
import fpdse.internal.registration.Registration;
import java.net.URL;

/**
 * A Guice module that registers its classes in {@link #configure}. Name it in
 * {@code META-INF/services/fpdse.plugin.Plugin}, and give it a public constructor without arguments. Every class that it
 * registers carries {@link Component}.
 */
public abstract class Plugin extends AbstractModule {
    /** For subclasses, which {@link java.util.ServiceLoader} creates. */
    protected Plugin() {}

    @Override
    protected abstract void configure();

    /** Raise this whenever a design's figures change. A run of another revision is scored anew when it is resumed. */
    public int revision() {
        return 1;
    }

    /** Adds a unit in the simple form, with one format and exact results. */
    protected final void unit(Class<? extends Unit> type) {
        register(new Registration.OfClass(Registration.Role.UNIT, type));
    }

    /** Adds a unit in the general form, with a contract. */
    protected final void datapath(Class<? extends Datapath> type) {
        register(new Registration.OfClass(Registration.Role.UNIT, type));
    }

    /** Adds a choice to the {@link Slot} that the class implements. A slot's first choice is its default. */
    protected final void component(Class<?> type) {
        register(new Registration.OfClass(Registration.Role.COMPONENT, type));
    }

    /** Adds a kind of workload. */
    protected final void workload(Class<? extends Workload> type) {
        register(new Registration.OfClass(Registration.Role.WORKLOAD, type));
    }

    /** Adds an evaluator that scores every design. */
    protected final void evaluator(Class<? extends Evaluator> type) {
        register(new Registration.OfClass(Registration.Role.EVALUATOR, type));
    }

    /** Adds an evaluator that runs only where a space names it or one of its metrics. */
    protected final void optionalEvaluator(Class<? extends Evaluator> type) {
        register(new Registration.OfClass(Registration.Role.OPTIONAL_EVALUATOR, type));
    }

    /** Adds a Liberty file that spaces can ask for by name. */
    protected final void library(String name, URL file) {
        register(new Registration.OfLibrary(name, file));
    }

    private void register(Registration registration) {
        Multibinder.newSetBinder(binder(), Registration.class).addBinding().toInstance(registration);
    }
}
