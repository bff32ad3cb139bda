package fpdse.evaluators.internal.verify;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import fpdse.evaluators.internal.sim.Device;
import fpdse.evaluators.internal.sim.Stimulus;
import fpdse.evaluators.internal.sim.Vectors;
import fpdse.number.Contract;
import fpdse.plugin.Candidate;
import java.util.Optional;
import java.util.function.Function;

/** Checks many designs at one effort. Those with the same ports share their vectors, and those of one contract the answers too. */
public final class Checker {
    private static final long CACHE_BYTES =
            Math.min(160L << 20, Runtime.getRuntime().maxMemory() / 8);

    private record Block(TestPlan plan, int number) {}

    private record Packed(Vectors vectors, Stimulus stimulus) {}

    private record Question(Block block, Contract contract) {}

    private final TestPlan.Effort effort;
    private final LoadingCache<Block, Packed> packed = cache(block -> block, block -> {
        Vectors vectors = block.plan().block(block.number());
        return new Packed(vectors, Stimulus.of(vectors));
    });
    private final LoadingCache<Question, Conformance> answers = cache(Question::block, question -> {
        Packed block = packed.getUnchecked(question.block());
        return new Conformance(Expectation.of(question.contract()), block.vectors(), block.stimulus());
    });

    public Checker(TestPlan.Effort effort) {
        this.effort = effort;
    }

    private static <K, V> LoadingCache<K, V> cache(Function<K, Block> block, Function<K, V> loader) {
        return CacheBuilder.newBuilder()
                .concurrencyLevel(1)
                .maximumWeight(CACHE_BYTES)
                .<K, V>weigher((key, value) -> bytes(block.apply(key).plan()))
                .build(CacheLoader.from(loader::apply));
    }

    /** Roughly what a block takes on the heap. */
    private static int bytes(TestPlan plan) {
        return (int) Math.min(Vectors.BLOCK, plan.vectors())
                * (64 + 20 * plan.ports().terms());
    }

    /** Describes the first wrong result. A design that is scored as it is has none. */
    public Optional<String> check(Candidate candidate, Device device) {
        if (candidate.contract().measuredAgainst().isPresent()) {
            return Optional.empty();
        }
        TestPlan plan = TestPlan.of(candidate, effort);
        for (int number = 0; number < plan.blocks(); number++) {
            Optional<String> wrong = answers.getUnchecked(new Question(new Block(plan, number), candidate.contract()))
                    .check(device);
            if (wrong.isPresent()) {
                return wrong;
            }
        }
        return Optional.empty();
    }

    /** The vectors of a design's first block. */
    public Stimulus probe(Candidate candidate) {
        return packed.getUnchecked(new Block(TestPlan.of(candidate, effort), 0)).stimulus();
    }
}
