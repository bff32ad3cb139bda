package fpdse.internal.assembly;

import com.google.common.base.Throwables;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import fpdse.internal.catalog.Catalog;
import fpdse.internal.space.Design;
import fpdse.netlist.Netlist;
import java.util.Optional;

/** Keeps the designs that a search has built to look at, so that evaluating one does not build it again. Safe on many threads. */
public final class Assemblies {
    /** The nodes of all kept netlists together, at about 20 bytes each. A design that was dropped for room is built again. */
    private static final long MAX_NODES = 2_000_000;

    private final Catalog catalog;
    private final Cache<String, Assembly> kept = CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumWeight(MAX_NODES)
            .<String, Assembly>weigher((id, assembly) -> assembly.netlist().size())
            .softValues()
            .build();

    public Assemblies(Catalog catalog) {
        this.catalog = catalog;
    }

    /** Builds a design and keeps it. Empty if a component throws: the design's evaluation will meet that too, and record it. */
    public Optional<Netlist> preview(Design design) {
        try {
            Assembly assembly = take(design);
            kept.put(design.id(), assembly);
            return Optional.of(assembly.hardware());
        } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
            rethrowOutOfMemory(e);
            return Optional.empty();
        }
    }

    /** The design as it was kept, or else newly built. It is kept no longer. */
    Assembly take(Design design) {
        Assembly assembly = kept.asMap().remove(design.id());
        return assembly != null ? assembly : Assembly.of(catalog, design);
    }

    /** Running out of memory is no fault of a design, which must be tried again on resume. */
    static void rethrowOutOfMemory(Throwable failure) {
        if (Throwables.getRootCause(failure) instanceof OutOfMemoryError memory) {
            throw memory;
        }
    }
}
