package fpdse.benchmarks;

import fpdse.cli.internal.text.TextTable;
import fpdse.evaluators.internal.verilog.PortableVerilog;
import fpdse.internal.tool.Scratch;
import fpdse.internal.tool.Tool;
import java.util.List;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Our simulator against Verilator, on the same exported netlist. Switching the JIT's SIMD off shows that it is in use. */
final class SimulationSpeed {
    private static final String HARNESS = """
            #include <chrono>
            #include <cstdio>
            #include <random>
            #include "Vfp_unit.h"
            static uint32_t a[16384], b[16384], y[16384], flags[16384];
            int main() {
                Vfp_unit unit;
                std::mt19937 random(1);
                for (int i = 0; i < 16384; i++) a[i] = random(), b[i] = random();
                auto start = std::chrono::steady_clock::now();
                double seconds = 0, count = 0;
                for (; seconds < 3; count += 16384) {
                    for (int i = 0; i < 16384; i++) {
                        unit.a = a[i];
                        unit.b = b[i];
                        unit.eval();
                        y[i] = unit.y;
                        flags[i] = unit.flags;
                    }
                    seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
                }
                printf("%f", count / seconds);
            }
            """;

    private SimulationSpeed() {}

    static void run(List<String> unused) {
        TextTable table = new TextTable();
        table.row(
                "binary32",
                "fpdse (million/s)",
                "SIMD gain",
                "verilator -O3",
                "ratio",
                "also g++ -O3 -march=native",
                "ratio");
        for (String unit : List.of("ieee-adder", "ieee-multiplier")) {
            double ours = jmh(unit, "-XX:+UseSuperWord");
            double usual = verilator(unit, "-Os");
            double tuned = verilator(unit, "'-O3 -march=native'");
            table.row(
                    unit,
                    ours / 1e6,
                    ours / jmh(unit, "-XX:-UseSuperWord"),
                    usual / 1e6,
                    ours / usual,
                    tuned / 1e6,
                    ours / tuned);
        }
        Harness.print(table);
    }

    private static double jmh(String unit, String flag) {
        try {
            return new Runner(new OptionsBuilder()
                            .include(SimulationKernel.class.getName())
                            .param("unit", unit)
                            .jvmArgsAppend(flag)
                            .verbosity(VerboseMode.SILENT)
                            .shouldFailOnError(true)
                            .build())
                    .runSingle()
                    .getPrimaryResult()
                    .getScore();
        } catch (RunnerException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Left to itself, Verilator compiles its C++ with -Os. */
    private static double verilator(String unit, String compilerFlags) {
        try (Scratch scratch = Scratch.create()) {
            scratch.write(
                    "fp_unit.v",
                    PortableVerilog.of(SimulationKernel.design(unit).netlist(), "fp_unit"));
            scratch.write("harness.cpp", HARNESS);
            new Tool("verilator", "verilator")
                    .run(
                            scratch.path(),
                            Harness.PATIENCE,
                            "--cc",
                            "--exe",
                            "--build",
                            "-O3",
                            "--x-assign",
                            "fast",
                            "--x-initial",
                            "fast",
                            "-MAKEFLAGS",
                            "OPT_FAST=" + compilerFlags,
                            "fp_unit.v",
                            "harness.cpp");
            return Double.parseDouble(
                    new Tool(scratch.path().resolve("obj_dir/Vfp_unit").toString(), "")
                            .run(scratch.path(), Harness.PATIENCE));
        }
    }
}
