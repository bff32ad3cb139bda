package fpdse.cli.internal.papers;

import fpdse.cli.internal.text.TextTable;
import fpdse.evaluators.internal.sim.Simulator;
import fpdse.evaluators.internal.sim.Stimulus;
import fpdse.evaluators.internal.sim.Vectors;
import fpdse.internal.run.ResolvedDesign;
import fpdse.internal.text.Numbers;
import fpdse.number.CoreError;
import fpdse.number.Format;
import fpdse.number.HubContract;
import fpdse.number.Operation;
import fpdse.number.Rounding;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Table II and Figs. 6 and 7 of the HUB paper: fixed-point operands in (-1, 1) with 30 fraction bits, converted to 32-bit
 * HUB words and added. Each operand stands for the centre of its fixed-point step. The paper leaves that out, but without
 * it the conversion itself meets ties, and adds 4.7e-10 to every mean(+).
 */
public final class HubBias {
    private static final Format FORMAT = new Format(8, 23);
    private static final long DEFAULT_SAMPLES = 50_000_000;

    /** The work is cut into a fixed number of streams, so that the figures do not depend on the number of cores. */
    private static final int STREAMS = 64;

    /** A double's exponent bias is 1023, and this format's is 128. */
    private static final long REBIAS = (1023L - 128) << 23;

    private HubBias() {}

    public static void run(Experiment lab) {
        long samples = Objects.requireNonNullElse(lab.samples(), DEFAULT_SAMPLES);
        List<Simulator> adders = Architecture.ALL.stream()
                .map(architecture -> ResolvedDesign.of(
                        lab.space(Map.of("unit", "hub-adder", "components", architecture.components()))))
                .map(subject -> new Simulator(subject.assemble().netlist()))
                .toList();
        lab.err().println("Running " + samples + " additions through each of " + adders.size() + " netlists");
        List<List<ErrorField>> streams = IntStream.range(0, STREAMS)
                .parallel()
                .mapToObj(stream -> measure(adders, stream, (samples + stream) / STREAMS))
                .toList();
        List<ErrorField> fields = streams.get(0);
        for (List<ErrorField> stream : streams.subList(1, STREAMS)) {
            for (int i = 0; i < fields.size(); i++) {
                fields.get(i).absorb(stream.get(i));
            }
        }
        report(lab, samples, fields);
    }

    private static List<ErrorField> measure(List<Simulator> adders, int stream, long samples) {
        SplittableRandom random = new SplittableRandom(new SplittableRandom(stream).nextLong());
        List<ErrorField> fields = adders.stream().map(adder -> new ErrorField()).toList();
        Vectors vectors = new Vectors(new HubContract(FORMAT, false, Set.of(), CoreError.NONE).ports(), Vectors.BLOCK);
        double[] sums = new double[Vectors.BLOCK];

        for (long done = 0; done < samples; done += Vectors.BLOCK) {
            vectors.clear();
            for (int i = 0; i < Math.min(Vectors.BLOCK, samples - done); i++) {
                double a = (random.nextInt() | 1) * 0x1p-31;
                double b = (random.nextInt() | 1) * 0x1p-31;
                sums[i] = a + b;
                vectors.add(Operation.ADD, Rounding.RNE, truncate(a), truncate(b), 0);
            }
            Stimulus stimulus = Stimulus.of(vectors);
            for (int adder = 0; adder < adders.size(); adder++) {
                long[] results = adders.get(adder).results(stimulus);
                ErrorField field = fields.get(adder);
                for (int i = 0; i < vectors.size(); i++) {
                    field.add(sums[i], value(results[i]) - sums[i]);
                }
            }
        }
        return fields;
    }

    /** Every number here is exact in a double, so conversion is a matter of moving bits. */
    private static long truncate(double value) {
        long bits = Double.doubleToRawLongBits(value);
        return ((bits >>> 63) << 31) | (((bits & Long.MAX_VALUE) >>> 29) - REBIAS);
    }

    private static double value(long code) {
        long magnitude = FORMAT.magnitude(code);
        return magnitude == 0
                ? 0
                : Double.longBitsToDouble(((code >>> 31) << 63) | ((magnitude + REBIAS) << 29) | (1L << 28));
    }

    private static void report(Experiment lab, long samples, List<ErrorField> fields) {
        TextTable table = new TextTable();
        table.row("architecture", "mean", "paper", "sigma", "paper", "mean(+)", "paper", "mean(-)", "paper");
        List<List<Object>> rows = new ArrayList<>();
        for (int i = 0; i < fields.size(); i++) {
            Architecture architecture = Architecture.ALL.get(i);
            List<Double> figures = fields.get(i).figures();
            List<Object> cells = new ArrayList<>(List.of(architecture.name()));
            for (int column = 0; column < figures.size(); column++) {
                cells.addAll(List.of(
                        Numbers.print(figures.get(column), 3),
                        architecture.paper().isEmpty()
                                ? "-"
                                : architecture.paper().get(column)));
            }
            table.add(cells);
            rows.add(Stream.<Object>concat(Stream.of(architecture.name()), figures.stream())
                    .toList());
        }
        table.print(lab.out());
        lab.out()
                .println("\n" + samples + " additions. The standard error of mean(+) and of mean(-) is "
                        + Numbers.print(fields.get(0).figures().get(1) / Math.sqrt(samples / 2.0), 2) + ".");
        lab.save(List.of("architecture", "mean", "sigma", "mean_pos", "mean_neg"), rows);
        lab.draw(
                "HUB adders: error against the exact sum",
                "The paper's Figs. 6 (A) and 7 (A++), from " + samples
                        + " additions. A biased adder leans away from zero: up for positive sums, and down for negative ones.",
                IntStream.range(0, fields.size())
                        .boxed()
                        .flatMap(i -> Stream.of(
                                fields.get(i).histogram(Architecture.ALL.get(i).name() + ", linear scale", false),
                                fields.get(i).histogram(Architecture.ALL.get(i).name() + ", logarithmic scale", true)))
                        .toList());
    }
}
