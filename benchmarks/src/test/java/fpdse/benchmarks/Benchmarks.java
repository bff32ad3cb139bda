package fpdse.benchmarks;

import com.google.common.collect.ImmutableMap;
import fpdse.internal.text.Names;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The entry point behind {@code benchmarks/run}. */
public final class Benchmarks {
    private static final ImmutableMap<String, Consumer<List<String>>> ALL =
            ImmutableMap.<String, Consumer<List<String>>>builder()
                    .put("simulation", SimulationSpeed::run)
                    .put("evaluation", EvaluationSpeed::run)
                    .put("scaling", Scaling::run)
                    .put("search", SearchQuality::run)
                    .put("hardware", Hardware::run)
                    .put("agreement", libraries -> Agreement.run(libraries, false))
                    .put("synthesis", libraries -> Agreement.run(libraries, true))
                    .put("clocks", ClockCurves::run)
                    .put("fpga", FpgaAgreement::run)
                    .put("fpga-speed", FpgaSpeed::run)
                    .put("dear", DearDesigns::run)
                    .put("faults", Faults::run)
                    .put("proofs", ProofSpeed::run)
                    .put("mapper", MapperQuality::run)
                    .put("release", AgainstRelease::run)
                    .put("built-in", BuiltInLibrary::run)
                    .put("cluster", ClusterOverhead::run)
                    .put("fit-sky130", Sky130Fitter::run)
                    .buildOrThrow();

    /** Those that cannot run without arguments. */
    private static final Set<String> ON_REQUEST = Set.of("mapper", "release", "built-in", "cluster", "fit-sky130");

    private Benchmarks() {}

    public static void main(String[] args) {
        List<String> names = args.length > 0
                ? List.of(Names.choose(args[0], "benchmark", ALL.keySet()))
                : ALL.keySet().stream()
                        .filter(name -> !ON_REQUEST.contains(name))
                        .toList();
        for (String name : names) {
            System.out.println("\n== " + name);
            ALL.get(name).accept(Stream.of(args).skip(1).toList());
        }
    }
}
