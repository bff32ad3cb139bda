package fpdse.internal.assembly;

import fpdse.internal.catalog.Catalog;
import fpdse.internal.space.Design;
import fpdse.netlist.Circuit;

/** Builds a design with each of its components inside another, which may watch its calls. */
public final class WrappedAssembly {
    /** Stands between a slot's choice and its users. */
    @FunctionalInterface
    public interface Wrapper {
        Wrapper NONE = (slot, key, component) -> component;

        /** Returns an instance of the slot's interface. The key names the slot or a place in it, as in {@code adder@product}. */
        Object wrap(Class<?> slot, String key, Object component);
    }

    private WrappedAssembly() {}

    /** Emits the design's gates into a circuit. */
    public static void build(Catalog catalog, Design design, Circuit circuit, Wrapper wrapper) {
        Assembly.datapath(new DesignModule(catalog, design, circuit, wrapper).createUnit())
                .build(circuit);
    }
}
