package fpdse.benchmarks;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import com.google.common.base.Splitter;
import com.google.common.primitives.Doubles;
import fpdse.cli.internal.text.TextTable;
import fpdse.evaluators.internal.liberty.Library;
import fpdse.evaluators.internal.mapping.Mapper;
import fpdse.evaluators.internal.mapping.graph.Logic;
import fpdse.evaluators.internal.mapping.technology.Technology;
import fpdse.evaluators.internal.mapping.timing.Mapped;
import fpdse.evaluators.internal.synthesis.Flow;
import fpdse.evaluators.internal.verilog.PortableVerilog;
import fpdse.internal.assembly.Assembly;
import fpdse.internal.assembly.FileSource;
import fpdse.internal.space.Implementation;
import fpdse.internal.tool.Scratch;
import fpdse.internal.tool.Tool;
import fpdse.netlist.Netlist;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/** The mappings {@code area} and {@code speed} against another flow's, on the same Verilog. */
final class MapperQuality {
    private static final int WARM_UPS = 2;

    private MapperQuality() {}

    /** The flow is a program that takes "area" or "speed" and a Verilog file, and prints the area and the delay. */
    static void run(List<String> arguments) {
        checkArgument(arguments.size() == 2, "usage: benchmarks/run mapper LIBERTY FLOW");
        Technology technology = new Technology(Library.read(List.of(new FileSource(arguments.get(0)))));
        List<Netlist> netlists = Agreement.designs(1, 1).stream()
                .map(design -> Assembly.of(Harness.CATALOG, design).netlist())
                .toList();
        TextTable table = new TextTable();
        table.row("ours over the flow's, " + netlists.size() + " designs", "median", "least", "most");
        for (Implementation.Mapping mapping : List.of(Implementation.Mapping.AREA, Implementation.Mapping.SPEED)) {
            Function<Netlist, Mapped> map = netlist -> Mapper.map(technology, Logic.combinational(netlist), mapping);
            netlists.stream()
                    .limit(WARM_UPS)
                    .forEach(netlist -> checkState(map.apply(netlist).delay() > 0));
            List<double[]> ratios = netlists.stream()
                    .map(netlist -> compare(netlist, map, arguments.get(1), mapping))
                    .toList();
            List<String> names = List.of("area", "delay", "times sooner");
            for (int i = 0; i < names.size(); i++) {
                int at = i;
                double[] values = ratios.stream().mapToDouble(row -> row[at]).toArray();
                table.row(
                        mapping + ": " + names.get(i),
                        Harness.median(DoubleStream.of(values)),
                        Doubles.min(values),
                        Doubles.max(values));
            }
        }
        Harness.print(table);
    }

    private static double[] compare(
            Netlist netlist, Function<Netlist, Mapped> map, String flow, Implementation.Mapping mapping) {
        try (Scratch scratch = Scratch.create()) {
            scratch.write("unit.v", PortableVerilog.of(netlist, Flow.TOP));
            long start = System.nanoTime();
            Mapped ours = map.apply(netlist);
            long middle = System.nanoTime();
            List<String> theirs = Splitter.on(' ')
                    .trimResults()
                    .splitToList(new Tool("env", "coreutils")
                            .run(
                                    scratch.path(),
                                    Harness.PATIENCE,
                                    Path.of(flow).toAbsolutePath().toString(),
                                    mapping.toString(),
                                    "unit.v"));
            return new double[] {
                ours.netlist().area() / Double.parseDouble(theirs.get(0)),
                ours.delay() / Double.parseDouble(theirs.get(1)),
                (double) (System.nanoTime() - middle) / (middle - start)
            };
        }
    }
}
