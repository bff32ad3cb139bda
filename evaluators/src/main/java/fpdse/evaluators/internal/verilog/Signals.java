package fpdse.evaluators.internal.verilog;

import static java.util.Objects.requireNonNull;

import fpdse.evaluators.internal.pipeline.Pipeline;
import fpdse.netlist.Gate;
import fpdse.netlist.Netlist;
import fpdse.netlist.Port;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The names in a portable module: one for each node that needs one, after its bus if it has one, and else after its component. */
final class Signals {
    private final Netlist netlist;
    private final Identifiers identifiers;
    private final Map<Port, String> buses = new HashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();

    /** By node: the name that it would like, and the one that it has. */
    private final @Nullable String[] wishes;

    private final Map<List<Integer>, String> given = new HashMap<>();

    /** By node: 1 if its wire holds its complement. */
    private final int[] flips;

    Signals(Pipeline pipeline, String module) {
        netlist = pipeline.netlist();
        wishes = new String[netlist.size()];
        flips = new int[netlist.size()];
        identifiers = Identifiers.of(pipeline, module);
        Arrays.setAll(flips, node -> isOr(node) ? 1 : 0);
        netlist.inputs().forEach(port -> wish(port, port.name()));
        for (Port bus : netlist.buses()) {
            buses.put(bus, fresh(bus.name()));
            wish(bus, bus(bus));
        }
        for (Port port : netlist.inputs()) {
            IntStream.range(0, port.width())
                    .forEach(bit -> given.put(List.of(port.literal(bit) >> 1, 0), Syntax.bit(port, bit)));
        }
    }

    String bus(Port bus) {
        return requireNonNull(buses.get(bus));
    }

    private void wish(Port bus, String name) {
        for (int bit = 0; bit < bus.width(); bit++) {
            int literal = bus.literal(bit);
            if (literal >= 2 && wishes[literal >> 1] == null) {
                wishes[literal >> 1] = name + "_bit" + bit;
                flips[literal >> 1] = literal & 1;
            }
        }
    }

    /** The netlist has no OR but as an AND of complements. */
    boolean isOr(int node) {
        return netlist.gate(node) == Gate.AND && (netlist.fanin(node, 0) & netlist.fanin(node, 1) & 1) == 1;
    }

    /** The literal that a node's wire, and each of its registers, holds. */
    int held(int node) {
        return 2 * node + flips[node];
    }

    String fresh(String wish) {
        return identifiers.fresh(wish);
    }

    /** A node's wire for rank 0, or else its register in that rank. */
    String of(int node, int rank) {
        return given.computeIfAbsent(List.of(node, rank), key -> fresh(stem(node) + (rank == 0 ? "" : "_q" + rank)));
    }

    private String stem(int node) {
        String stem = wishes[node];
        if (stem == null) {
            String part = Syntax.prefix(netlist.parts().get(netlist.part(node)));
            stem = part + "_n" + counts.merge(part, 1, Integer::sum);
            wishes[node] = stem;
        }
        return stem;
    }
}
