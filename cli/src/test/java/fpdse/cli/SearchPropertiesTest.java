package fpdse.cli;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import fpdse.fixtures.Outside;
import fpdse.internal.assembly.DesignEvaluator;
import fpdse.internal.assembly.Evaluation;
import fpdse.internal.assembly.Status;
import fpdse.internal.run.Outcome;
import fpdse.internal.run.RunOptions;
import fpdse.internal.run.Runner;
import fpdse.internal.run.StoredRun;
import fpdse.internal.run.Watcher;
import fpdse.internal.space.DesignSpace;
import fpdse.internal.space.Strategy;
import fpdse.internal.text.Numbers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold of every space, whichever features meet in it. */
class SearchPropertiesTest {
    @TempDir
    Path folder;

    static LongStream seeds() {
        return Outside.SWEEPS ? LongStream.range(0, 40) : LongStream.of(8, 4, 15);
    }

    static LongStream fpgaSeeds() {
        return Outside.SWEEPS ? LongStream.range(0, 24) : LongStream.of(4, 9);
    }

    private Outcome search(RandomSpace space, String name, Strategy strategy, long budget, int threads) {
        return Runner.run(
                space.space(),
                new RunOptions(
                        folder.resolve(name), true, threads, strategy, budget, null, null, List.of(), null, null),
                new Watcher() {},
                done -> {});
    }

    private List<Evaluation> recorded(String name) {
        List<Evaluation> all = new ArrayList<>();
        try (StoredRun run = StoredRun.open(folder.resolve(name))) {
            run.forEach(all::add);
        }
        return all;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void holdOnARandomSpace(long seed) {
        holdOn(RandomSpace.of(seed), seed);
    }

    @ParameterizedTest
    @MethodSource("fpgaSeeds")
    void holdOnAnFpga(long seed) {
        holdOn(RandomSpace.of(seed).on(seed % 3 == 0 ? "ice40" : "xilinx7"), seed);
    }

    private void holdOn(RandomSpace space, long seed) {
        long size = new DesignSpace(space.space()).size();
        Outcome all = search(space, "all", Strategy.EXHAUSTIVE, size, 2);
        assertAll(
                space.yaml(),
                () -> whatCheckCountsIsBuilt(all, size),
                () -> geneticAndResumedSearchesAgree(space, size),
                () -> skippingAMappingChangesNoVerdict(space),
                () -> aFeasibleDesignMeetsItsClock(space),
                () -> whatIsPickedMeetsItsConditions(space.size(), new Random(seed)));
    }

    private static void whatCheckCountsIsBuilt(Outcome all, long size) {
        assertEquals(size, all.count(Status.OK) + all.count(Status.INFEASIBLE), all.examples()::toString);
    }

    private void geneticAndResumedSearchesAgree(RandomSpace space, long size) {
        Outcome whole = search(space, "whole", Strategy.GENETIC, size, 2);
        assertEquals(Cli.read(folder.resolve("all/front.csv")), Cli.read(folder.resolve("whole/front.csv")));
        search(space, "resumed", Strategy.GENETIC, (size + 1) / 2, 1);
        Outcome resumed = search(space, "resumed", Strategy.GENETIC, size, 2);
        Cli.assertSameCsv(folder.resolve("whole"), folder.resolve("resumed"));
        assertEquals(whole.answer(), resumed.answer());
    }

    private void skippingAMappingChangesNoVerdict(RandomSpace space) {
        DesignEvaluator evaluator = new DesignEvaluator(space.space());
        for (Evaluation screened : recorded("all")) {
            if (!screened.figures().containsKey(space.size())) {
                Evaluation full = evaluator.evaluate(screened.design());
                assertEquals(full.status(), screened.status());
                assertTrue(
                        full.figures().entrySet().containsAll(screened.figures().entrySet()));
            }
        }
    }

    private void whatIsPickedMeetsItsConditions(String size, Random random) throws IOException {
        List<Evaluation> feasible = recorded("all").stream()
                .filter(found -> found.status() == Status.OK)
                .toList();
        if (feasible.isEmpty()) {
            Cli.run("pick", folder.resolve("all"), "--minimize", size).expect(3);
            return;
        }
        for (String column : List.of("bias_ulp", "gain_error_rel", "delay_ns")) {
            double bound = feasible.get(random.nextInt(feasible.size())).figure(column);
            JsonNode picked = new ObjectMapper()
                    .readTree(Cli.ok(
                                    "pick",
                                    folder.resolve("all"),
                                    "--minimize",
                                    size,
                                    "--where",
                                    column + "<=" + Numbers.print(bound),
                                    "--json")
                            .out());
            assertEquals("ok", picked.get("status").asText());
            assertTrue(picked.get(column).asDouble() <= bound);
            assertEquals(
                    feasible.stream()
                            .filter(found -> found.figure(column) <= bound)
                            .mapToDouble(found -> found.figure(size))
                            .min()
                            .orElseThrow(),
                    picked.get(size).asDouble());
        }
    }

    private void aFeasibleDesignMeetsItsClock(RandomSpace space) {
        double clock = space.space().conditions().clockMhz();
        recorded("all").stream()
                .filter(found -> found.status() == Status.OK)
                .forEach(found -> assertTrue(found.figure("delay_ns") * clock <= 1000, found::toString));
    }
}
