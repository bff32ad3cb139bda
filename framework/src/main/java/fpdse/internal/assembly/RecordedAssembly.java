package fpdse.internal.assembly;

import fpdse.internal.catalog.Catalog;
import fpdse.internal.loop.LoopMode;
import fpdse.internal.space.Design;
import fpdse.internal.words.WordGraph;
import fpdse.netlist.Circuit;
import fpdse.netlist.Netlist;
import fpdse.plugin.Slot;
import java.lang.reflect.Constructor;
import java.util.function.Consumer;

/** A design's {@linkplain Assembly#hardware hardware}, with its word operations beside them. Only RTL needs this. */
public record RecordedAssembly(Netlist netlist, WordGraph words) {
    public static RecordedAssembly of(Catalog catalog, Design design) {
        return of(
                new LoopMode(design.stepsPerCycle(), true),
                circuit ->
                        WrappedAssembly.build(catalog, design, circuit, (slot, key, choice) -> recorded(slot, choice)));
    }

    /** Of whatever the code builds. */
    public static RecordedAssembly of(Consumer<Circuit> builder) {
        return of(LoopMode.UNROLLED, builder);
    }

    private static RecordedAssembly of(LoopMode loops, Consumer<Circuit> builder) {
        WordGraph words = new WordGraph("");
        Circuit circuit = Circuits.create(words, loops);
        builder.accept(circuit);
        return new RecordedAssembly(circuit.build(), words);
    }

    /** A slot's choice, inside the class that {@link Slot#recordedBy} names if there is one. */
    private static Object recorded(Class<?> slot, Object choice) {
        Class<?> recorder = slot.getAnnotation(Slot.class).recordedBy();
        return recorder == void.class ? choice : construct(recorder, slot, choice);
    }

    private static <T> T construct(Class<T> type, Class<?> parameter, Object argument) {
        try {
            Constructor<T> constructor = type.getDeclaredConstructor(parameter);
            constructor.setAccessible(true);
            return constructor.newInstance(argument);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(
                    type.getName() + " needs a constructor that takes a " + parameter.getSimpleName(), e);
        }
    }
}
