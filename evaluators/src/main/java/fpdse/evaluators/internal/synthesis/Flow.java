package fpdse.evaluators.internal.synthesis;

import static com.google.common.base.Preconditions.checkState;

import fpdse.evaluators.internal.liberty.Cell;
import fpdse.evaluators.internal.liberty.Library;
import fpdse.evaluators.internal.liberty.LogicCopy;
import fpdse.evaluators.internal.mapping.technology.Environment;
import fpdse.evaluators.internal.mapping.technology.Technology;
import fpdse.evaluators.internal.pipeline.Pipeline;
import fpdse.evaluators.internal.verilog.PortableVerilog;
import fpdse.evaluators.internal.verilog.Sdc;
import fpdse.evaluators.internal.verilog.Syntax;
import fpdse.internal.assembly.FileSource;
import fpdse.internal.space.Implementation;
import fpdse.internal.space.TimingConditions;
import fpdse.internal.text.LibertyIncludes;
import fpdse.internal.text.Numbers;
import fpdse.internal.tool.Scratch;
import fpdse.internal.tool.Tool;
import fpdse.plugin.Source;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Yosys and OpenSTA on one library. The scripts name only files of ours, so no user's path or name reaches them. */
public final class Flow {
    /** The name of the top module in every netlist that is handed in. */
    public static final String TOP = "fp_unit";

    /** The steps that Yosys takes under constraints, but with a bound on SAT sweeping, which may never end on a multiplier. */
    private static final String ABC_SCRIPT =
            "strash; &get -n; &fraig -x -C 1000; &put; dc2; strash; &get -n; &dch; &nf; &put; buffer; upsize; dnsize\n";

    private static final Pattern AREA = Pattern.compile("Chip area for module .*: ([\\d.]+)");
    private static final Pattern SLACK = Pattern.compile("(-?[\\d.]+)\\s+slack");
    private static final Pattern PERIOD = Pattern.compile("create_clock .*-period (\\S+)");

    /** The area is in the library's unit, and the delay in ns. */
    public record Figures(double area, double delay) {}

    private final Technology technology;
    private final Duration timeout;
    private final List<Path> libraryFiles = new ArrayList<>();

    public Flow(List<Source> sources, Duration timeout) {
        this(sources, TimingConditions.DEFAULT, timeout);
    }

    public Flow(List<Source> sources, TimingConditions conditions, Duration timeout) {
        Tool.require(List.of(Tool.YOSYS, Tool.OPENSTA));
        this.technology = new Technology(Library.read(sources), conditions);
        this.timeout = timeout;
        try {
            try (Writer out = Files.newBufferedWriter(newLibraryFile())) {
                LogicCopy.write(sources, out, technology.hasFlipFlops());
            }
            // OpenSTA reads the library as it came, so that its timing owes nothing to our reader.
            for (Source source : sources) {
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(newLibraryFile()))) {
                    copy(source, out);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void copy(Source source, OutputStream out) throws IOException {
        if (source instanceof FileSource file) {
            LibertyIncludes.flatten(Path.of(file.name()), out);
        } else {
            try (InputStream in = Library.open(source)) {
                in.transferTo(out);
            }
        }
    }

    private Path newLibraryFile() throws IOException {
        Path file = Files.createTempFile("fpdse-", ".lib").toAbsolutePath();
        file.toFile().deleteOnExit();
        libraryFiles.add(file);
        return file;
    }

    public Technology technology() {
        return technology;
    }

    /** A folder that holds this Verilog as {@code unit.v}, the library for Yosys as {@code 0.lib}, and its own files from {@code 1.lib} on. */
    public Scratch open(String verilog) {
        Scratch scratch = Scratch.create();
        try {
            for (int i = 0; i < libraryFiles.size(); i++) {
                Files.createSymbolicLink(scratch.path().resolve(i + ".lib"), libraryFiles.get(i));
            }
        } catch (IOException e) {
            scratch.close();
            throw new UncheckedIOException(e);
        }
        scratch.write("unit.v", verilog);
        return scratch;
    }

    /** Synthesises with buffering and sizing, and times the result under our own assumptions. */
    public Figures synthesise(Pipeline pipeline, Implementation implementation) {
        Technology around = technology.around(implementation);
        Environment environment = around.environment();
        Map<String, Integer> inputs = new LinkedHashMap<>();
        pipeline.logic().inputs().forEach(port -> inputs.put(port.name(), port.width()));
        // A period near the delay keeps the digits of the slack, which OpenSTA holds in a float.
        String sdc = Sdc.forAnyNets(around, inputs, pipeline.stages() > 1, 100 * environment.fo4());
        try (Scratch scratch = open(PortableVerilog.of(pipeline, TOP))) {
            scratch.write(
                    "abc.constr",
                    "set_driving_cell "
                            + Syntax.identifier(environment.inverter().name()) + "\nset_load "
                            + Numbers.print(1000 * environment.outputLoad(Cell.FALL), 6) + "\n");
            scratch.write("abc.script", ABC_SCRIPT);
            return new Figures(map(scratch, "-constr abc.constr -script abc.script"), delay(scratch, sdc));
        }
    }

    /** Replaces {@code unit.v} by Yosys's mapping of it, and returns its area. */
    public double map(Scratch scratch, String abcOptions) {
        return area(yosys(
                scratch,
                "read_verilog unit.v; synth -flatten -top " + TOP
                        + (technology.hasFlipFlops() ? "; dfflibmap -liberty 0.lib" : "") + "; abc -liberty 0.lib "
                        + abcOptions
                        + "; opt_clean -purge; stat -liberty 0.lib; write_verilog -noattr -noexpr -simple-lhs unit.v"));
    }

    /** The area of a netlist that is mapped already. */
    public double area(Scratch scratch) {
        return area(yosys(scratch, "read_verilog unit.v; stat -liberty 0.lib"));
    }

    private static double area(String log) {
        return find(AREA, log, "yosys printed no area");
    }

    private String yosys(Scratch scratch, String script) {
        return Tool.YOSYS.run(scratch.path(), timeout, "-p", script);
    }

    /** The least period: that of the constraints, less the worst slack. */
    public double delay(Scratch scratch, String sdc) {
        double slack = SLACK.matcher(analyse(scratch, sdc, "report_checks -path_delay max -digits 5"))
                .results()
                .mapToDouble(found -> Double.parseDouble(found.group(1)))
                .min()
                .orElseThrow(() -> new IllegalStateException("sta found no path"));
        return technology.library().timeUnitNs() * (find(PERIOD, sdc, "the constraints have no clock") - slack);
    }

    /** Runs commands in OpenSTA on {@code unit.v}, and returns what they print. */
    public String analyse(Scratch scratch, String sdc, String commands) {
        scratch.write("unit.sdc", sdc);
        scratch.write(
                "sta.tcl",
                IntStream.range(1, libraryFiles.size())
                                .mapToObj(i -> "read_liberty " + i + ".lib\n")
                                .collect(Collectors.joining())
                        + "read_verilog unit.v\nlink_design " + TOP + "\nread_sdc unit.sdc\n" + commands + "\n");
        return Tool.OPENSTA.run(scratch.path(), timeout, "-no_init", "-no_splash", "-exit", "sta.tcl");
    }

    private static double find(Pattern pattern, String log, String complaint) {
        Matcher found = pattern.matcher(log);
        checkState(found.find(), complaint);
        return Double.parseDouble(found.group(1));
    }
}
