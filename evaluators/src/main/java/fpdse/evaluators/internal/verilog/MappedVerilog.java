package fpdse.evaluators.internal.verilog;

import static java.util.Objects.requireNonNull;

import fpdse.evaluators.internal.liberty.Cell;
import fpdse.evaluators.internal.liberty.Library;
import fpdse.evaluators.internal.mapping.Ties;
import fpdse.evaluators.internal.mapping.timing.Instance;
import fpdse.evaluators.internal.mapping.timing.MappedNetlist;
import fpdse.evaluators.internal.pipeline.Pipeline;
import fpdse.evaluators.internal.pipeline.Realisation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A mapped netlist as instances of library cells. Nets and instances are named after their component. */
public final class MappedVerilog {
    private final Pipeline pipeline;
    private final MappedNetlist mapped;
    private final String[] names;
    private final List<String> wires = new ArrayList<>();
    private final Ties ties;

    /** The net of each constant that a tie cell drives. The tie cells are numbered on from the netlist's nets. */
    private final Map<Ties.Sink, String> tieNets = new HashMap<>();

    public MappedVerilog(Realisation built, Library library) {
        pipeline = built.pipeline();
        mapped = built.mapped().netlist();
        ties = Ties.of(mapped, library);
        names = new String[mapped.nets()];
        names[0] = "1'b0";
        names[1] = "1'b1";
        names[MappedNetlist.CLOCK] = Pipeline.CLOCK;
        for (Map<String, List<Integer>> side : List.of(mapped.inputs(), mapped.outputs())) {
            side.forEach((port, nets) -> IntStream.range(0, nets.size())
                    .filter(bit -> nets.get(bit) > 1)
                    .forEach(bit -> names[nets.get(bit)] = bit(port, nets, bit)));
        }
        for (Instance instance : mapped.instances()) {
            for (int pin = 0; pin < instance.cell().outputs().size(); pin++) {
                int net = instance.output(pin);
                if (names[net] == null) {
                    names[net] = newWire(instance.part(), net);
                }
            }
        }
        for (int number = 0; number < ties.all().size(); number++) {
            Ties.Tie tie = ties.all().get(number);
            String net = tie.sinks().get(0) instanceof Ties.OutputBit out
                    ? bit(out.port(), requireNonNull(mapped.outputs().get(out.port())), out.bit())
                    : newWire(tie.part(), mapped.nets() + number);
            tie.sinks().forEach(sink -> tieNets.put(sink, net));
        }
    }

    private String newWire(int part, int net) {
        String plain = prefix(part) + "_n" + net;
        String name = mapped.inputs().containsKey(plain) || mapped.outputs().containsKey(plain) ? "N" + plain : plain;
        wires.add(name);
        return name;
    }

    private static String bit(String port, List<Integer> nets, int bit) {
        return Syntax.identifier(port) + (nets.size() == 1 ? "" : "[" + bit + "]");
    }

    private String prefix(int part) {
        return Syntax.prefix(mapped.parts().get(part));
    }

    MappedNetlist netlist() {
        return mapped;
    }

    String net(int net) {
        return names[net];
    }

    public Ties ties() {
        return ties;
    }

    public String module(String name) {
        StringBuilder text =
                new StringBuilder(Syntax.moduleHead(name, pipeline)).append(Syntax.declarations("wire", wires));
        mapped.instances().forEach(instance -> text.append(instantiate(instance)));
        for (int number = 0; number < ties.all().size(); number++) {
            text.append(instantiate(ties.all().get(number), number));
        }
        mapped.outputs()
                .forEach((port, nets) -> IntStream.range(0, nets.size())
                        .filter(bit -> nets.get(bit) < 2 && !tieNets.containsKey(new Ties.OutputBit(port, bit)))
                        .forEach(bit -> text.append(StageVerilog.assign(bit(port, nets, bit), names[nets.get(bit)]))));
        return Syntax.withAnyTimescale(text.append("endmodule\n").toString());
    }

    private String instantiate(Instance instance) {
        Cell cell = instance.cell();
        Map<String, String> pins = new LinkedHashMap<>();
        IntStream.range(0, cell.inputs().size())
                .forEach(pin -> pins.put(cell.inputs().get(pin).name(), names[instance.input(pin)]));
        IntStream.range(0, cell.outputs().size())
                .forEach(pin -> pins.put(cell.outputs().get(pin).name(), names[instance.output(pin)]));
        if (instance.isRegister()) {
            instance.flipFlop().tied().forEach((pin, value) -> pins.put(pin, names[value ? 1 : 0]));
            instance.flipFlop().unusedOutputs().forEach(pin -> pins.put(pin, ""));
            pins.replaceAll((pin, net) -> tieNets.getOrDefault(new Ties.RegisterPin(instance, pin), net));
        }
        return instantiate(cell, prefix(instance.part()) + "_U" + instance.output(0), pins);
    }

    private String instantiate(Ties.Tie tie, int number) {
        Map<String, String> pins = new LinkedHashMap<>();
        tie.cell().outputs().forEach(pin -> pins.put(pin.name(), ""));
        pins.put(tie.output().name(), requireNonNull(tieNets.get(tie.sinks().get(0))));
        return instantiate(tie.cell(), prefix(tie.part()) + "_U" + (mapped.nets() + number), pins);
    }

    private static String instantiate(Cell cell, String name, Map<String, String> pins) {
        return "  " + Syntax.identifier(cell.name()) + " " + name
                + pins.entrySet().stream()
                        .map(pin -> "." + Syntax.identifier(pin.getKey()) + "(" + pin.getValue() + ")")
                        .collect(Collectors.joining(", ", " (", ");\n"));
    }
}
