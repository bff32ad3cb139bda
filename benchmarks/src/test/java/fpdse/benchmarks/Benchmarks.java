package fpdse.benchmarks;

import java.util.List;

/** The entry point behind {@code benchmarks/run}. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] args) {
        Sky130Fitter.run(List.of(args).subList(1, args.length));
    }
}
