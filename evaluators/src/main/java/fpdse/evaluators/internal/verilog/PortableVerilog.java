package fpdse.evaluators.internal.verilog;

import com.google.common.collect.Lists;
import fpdse.netlist.Gate;
import fpdse.netlist.Netlist;
import fpdse.netlist.Port;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A netlist as continuous assignments, in one section for each component. */
public final class PortableVerilog {
    private final Netlist netlist;
    private final String[] names;

    private PortableVerilog(Netlist netlist) {
        this.netlist = netlist;
        this.names = new String[netlist.size()];
        for (Port port : netlist.inputs()) {
            for (int bit = 0; bit < port.width(); bit++) {
                names[port.literal(bit) >> 1] = Syntax.bit(port, bit);
            }
        }
    }

    public static String of(Netlist netlist, String module) {
        return new PortableVerilog(netlist).write(module);
    }

    private String write(String module) {
        Map<String, List<Integer>> sections = new LinkedHashMap<>();
        for (int node = 1; node < netlist.size(); node++) {
            if (netlist.gate(node) != Gate.INPUT) {
                String part = netlist.parts().get(netlist.part(node));
                sections.computeIfAbsent(part, key -> new ArrayList<>()).add(node);
                names[node] = Syntax.prefix(part) + "_" + node;
            }
        }
        StringBuilder text = new StringBuilder(Syntax.moduleHead(module, netlist));
        for (List<Integer> section : sections.values()) {
            for (List<Integer> line : Lists.partition(section, 4)) {
                text.append(line.stream().map(node -> names[node]).collect(Collectors.joining(", ", "  wire ", ";\n")));
            }
        }
        sections.forEach((part, nodes) -> {
            text.append("\n  ").append(Syntax.comment("---- " + part + ": " + nodes.size() + " gates"));
            nodes.forEach(node -> text.append("  assign ")
                    .append(names[node])
                    .append(" = ")
                    .append(expression(node))
                    .append(";\n"));
        });
        text.append("\n  // ---- outputs\n");
        for (Port port : netlist.outputs()) {
            for (int bit = 0; bit < port.width(); bit++) {
                text.append("  assign ")
                        .append(Syntax.bit(port, bit))
                        .append(" = ")
                        .append(signal(port.literal(bit)))
                        .append(";\n");
            }
        }
        return text.append("endmodule\n").toString();
    }

    /** The netlist has no OR but as an AND of complements. Such a node's wire holds the OR, which is its own complement. */
    private boolean isOr(int node) {
        return netlist.gate(node) == Gate.AND && (netlist.fanin(node, 0) & netlist.fanin(node, 1) & 1) == 1;
    }

    private String signal(int literal) {
        if (literal < 2) {
            return "1'b" + literal;
        }
        return (((literal & 1) == 1) != isOr(literal >> 1) ? "~" : "") + names[literal >> 1];
    }

    private String expression(int node) {
        int flip = isOr(node) ? 1 : 0;
        String a = signal(netlist.fanin(node, 0) ^ flip);
        String b = signal(netlist.fanin(node, 1) ^ flip);
        String c = signal(netlist.fanin(node, 2));
        return switch (netlist.gate(node)) {
            case AND -> a + (isOr(node) ? " | " : " & ") + b;
            case XOR -> a + " ^ " + b;
            case XOR3 -> a + " ^ " + b + " ^ " + c;
            case MUX -> a + " ? " + b + " : " + c;
            case MAJORITY -> "(" + a + " ^ " + b + ") ? " + c + " : " + a;
            case ZERO, INPUT -> throw new IllegalArgumentException("not a gate");
        };
    }
}
