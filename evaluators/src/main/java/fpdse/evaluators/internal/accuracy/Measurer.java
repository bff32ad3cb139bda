package fpdse.evaluators.internal.accuracy;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import com.google.common.collect.Iterators;
import fpdse.evaluators.internal.sim.Chunk;
import fpdse.evaluators.internal.sim.Device;
import fpdse.evaluators.internal.sim.Stimulus;
import fpdse.evaluators.internal.sim.Vectors;
import fpdse.internal.assembly.Status;
import fpdse.number.Contract;
import fpdse.number.Ports;
import fpdse.plugin.Scenario;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs netlists on workloads. Every design is simulated on every sample, but designs that give the very same results share
 * the figures that follow from them.
 */
final class Measurer {
    /** Batches are kept for this much heap. A scenario that would fill a quarter of it is streamed instead. */
    private static final long CACHE_BYTES =
            Math.min(640L << 20, Runtime.getRuntime().maxMemory() / 3);

    private static final int SCALAR_CHUNKS_AT_ONCE = 8;

    /** What designs have in common that share their batches. */
    private record Operands(Scenario scenario, Object sharedBy) {}

    /** One design's results on a whole scenario. */
    private static final class Outputs {
        final Scenario scenario;
        final Contract contract;
        final long[][][] planes;

        Outputs(Scenario scenario, Contract contract, long[][][] planes) {
            this.scenario = scenario;
            this.contract = contract;
            this.planes = planes;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Outputs that
                    && scenario.equals(that.scenario)
                    && contract.equals(that.contract)
                    && Arrays.deepEquals(planes, that.planes);
        }

        @Override
        public int hashCode() {
            return Objects.hash(scenario, contract, Arrays.deepHashCode(planes[0]));
        }
    }

    private final Cache<Operands, List<Batch>> batches = CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumWeight(CACHE_BYTES)
            .<Operands, List<Batch>>weigher((key, value) -> (int) bytes(key.scenario()))
            .build();
    private final Cache<Outputs, Findings> findings = CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumWeight(CACHE_BYTES / 3)
            .<Outputs, Findings>weigher((key, value) ->
                    4096 + key.planes.length * key.planes[0].length * key.planes[0][0].length * Long.BYTES)
            .build();
    private final LoadingCache<Map.Entry<Scenario, Long>, String> places = CacheBuilder.newBuilder()
            .maximumSize(1000)
            .build(CacheLoader.from(key ->
                    key.getKey().place(key.getValue() * Math.max(1, key.getKey().dotLength()))));

    private static long bytes(Scenario scenario) {
        return scenario.size()
                * (scenario.dotLength() > 0
                        ? DotBatch.BYTES_PER_TERM + ScalarBatch.BYTES_PER_SAMPLE / scenario.dotLength()
                        : ScalarBatch.BYTES_PER_SAMPLE);
    }

    /** The probe is any stimulus. It tells apart the netlists of a loose contract, whose sums take different courses. */
    Findings measure(Scenario scenario, Contract contract, Device device, Stimulus probe) {
        Ports ports = contract.ports();
        if (bytes(scenario) > CACHE_BYTES / 4) {
            return streamed(scenario, contract, device);
        }
        Object sharedBy = scenario.workload().chainLength() == 0
                ? Chunk.operandsOf(ports)
                : List.of(contract, contract.isExact() ? 0 : Arrays.deepHashCode(device.resultPlanes(probe)));
        List<Batch> prepared = get(batches, new Operands(scenario, sharedBy), () -> {
            try (Stream<Chunk> chunks = Chunk.of(scenario)) {
                return chunks.map(chunk ->
                                batch(chunk, ports, contract.isExact() ? Chunk.reference(contract) : feedback(device)))
                        .toList();
            }
        });
        long[][][] planes =
                prepared.stream().map(batch -> batch.run(device, ports)).toArray(long[][][]::new);
        if (IntStream.range(0, planes.length).anyMatch(i -> !prepared.get(i).follows(planes[i]))) {
            Findings own = streamed(scenario, contract, device);
            return !contract.isExact() || own.status() != Status.OK
                    ? own
                    : findings(
                            ErrorStatistics.failure(
                                    Status.FAULTY,
                                    "a sum of the " + scenario.name() + " workload departs from its reference"),
                            scenario);
        }
        return get(findings, new Outputs(scenario, contract, planes), () -> {
            ErrorStatistics errors = new ErrorStatistics(0);
            for (int i = 0; i < planes.length && errors.status == Status.OK; i++) {
                errors.absorb(prepared.get(i).score(planes[i], contract));
            }
            return findings(errors, scenario);
        });
    }

    private Findings streamed(Scenario scenario, Contract contract, Device device) {
        Ports ports = contract.ports();
        ErrorStatistics errors = new ErrorStatistics(0);
        try (Stream<Chunk> chunks = Chunk.of(scenario)) {
            Iterator<List<Chunk>> groups =
                    Iterators.partition(chunks.iterator(), scenario.dotLength() > 0 ? 1 : SCALAR_CHUNKS_AT_ONCE);
            while (errors.status == Status.OK && groups.hasNext()) {
                groups.next().parallelStream()
                        .map(chunk -> batch(chunk, ports, feedback(device)))
                        .map(batch -> batch.score(batch.run(device, ports), contract))
                        .toList()
                        .forEach(errors::absorb);
            }
        }
        return findings(errors, scenario);
    }

    private Findings findings(ErrorStatistics errors, Scenario scenario) {
        return Findings.of(errors, scenario, index -> places.getUnchecked(Map.entry(scenario, index)));
    }

    private static Function<Vectors, long[]> feedback(Device device) {
        return step -> device.results(Stimulus.of(step));
    }

    private static Batch batch(Chunk chunk, Ports ports, Function<Vectors, long[]> feedback) {
        return chunk.scenario().dotLength() > 0 ? new DotBatch(chunk, ports) : new ScalarBatch(chunk, ports, feedback);
    }

    private static <K, V> V get(Cache<K, V> cache, K key, Callable<V> loader) {
        try {
            return cache.get(key, loader);
        } catch (ExecutionException e) {
            throw new IllegalStateException(e);
        }
    }
}
