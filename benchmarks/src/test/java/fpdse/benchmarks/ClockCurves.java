package fpdse.benchmarks;

import fpdse.cli.internal.text.TextTable;
import fpdse.evaluators.internal.liberty.Library;
import fpdse.evaluators.internal.mapping.technology.Technology;
import fpdse.evaluators.internal.mapping.timing.Mapped;
import fpdse.evaluators.internal.pipeline.Realiser;
import fpdse.fixtures.Designs;
import fpdse.internal.assembly.Assembly;
import fpdse.internal.space.Implementation;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Whether area falls smoothly as a clock loosens: 20 designs, each at 12 clocks from beyond its limit to twice its least period. */
final class ClockCurves {
    /** Periods over the least that the design reaches. Neighbours at the tight end are 4% apart. */
    private static final double[] PERIODS = {0.985, 1.0, 1.015, 1.04, 1.0816, 1.1249, 1.17, 1.2167, 1.3, 1.45, 1.7, 2};

    private static final List<String> UNITS = List.of(
            "unit: ieee-adder\nformat: binary16\ncomponents: {rounding: rne, adder: %s}",
            "unit: hub-adder\nformat: bfloat16\ncomponents: {injector: parity, adder: %s}",
            "unit: ieee-multiplier\nformat: bfloat16\ncomponents: {rounding: rne, tree: dadda, adder: %s}",
            "unit: hub-squarer\nformat: binary16\ncomponents: {adder: %s}",
            "unit: ieee-fma\nformat: e4m3\ncomponents: {rounding: rne, adder: %s}");

    private record Point(double period, double delay, double area) {
        boolean meets() {
            return delay <= period;
        }
    }

    private ClockCurves() {}

    static void run(List<String> unused) {
        Technology technology =
                new Technology(Library.read(List.of(Designs.CATALOG.libraries().get("sky130"))));
        TextTable table = new TextTable();
        table.row("design", "stages", "least period", "missed, though reached", "looser costs", "4% tighter costs");
        for (String unit : UNITS) {
            for (String adder : List.of("ripple", "han-carlson")) {
                Assembly design = Designs.build(unit.formatted(adder));
                for (int stages : new int[] {1, 3}) {
                    Implementation.Handshake handshake = stages > 1 && adder.equals("ripple")
                            ? Implementation.Handshake.READY
                            : Implementation.Handshake.NONE;
                    DoubleFunction<Point> at = period -> {
                        Mapped mapped = Realiser.realise(
                                        technology,
                                        design.netlist(),
                                        new Implementation(
                                                Implementation.Mapping.BALANCED, stages, handshake, 1000 / period))
                                .mapped();
                        return new Point(
                                period, mapped.delay(), mapped.netlist().area());
                    };
                    // A hair is added, since a period passes through MHz on its way.
                    double least = at.apply(0.1).delay() * (1 + 1e-9);
                    List<Point> curve = DoubleStream.of(PERIODS)
                            .mapToObj(factor -> at.apply(factor * least))
                            .toList();
                    double reached =
                            curve.stream().mapToDouble(Point::delay).min().orElseThrow();
                    table.row(
                            design.design().unit() + " " + adder,
                            stages,
                            reached,
                            Stream.concat(curve.stream(), Stream.of(at.apply(reached * (1 + 1e-9))))
                                    .filter(point -> !point.meets() && point.period() >= reached)
                                    .count(),
                            worst(curve, (one, other) -> one.period() > other.period()),
                            worst(
                                    curve,
                                    (one, other) ->
                                            one.period() < other.period() && 1.0401 * one.period() >= other.period()));
                }
            }
        }
        Harness.print(table);
    }

    /** The most area that one point has over another, among these pairs of those that meet their clocks. */
    private static String worst(List<Point> curve, BiPredicate<Point, Point> pair) {
        List<Point> met = curve.stream().filter(Point::meets).toList();
        double ratio = met.stream()
                .flatMapToDouble(one -> met.stream()
                        .filter(other -> pair.test(one, other))
                        .mapToDouble(other -> one.area() / other.area()))
                .max()
                .orElse(1);
        return String.format(Locale.ROOT, "%+.1f%%", 100 * (ratio - 1));
    }
}
