package fpdse.evaluators.internal.fpga;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import fpdse.evaluators.internal.verilog.Syntax;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The body of a mapped module while a {@link Family} writes it. Nets and instances are named after their component. */
final class Instances {
    private final LutNetlist netlist;
    private final String[] names;
    private final List<String> wires = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private final Set<String> ports;
    private int count;

    Instances(LutNetlist netlist) {
        this.netlist = netlist;
        ports = Sets.union(netlist.inputs().keySet(), netlist.outputs().keySet());
        names = new String[netlist.nets()];
        names[0] = "1'b0";
        names[1] = "1'b1";
        netlist.inputs()
                .forEach((port, nets) -> IntStream.range(0, nets.size())
                        .forEach(bit -> names[nets.get(bit)] = Syntax.bit(port, nets.size(), bit)));
        for (Primitive cell : netlist.primitives()) {
            cell.outputs().stream().filter(net -> net >= 0).forEach(net -> names[net] = wire(cell));
        }
    }

    private String fresh(Primitive cell, String letter) {
        String name = Syntax.prefix(netlist.parts().get(cell.part())) + "_" + letter + ++count;
        return ports.contains(name) ? "N" + name : name;
    }

    /** A new wire of a cell's part. */
    String wire(Primitive cell) {
        wires.add(fresh(cell, "n"));
        return wires.get(wires.size() - 1);
    }

    String input(Primitive cell, int pin) {
        return names[cell.input(pin)];
    }

    /** An unused output gets a wire that nothing reads. */
    String output(Primitive cell, int pin) {
        return cell.output(pin) < 0 ? wire(cell) : names[cell.output(pin)];
    }

    /** The function is asked from bit 0 up. */
    static String bus(int width, IntFunction<String> bit) {
        return Lists.reverse(IntStream.range(0, width).mapToObj(bit).toList()).stream()
                .collect(Collectors.joining(", ", "{", "}"));
    }

    /** The type has its parameters with it. */
    void add(String type, Primitive cell, Map<String, String> pins) {
        text.append("  " + type + " " + fresh(cell, "U"))
                .append(pins.entrySet().stream()
                        .map(pin -> "." + pin.getKey() + "(" + pin.getValue() + ")")
                        .collect(Collectors.joining(", ", " (", ");\n")));
    }

    /** A LUT's truth table as a Verilog number, for a primitive of this many inputs whose last is the fastest. Unused pins are its first. */
    static String table(Primitive lut, int width) {
        long table = 0;
        for (int row = 0; row < 1 << width; row++) {
            int own = (Integer.reverse(row) >>> (Integer.SIZE - width))
                    & ((1 << lut.inputs().length()) - 1);
            table |= ((lut.truth() >>> own) & 1) << row;
        }
        return (1 << width) + "'h" + Long.toHexString(table);
    }

    /** The pins I0 and up of that primitive, and O. */
    Map<String, String> lutPins(Primitive lut, int width) {
        Map<String, String> pins = new LinkedHashMap<>();
        IntStream.range(0, width)
                .forEach(pin -> pins.put(
                        "I" + pin, width - 1 - pin < lut.inputs().length() ? input(lut, width - 1 - pin) : names[0]));
        pins.put("O", output(lut, 0));
        return pins;
    }

    /** Writes every primitive, and returns the whole body. */
    String write(Family family) {
        netlist.primitives().stream().filter(cell -> !cell.isCarry()).forEach(cell -> family.write(cell, this));
        netlist.chains().forEach(chain -> family.write(chain, this));
        netlist.outputs()
                .forEach((port, nets) -> IntStream.range(0, nets.size())
                        .forEach(bit -> text.append("  assign " + Syntax.bit(port, nets.size(), bit) + " = "
                                + names[nets.get(bit)] + ";\n")));
        return Syntax.declarations("wire", wires) + text;
    }
}
