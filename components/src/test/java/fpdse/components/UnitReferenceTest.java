package fpdse.components;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Sets;
import fpdse.evaluators.internal.sim.Simulator;
import fpdse.evaluators.internal.sim.Vectors;
import fpdse.evaluators.internal.verify.TestPlan;
import fpdse.fixtures.Designs;
import fpdse.fixtures.Outside;
import fpdse.fixtures.Sweep;
import fpdse.internal.assembly.Assembly;
import fpdse.internal.catalog.TargetEntry;
import fpdse.internal.space.DesignSpace;
import fpdse.number.HubArithmetic;
import fpdse.number.IeeeArithmetic;
import fpdse.number.Result;
import fpdse.number.Rounding;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every unit's netlist against the exact reference. */
class UnitReferenceTest {
    private static final List<String> STRUCTURAL = List.of("adder", "shifter", "detector", "tree");

    /** How many of the variants of a unit in one small format are tried. */
    private static final int VARIANTS = 15;

    private static final int DRAWS = Outside.SWEEPS ? 300 : 20;

    static Set<String> units() {
        return Set.copyOf(Designs.UNITS);
    }

    /** No list holds every input of a running sum. {@code AccumulatorTest} tries all those of two cycles. */
    static Set<String> unitsWithoutASum() {
        return Sets.filter(units(), unit -> !Designs.CATALOG.unit(unit).offers().accumulates());
    }

    /** All choices of the unit's slots, but for these, and with those that must be named where the function gives any. */
    private static String allBut(
            String unit, Collection<String> excluded, Map<String, String> named, TargetEntry target) {
        return Designs.CATALOG.keysOf(List.of(Designs.CATALOG.unit(unit)), target).stream()
                .filter(key -> !key.contains("@") && !excluded.contains(key))
                .map(key -> key + ": " + named.getOrDefault(key, "all"))
                .collect(Collectors.joining(", "));
    }

    private static Assembly draw(String yaml, Random random) {
        DesignSpace designs = new DesignSpace(Designs.space(yaml));
        return Assembly.of(Designs.CATALOG, designs.design(designs.point(random.nextLong(designs.size()))));
    }

    /** Every format of up to 8 bits, or 6 for three operands. */
    @ParameterizedTest
    @MethodSource("unitsWithoutASum")
    @Sweep
    void exhaustivelyOnSmallFormats(String unit) {
        List<Assembly> variants = new ArrayList<>();
        Random random = new Random(1);
        for (int exponent = 2; exponent <= 6; exponent++) {
            for (int fraction = 1; 1 + exponent + fraction <= 8; fraction++) {
                String yaml = Designs.yaml(
                                unit,
                                exponent,
                                fraction,
                                allBut(unit, STRUCTURAL, Map.of(), Designs.CATALOG.target("cells")))
                        + (unit.equals("dot-product") ? "terms: 1" : "");
                for (int i = 0; i < VARIANTS; i++) {
                    Assembly variant = draw(yaml, random);
                    if (TestPlan.of(variant, TestPlan.Effort.FULL).vectors()
                            <= (i < VARIANTS / 6 ? 1 << 21 : 1 << 17)) {
                        variants.add(variant);
                    }
                }
            }
        }
        assertTrue(variants.size() >= 10);
        variants.parallelStream().forEach(variant -> Designs.assertKeepsContract(variant, 1 << 21));
    }

    /** Any widths, any pair of encodings, and the choices that change the ports or loosen the contract too. */
    @ParameterizedTest
    @MethodSource("units")
    void anyDesignAtAnyPrecision(String unit) {
        drawAndCheck(unit, Designs.CATALOG.target("cells"), DRAWS);
    }

    /** Likewise with the choices that only FPGAs have. This target has them all. */
    @ParameterizedTest
    @MethodSource("units")
    void anyDesignOnAnFpga(String unit) {
        drawAndCheck(unit, Designs.CATALOG.target("xilinx7"), Outside.SWEEPS ? 40 : 3);
    }

    private static void drawAndCheck(String unit, TargetEntry target, int draws) {
        IntStream.range(0, draws).parallel().forEach(seed -> {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            boolean dot = Designs.CATALOG.unit(unit).offers().dotProduct();
            int fraction = 1 + random.nextInt(random.nextBoolean() || dot ? 10 : 52);
            String core = random.nextInt(4) > 0 || dot
                    ? "all"
                    : "{type: truncated, columns: " + (1 + random.nextInt(2 * fraction))
                            + ", correction: [constant, variable, none]}";
            Map<String, String> named = Map.of(
                    "multiplier",
                    core,
                    "squarer",
                    core,
                    "rounding",
                    "[all, {type: stochastic, bits: " + (1 + random.nextInt(12))
                            + ", rule: [even, odd, fast, fastest]}]",
                    "register",
                    "[all, {type: exact, headroom: 0, segment: %1$d}, {type: fixed, msb: %2$d, lsb: %3$d, cut: [truncate, nearest, even]}, {type: fixed, msb: %2$d, lsb: %3$d, cut: [truncate, even], segment: %1$d}]"
                            .formatted(1 + seed % 13, seed % 23 - 6, -7 - seed % 31),
                    "scaling",
                    "[none, mx, nvfp4]",
                    "accumulation",
                    "[all, {type: aligned, bits: " + (1 + random.nextInt(30)) + ", cut: [truncate, nearest, even]"
                            + (random.nextBoolean() ? ", floor: " + random.nextInt(-40, 8) : "")
                            + "}, {type: aligned, bits: 13, keep: " + (1 + random.nextInt(5)) + "}]");
            String yaml = "unit: " + unit + "\ntarget: " + target + "\ncomponents: {"
                    + allBut(unit, List.of(), named, target) + "}\n";
            boolean mixed = Designs.CATALOG.unit(unit).offers().mixedPrecision()
                    || Designs.CATALOG.unit(unit).offers().anyTypes();
            String encodings = mixed && random.nextBoolean() ? "[ieee, fn, fnuz, finite]" : "ieee";
            yaml += "format: {exponent: %d, fraction: %d, encoding: %s}\n"
                    .formatted(2 + random.nextInt(dot ? 6 : 10), fraction, encodings);
            boolean two = Designs.CATALOG.unit(unit).offers().twoFormats() && core.equals("all") && seed % 3 == 0;
            if (two) {
                yaml += "format_b: [{exponent: %d, fraction: %d, encoding: %s}, int%d, uint%4$d]\n"
                        .formatted(2 + random.nextInt(6), 1 + random.nextInt(10), encodings, 4 + random.nextInt(9));
            }
            if (mixed && random.nextBoolean()) {
                yaml += "result_format: {exponent: %d, fraction: %d, encoding: %s}\n"
                        .formatted(2 + random.nextInt(10), 1 + random.nextInt(30), encodings);
            }
            Designs.assertKeepsContract(
                    draw(
                            yaml
                                    + (dot
                                            ? "terms: " + (1 + random.nextInt(7))
                                            : Designs.CATALOG
                                                            .unit(unit)
                                                            .offers()
                                                            .iterates()
                                                    ? "steps_per_cycle: [all, 2, 5]"
                                                    : ""),
                            random),
                    8000);
        });
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/first-release-designs.txt", delimiter = '|')
    void aReleasedDesignHasTheSameIdAndTheSameFunction(
            String id, String unit, int exponent, int fraction, String components, long checksum) {
        Assembly built = Designs.build(unit, exponent, fraction, components);
        assertEquals(id, built.id());
        Random random = new Random(1);
        Vectors vectors = new Vectors(built.contract().ports(), 8192);
        int words = 1 << (1 + exponent + fraction);
        for (int i = 0; i < 8192; i++) {
            vectors.add(
                    built.operators().get(i % built.operators().size()),
                    List.of(Rounding.values()).get(random.nextInt(5)),
                    random.nextInt(words),
                    random.nextInt(words),
                    random.nextInt(words));
        }
        long sum = 0;
        for (Result result : new Simulator(built.netlist()).answers(vectors)) {
            sum = (sum * 31 + result.code()) * 31 + result.flags();
        }
        assertEquals(checksum, sum);
        assertTrue(built.arithmetic() instanceof HubArithmetic || built.arithmetic() instanceof IeeeArithmetic);
    }
}
