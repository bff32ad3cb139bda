package fpdse.evaluators.internal.verilog;

import com.google.common.collect.ImmutableMap;
import fpdse.evaluators.internal.liberty.Library;
import fpdse.evaluators.internal.mapping.Technology;
import fpdse.netlist.Port;
import fpdse.number.Operation;
import fpdse.plugin.Candidate;
import fpdse.plugin.InputException;
import fpdse.plugin.Setup;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
            Candidate candidate, Setup setup, String module, List<String> about, int vectors) {
        Technology technology = new Technology(Library.read(setup.library()));
        if (technology.library().cells().stream().anyMatch(cell -> cell.name().equals(module))) {
            throw new InputException("the library has a cell named " + module + ". Choose another --name");
        }
        MappedVerilog mapped = new MappedVerilog(candidate.netlist(), technology.map(candidate.netlist()));
        String header = about.stream().map(Syntax::comment).collect(Collectors.joining()) + "//\n";
        return ImmutableMap.of(
                module + ".v", header + ports(candidate) + PortableVerilog.of(candidate.netlist(), module),
                module + "_mapped.v", header + ports(candidate) + mapped.module(module),
                module + "_cells.v",
                        "// Functions of the cells in " + module + "_mapped.v, for simulation only.\n"
                                + mapped.cellModels(),
                module + ".sdc", Sdc.of(technology, setup.frequencyMhz()),
                module + "_tb.v",
                        header + "// Checks either netlist against exact arithmetic, and prints PASS or FAIL.\n\n"
                                + TestBench.of(candidate, module, vectors));
    }

    private static String ports(Candidate candidate) {
        Map<String, String> meanings = Map.of(
                "a", "sign, exponent, fraction, as are the other operands and y",
                "sub", "1 for a - b, 0 for a + b",
                "mult",
                        candidate.operations().contains(Operation.FMA)
                                ? "1 for a * b + c, 0 for a plain addition"
                                : "1 for a * b, 0 for a * a",
                "rm", "0 rne, 1 rtz, 2 rup, 3 rdn, 4 rna",
                "flags", "01 inexact, 02 underflow, 04 overflow, 10 invalid (hex)");
        return "// Combinational. Ports:\n"
                + Stream.concat(candidate.netlist().inputs().stream(), candidate.netlist().outputs().stream())
                        .map(Port::name)
                        .filter(meanings::containsKey)
                        .map(port -> Syntax.comment("  " + port + ": " + meanings.get(port)))
                        .collect(Collectors.joining())
                + "\n";
    }
}
