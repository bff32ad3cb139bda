package fpdse.evaluators.internal.verilog;

import com.google.common.collect.Sets;
import fpdse.evaluators.internal.liberty.Cell;
import fpdse.evaluators.internal.mapping.timing.Instance;
import fpdse.evaluators.internal.mapping.timing.MappedNetlist;
import fpdse.evaluators.internal.pipeline.Pipeline;
import fpdse.evaluators.internal.pipeline.Realisation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A mapped netlist as instances of library cells. Nets and instances are named after their component. */
public final class MappedVerilog {
    private final Pipeline pipeline;
    private final MappedNetlist mapped;
    private final String[] names;
    private final List<String> wires = new ArrayList<>();

    public MappedVerilog(Realisation built) {
        pipeline = built.pipeline();
        mapped = built.mapped().netlist();
        names = new String[mapped.nets()];
        names[0] = "1'b0";
        names[1] = "1'b1";
        names[MappedNetlist.CLOCK] = Pipeline.CLOCK;
        Set<String> ports =
                Sets.union(mapped.inputs().keySet(), mapped.outputs().keySet());
        for (Map<String, List<Integer>> side : List.of(mapped.inputs(), mapped.outputs())) {
            side.forEach((port, nets) -> IntStream.range(0, nets.size())
                    .filter(bit -> nets.get(bit) > 1)
                    .forEach(bit -> names[nets.get(bit)] = bit(port, nets, bit)));
        }
        for (Instance instance : mapped.instances()) {
            for (int pin = 0; pin < instance.cell().outputs().size(); pin++) {
                int net = instance.output(pin);
                if (names[net] == null) {
                    String name = prefix(instance) + "_n" + net;
                    names[net] = ports.contains(name) ? "N" + name : name;
                    wires.add(names[net]);
                }
            }
        }
    }

    private static String bit(String port, List<Integer> nets, int bit) {
        return Syntax.identifier(port) + (nets.size() == 1 ? "" : "[" + bit + "]");
    }

    private String prefix(Instance instance) {
        return Syntax.prefix(mapped.parts().get(instance.part()));
    }

    MappedNetlist netlist() {
        return mapped;
    }

    String net(int net) {
        return names[net];
    }

    public String module(String name) {
        StringBuilder text =
                new StringBuilder(Syntax.moduleHead(name, pipeline)).append(Syntax.declarations("wire", wires));
        for (Instance instance : mapped.instances()) {
            Cell cell = instance.cell();
            Map<String, String> pins = new LinkedHashMap<>();
            IntStream.range(0, cell.inputs().size())
                    .forEach(pin -> pins.put(cell.inputs().get(pin).name(), names[instance.input(pin)]));
            IntStream.range(0, cell.outputs().size())
                    .forEach(pin -> pins.put(cell.outputs().get(pin).name(), names[instance.output(pin)]));
            if (instance.isRegister()) {
                instance.flipFlop().tied().forEach((pin, value) -> pins.put(pin, names[value ? 1 : 0]));
                instance.flipFlop().unusedOutputs().forEach(pin -> pins.put(pin, ""));
            }
            text.append("  " + Syntax.identifier(cell.name()) + " " + prefix(instance) + "_U" + instance.output(0))
                    .append(pins.entrySet().stream()
                            .map(pin -> "." + Syntax.identifier(pin.getKey()) + "(" + pin.getValue() + ")")
                            .collect(Collectors.joining(", ", " (", ");\n")));
        }
        mapped.outputs()
                .forEach((port, nets) -> IntStream.range(0, nets.size())
                        .filter(bit -> nets.get(bit) < 2)
                        .forEach(bit -> text.append(StageVerilog.assign(bit(port, nets, bit), names[nets.get(bit)]))));
        return Syntax.withAnyTimescale(text.append("endmodule\n").toString());
    }
}
