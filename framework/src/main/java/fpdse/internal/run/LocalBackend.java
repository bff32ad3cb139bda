package fpdse.internal.run;

import com.google.common.base.Throwables;
import fpdse.internal.assembly.Evaluation;
import fpdse.internal.space.Design;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;

/** Evaluates on a pool of threads. An evaluator's parallel streams run in the same pool. */
public final class LocalBackend implements Backend {
    private final Function<Design, Evaluation> judge;
    private final ForkJoinPool pool;

    public LocalBackend(Function<Design, Evaluation> judge, int threads) {
        this.judge = judge;
        this.pool = new ForkJoinPool(threads);
    }

    @Override
    public void evaluate(List<Design> batch, Consumer<Evaluation> sink, BooleanSupplier stopping) {
        CompletionService<Evaluation> results = new ExecutorCompletionService<>(pool);
        List<Future<Evaluation>> tasks = batch.stream()
                .map(design -> results.submit(() -> judge.apply(design)))
                .toList();
        try {
            int received = 0;
            while (received < batch.size() && !stopping.getAsBoolean()) {
                Future<Evaluation> next = results.poll(50, TimeUnit.MILLISECONDS);
                // Ctrl-C reaches outside tools too. A failure that it caused must not be recorded.
                if (next != null && !stopping.getAsBoolean()) {
                    sink.accept(next.get());
                    received++;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException e) {
            Throwables.throwIfUnchecked(Throwables.getRootCause(e));
            throw new IllegalStateException(e);
        } finally {
            tasks.forEach(task -> task.cancel(true));
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
