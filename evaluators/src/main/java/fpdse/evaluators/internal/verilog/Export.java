package fpdse.evaluators.internal.verilog;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Streams;
import fpdse.evaluators.internal.liberty.FlipFlop;
import fpdse.evaluators.internal.liberty.Library;
import fpdse.evaluators.internal.mapping.technology.Technology;
import fpdse.evaluators.internal.pipeline.Realisation;
import fpdse.evaluators.internal.pipeline.Realiser;
import fpdse.internal.assembly.RecordedAssembly;
import fpdse.internal.catalog.LibraryEntry;
import fpdse.internal.space.Implementation;
import fpdse.internal.space.TimingConditions;
import fpdse.plugin.Candidate;
import fpdse.plugin.InputException;
import fpdse.plugin.Setup;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Everything that a designer takes away. */
public final class Export {
    private Export() {}

    /**
     * The files by name.
     *
     * @param module a {@linkplain Syntax#isPlain plain} name
     * @param about lines for the header of each Verilog file
     */
    public static Map<String, String> files(
            Candidate candidate,
            RecordedAssembly recorded,
            Setup setup,
            String module,
            List<String> about,
            int vectors) {
        Technology technology = new Technology(Library.read(setup.library()), TimingConditions.of(setup));
        if (Streams.concat(
                        technology.library().cells().stream(),
                        technology.library().ties().stream(),
                        technology.library().flipFlops().stream().map(FlipFlop::cell))
                .anyMatch(cell -> cell.name().equals(module))) {
            throw new InputException("the library has a cell named " + module + ". Choose another --name");
        }
        Realisation built = Realiser.realise(technology, candidate.netlist(), Implementation.of(candidate, setup));
        MappedVerilog mapped = new MappedVerilog(built, technology.library());
        String header = comments(about);
        String guide = comments(PortGuide.of(candidate, built.pipeline())) + "\n";
        Map<String, String> files = new LinkedHashMap<>();
        files.put(
                module + "_rtl.v",
                header
                        + comments(List.of(
                                "Those figures are the mapped netlist's, in " + module
                                        + "_mapped.v. A synthesis of this file builds its own adders, shifters and",
                                "multipliers, and so gives other figures. Its results"
                                        + (built.pipeline().stages() > 1 ? " and its latency" : "") + " are the same."))
                        + guide
                        + Rtl.of(recorded, built.pipeline(), module));
        files.put(module + ".v", header + guide + PortableVerilog.of(built.pipeline(), module));
        files.put(module + "_mapped.v", header + guide + mapped.module(module));
        files.put(
                module + "_cells.v",
                "// Functions of the cells in " + module + "_mapped.v, for simulation only.\n"
                        + CellModels.of(mapped.netlist(), mapped.ties()));
        files.put(module + ".sdc", Sdc.of(technology, mapped, setup.frequencyMhz()));
        files.put(
                module + "_tb.v",
                header + "// Checks the RTL or either netlist against exact arithmetic, and prints PASS or FAIL.\n\n"
                        + TestBench.of(candidate, built.pipeline(), module, vectors));
        // A library that comes inside fpdse or a plug-in is no file that a timer could read.
        if (setup.library().size() == 1 && setup.library().get(0) instanceof LibraryEntry builtIn) {
            try (InputStream in = Library.open(builtIn)) {
                files.put("cells.lib", new String(in.readAllBytes(), UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return files;
    }

    private static String comments(List<String> lines) {
        return lines.stream().map(Syntax::comment).collect(Collectors.joining()) + "//\n";
    }
}
