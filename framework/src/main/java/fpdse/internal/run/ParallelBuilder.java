package fpdse.internal.run;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import fpdse.internal.assembly.Assemblies;
import fpdse.internal.assembly.Structures;
import fpdse.internal.catalog.Catalog;
import fpdse.internal.catalog.TargetEntry;
import fpdse.internal.search.DesignBuilder;
import fpdse.internal.search.NetlistFacts;
import fpdse.internal.space.Design;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** Builds a search's candidates on this machine's threads. */
public final class ParallelBuilder implements DesignBuilder, AutoCloseable {
    private static final long POLL_MILLISECONDS = 50;

    private final Structures structures;
    private final boolean fpga;
    private final Assemblies assemblies;
    private final ExecutorService pool;
    private final BooleanSupplier stopping;

    /** Previewed designs are left in {@code assemblies}. Once {@code stopping} holds, a wait for the threads unwinds the search. */
    public ParallelBuilder(
            Catalog catalog, TargetEntry target, Assemblies assemblies, int threads, BooleanSupplier stopping) {
        this.structures = new Structures(catalog);
        this.fpga = target.isFpga();
        this.assemblies = assemblies;
        this.pool = Executors.newFixedThreadPool(
                threads,
                new ThreadFactoryBuilder()
                        .setDaemon(true)
                        .setNameFormat("fpdse-builder-%d")
                        .build());
        this.stopping = stopping;
    }

    @Override
    public List<Design> complete(List<Skeleton> skeletons) {
        return skeletons.stream().map(Skeleton::design).anyMatch(structures::hasAny)
                ? map(skeletons, skeleton -> structures.complete(skeleton.design(), skeleton.filler()))
                : skeletons.stream().map(Skeleton::design).toList();
    }

    @Override
    public List<Optional<NetlistFacts>> preview(List<Design> designs) {
        return map(designs, design -> assemblies.preview(design).map(netlist -> NetlistFacts.of(netlist, fpga)));
    }

    private <T, R> List<R> map(List<T> items, Function<T, R> work) {
        List<Future<R>> tasks =
                items.stream().map(item -> pool.submit(() -> work.apply(item))).toList();
        try {
            return tasks.stream().map(this::await).toList();
        } finally {
            tasks.forEach(task -> task.cancel(true));
        }
    }

    private <R> R await(Future<R> task) {
        while (!stopping.getAsBoolean()) {
            try {
                return task.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException stillRunning) {
                // Look at the watcher again.
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                break;
            } catch (ExecutionException e) {
                Throwables.throwIfUnchecked(Throwables.getRootCause(e));
                throw new IllegalStateException(e);
            }
        }
        throw new RecordingScorer.Stopped();
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
