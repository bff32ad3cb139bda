package fpdse.evaluators.internal.verilog;

import fpdse.evaluators.internal.targets.Build;
import fpdse.evaluators.internal.targets.Target;
import fpdse.internal.assembly.RecordedAssembly;
import fpdse.internal.space.Implementation;
import fpdse.plugin.Candidate;
import fpdse.plugin.InputException;
import fpdse.plugin.Setup;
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
            Target target,
            String module,
            List<String> about,
            int vectors) {
        if (target.hasCell(module)) {
            throw new InputException("the library has a cell named " + module + ". Choose another --name");
        }
        Build built = target.build(candidate.hardware(), Implementation.of(candidate, setup));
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
        files.put(module + "_mapped.v", header + guide + built.mappedVerilog(module));
        files.put(
                module + "_cells.v",
                "// Functions of the cells in " + module + "_mapped.v, for simulation only.\n" + built.cellModels());
        files.putAll(built.toolFiles(module));
        files.put(
                module + "_tb.v",
                header + "// Checks the RTL or either netlist against exact arithmetic, and prints PASS or FAIL.\n\n"
                        + TestBench.of(candidate, built.pipeline(), module, vectors));
        return files;
    }

    private static String comments(List<String> lines) {
        return lines.stream().map(Syntax::comment).collect(Collectors.joining()) + "//\n";
    }
}
