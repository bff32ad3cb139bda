package fpdse.cli;

import com.google.common.collect.ImmutableMap;
import fpdse.internal.catalog.Catalog;
import fpdse.internal.space.Space;
import fpdse.internal.space.SpaceReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import tutorial.TutorialPlugin;

/** A small space, drawn from a seed, that crosses units, stages, clocks, constraints, workloads and a plug-in's components. */
record RandomSpace(String yaml) {
    /** The tutorial's plug-in stands for any. */
    static final Catalog CATALOG = Catalog.with(new TutorialPlugin());

    private static final ImmutableMap<String, List<String>> OWN_CHOICES = ImmutableMap.<String, List<String>>builder()
            .put(
                    "hub-adder",
                    List.of("ordering: all", "injector: [truncate, parity, smaller-odd]", "swap: all", "paths: all"))
            .put("ieee-adder", List.of("rounding: [rne, rtz]", "subnormals: all", "increment: all", "paths: all"))
            .put(
                    "[hub-adder, ieee-adder]",
                    List.of("injector: [full, smaller-odd]", "rounding: [rne, {type: stochastic, bits: 2}]"))
            .put(
                    "hub-multiplier",
                    List.of("multiplier: [and-array, {type: truncated, columns: 2}]", "tree: [dadda, greedy]"))
            .put(
                    "ieee-multiplier",
                    List.of(
                            "multiplier: [and-array, {type: truncated, columns: 2}]",
                            "subnormals: all",
                            "overflow: all"))
            .put("ieee-squarer", List.of("squarer: all", "normalisation: all"))
            .put(
                    "ieee-fma",
                    List.of(
                            "anticipation: all",
                            "rounding: [rne, rtz]",
                            "multiplier: [and-array, {type: truncated, columns: 2}]"))
            .put(
                    "dot-product",
                    List.of(
                            "accumulation: [exact, {type: aligned, bits: 4}]",
                            "multiplier: [and-array, {type: truncated, columns: 2}]"))
            .buildOrThrow();

    static RandomSpace of(long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        String unit = List.copyOf(OWN_CHOICES.keySet()).get((int) (seed % OWN_CHOICES.size()));
        boolean dot = unit.equals("dot-product");
        List<String> own = new ArrayList<>(OWN_CHOICES.get(unit));
        Collections.shuffle(own, random);
        List<String> components =
                List.of(own.get(0), any(random, own.get(1), "adder: [ripple, sklansky]", "detector: all"));
        List<String> objectives =
                new ArrayList<>(List.of("bias", "error", "gain_error", "area", "latency", "power", "depth"));
        Collections.shuffle(objectives, random);
        return new RandomSpace(String.join(
                "\n",
                "unit: " + unit,
                "format: {exponent: " + any(random, "3", "4") + ", fraction: [2, 3]}",
                dot ? "terms: " + any(random, "1", "2") : "",
                "components: {" + String.join(", ", components) + "}",
                any(
                        random,
                        "",
                        "stages: 2",
                        "stages: [1, 3]",
                        "mapping: speed",
                        "clock_mhz: 300",
                        "clock_mhz: 150\nstages: 1"),
                any(random, "", "", "handshake: valid", "handshake: ready"),
                any(random, "", "", "wire_ff: [1, 3]", "input_delay_ns: 0.5"),
                "workload: "
                        + (dot
                                ? "{kind: normal, length: 3, samples: 64}"
                                : any(
                                        random,
                                        "{kind: uniform, samples: 256}",
                                        "{kind: normal, samples: 24}",
                                        "[{kind: uniform, samples: 64}, {kind: normal, sigma: 2, samples: 64}]")),
                "objectives: " + objectives.subList(0, 1 + random.nextInt(3)),
                "constraints: {"
                        + any(
                                random,
                                "",
                                "error: {max: 0.07}",
                                "bias: {max: 0.1}, area: {max: 2500}",
                                "width: {max: 7}, power: {min: 0.001}")
                        + "}",
                "search: {population: 4, seed: " + random.nextInt(100) + "}\n"));
    }

    /** The same space on an FPGA, with LUTs and DSP blocks for area and power, and that target's choices among the others. */
    RandomSpace on(String target) {
        return new RandomSpace("target: " + target + "\n"
                + yaml.replace("wire_ff: [1, 3]", "")
                        .replace("area: {max: 2500}", "luts: {max: 150}")
                        .replace("power: {min: 0.001}", "dsps: {max: 0}")
                        .replace("area", "luts")
                        .replace("power", "dsps")
                        .replace("clock_mhz: 300", "clock_mhz: 100")
                        .replace("clock_mhz: 150", "clock_mhz: 60")
                        .replace("[ripple,", "[carry-chain,")
                        .replace("[and-array,", target.equals("xilinx7") ? "[dsp, carry-rows," : "[carry-rows,"));
    }

    /** The column of a design's size. */
    String size() {
        return yaml.startsWith("target") ? "luts" : "area_um2";
    }

    private static String any(Random random, String... options) {
        return options[random.nextInt(options.length)];
    }

    Space space() {
        return new SpaceReader(CATALOG).parse(yaml, "random.yaml");
    }
}
