package fpdse.evaluators.internal.verilog;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import fpdse.evaluators.internal.liberty.Cell;
import fpdse.evaluators.internal.mapping.Instance;
import fpdse.evaluators.internal.mapping.MappedNetlist;
import fpdse.netlist.Netlist;
import fpdse.netlist.Port;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A mapped netlist as instances of library cells. Nets and instances are named after their component. */
public final class MappedVerilog {
    private final Netlist source;
    private final MappedNetlist mapped;
    private final String[] names;
    private final List<String> wires = new ArrayList<>();

    public MappedVerilog(Netlist source, MappedNetlist mapped) {
        this.source = source;
        this.mapped = mapped;
        this.names = new String[mapped.nets()];
        source.inputs().forEach(port -> name(port, mapped.inputs()));
        source.outputs().forEach(port -> name(port, mapped.outputs()));
        for (Instance instance : mapped.instances()) {
            for (int pin = 0; pin < instance.cell().outputs().size(); pin++) {
                int net = instance.output(pin);
                if (names[net] == null) {
                    names[net] = prefix(instance) + "_" + net;
                    wires.add(names[net]);
                }
            }
        }
    }

    private void name(Port port, Map<String, List<Integer>> nets) {
        for (int bit = 0; bit < port.width(); bit++) {
            names[requireNonNull(nets.get(port.name())).get(bit)] = Syntax.bit(port, bit);
        }
    }

    private String prefix(Instance instance) {
        return Syntax.prefix(mapped.parts().get(instance.part()));
    }

    public String net(int net) {
        return names[net];
    }

    public String module(String name) {
        StringBuilder text = new StringBuilder(Syntax.moduleHead(name, source));
        wires.forEach(wire -> text.append("  wire ").append(wire).append(";\n"));
        for (Instance instance : mapped.instances()) {
            Cell cell = instance.cell();
            StringJoiner pins = new StringJoiner(", ", " (", ");\n");
            for (int pin = 0; pin < cell.inputs().size(); pin++) {
                pins.add("." + Syntax.identifier(cell.inputs().get(pin).name()) + "(" + names[instance.input(pin)]
                        + ")");
            }
            for (int pin = 0; pin < cell.outputs().size(); pin++) {
                pins.add("." + Syntax.identifier(cell.outputs().get(pin).name()) + "(" + names[instance.output(pin)]
                        + ")");
            }
            text.append("  ")
                    .append(Syntax.identifier(cell.name()))
                    .append(' ')
                    .append(prefix(instance))
                    .append("_u")
                    .append(instance.output(0))
                    .append(pins);
        }
        for (Port port : source.outputs()) {
            for (int bit = 0; bit < port.width(); bit++) {
                int net = requireNonNull(mapped.outputs().get(port.name())).get(bit);
                text.append(net < 2 ? "  assign " + Syntax.bit(port, bit) + " = 1'b" + net + ";\n" : "");
            }
        }
        return text.append("endmodule\n").toString();
    }

    /** A module without delays for each cell in use, for those who lack the library's own Verilog. */
    public String cellModels() {
        Map<String, Cell> cells = new TreeMap<>();
        mapped.instances().forEach(instance -> cells.put(instance.cell().name(), instance.cell()));
        StringBuilder text = new StringBuilder();
        for (Cell cell : cells.values()) {
            List<String> inputs = cell.inputs().stream()
                    .map(pin -> Syntax.identifier(pin.name()))
                    .toList();
            text.append(Stream.concat(
                            inputs.stream().map(pin -> "input " + pin),
                            cell.outputs().stream().map(pin -> "output " + Syntax.identifier(pin.name())))
                    .collect(Collectors.joining(", ", "\nmodule " + Syntax.identifier(cell.name()) + " (", ");\n")));
            cell.outputs()
                    .forEach(pin -> text.append("  assign ")
                            .append(Syntax.identifier(pin.name()))
                            .append(" = ")
                            .append(function(pin.truth(), inputs))
                            .append(";\n"));
            text.append("endmodule\n");
        }
        return text.toString();
    }

    /** A truth table as a constant that the inputs index: one operator, so a simulator adds no glitch of its own. */
    public static String function(int truth, List<String> inputs) {
        int rows = 1 << inputs.size();
        return "|((" + rows + "'h" + Integer.toHexString(truth & ((1 << rows) - 1)) + " >> {"
                + String.join(", ", Lists.reverse(inputs)) + "}) & " + rows + "'h1)";
    }
}
