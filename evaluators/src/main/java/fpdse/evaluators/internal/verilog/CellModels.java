package fpdse.evaluators.internal.verilog;

import fpdse.evaluators.internal.liberty.Cell;
import fpdse.evaluators.internal.liberty.FlipFlop;
import fpdse.evaluators.internal.liberty.Truth;
import fpdse.evaluators.internal.mapping.Ties;
import fpdse.evaluators.internal.mapping.timing.Instance;
import fpdse.evaluators.internal.mapping.timing.MappedNetlist;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A module without delays for each cell in use, for those who lack the library's own Verilog. */
public final class CellModels {
    private CellModels() {}

    /** Each stands behind a guard, so that the files of several exports compile together. */
    public static String of(MappedNetlist mapped, Ties ties) {
        Map<String, String> bodies = new TreeMap<>();
        for (Instance instance : mapped.instances()) {
            bodies.computeIfAbsent(
                    instance.cell().name(),
                    name -> instance.isRegister() ? register(instance.flipFlop()) : gate(instance.cell()));
        }
        ties.all().forEach(tie -> bodies.put(tie.cell().name(), gate(tie.cell())));
        StringBuilder text = new StringBuilder();
        bodies.forEach((name, body) -> {
            String guard = "FPDSE_CELL_"
                    + Pattern.compile("\\W")
                            .matcher(name)
                            .replaceAll(odd -> "_x" + (int) odd.group().charAt(0));
            text.append("\n`ifndef " + guard + "\n`define " + guard + "\nmodule " + Syntax.identifier(name))
                    .append(body)
                    .append("endmodule\n`endif\n");
        });
        return Syntax.withAnyTimescale(text.toString());
    }

    private static String ports(Stream<String> inputs, String outputKind, Stream<String> outputs) {
        return Stream.concat(
                        inputs.map(pin -> "input " + Syntax.identifier(pin)),
                        outputs.map(pin -> outputKind + " " + Syntax.identifier(pin)))
                .collect(Collectors.joining(", ", " (", ");\n"));
    }

    private static String gate(Cell cell) {
        return ports(
                        cell.inputs().stream().map(Cell.Input::name),
                        "output",
                        cell.outputs().stream().map(Cell.Output::name))
                + cell.outputs().stream()
                        .map(pin -> StageVerilog.assign(Syntax.identifier(pin.name()), function(cell, pin.truth(), 0)))
                        .collect(Collectors.joining());
    }

    private static String register(FlipFlop flipFlop) {
        Cell cell = flipFlop.cell();
        return ports(
                        Stream.concat(cell.inputs().stream().map(Cell.Input::name), flipFlop.tied().keySet().stream()),
                        "output reg",
                        Stream.concat(Stream.of(cell.output().name()), flipFlop.unusedOutputs().stream()))
                + (flipFlop.tied().isEmpty() && flipFlop.unusedOutputs().isEmpty()
                        ? ""
                        : "  // The pins that the netlist ties off or leaves open are not modelled.\n")
                + "  always @(posedge "
                + Syntax.identifier(cell.inputs().get(FlipFlop.CLOCK).name()) + ") "
                + Syntax.identifier(cell.output().name()) + " <= " + (flipFlop.inverting() ? "~" : "")
                + Syntax.identifier(cell.inputs().get(FlipFlop.DATA).name()) + ";\n";
    }

    /** As nested choices, so that an unknown input that does not matter leaves the output known, as a reset needs. */
    private static String function(Cell cell, int truth, int pin) {
        if (truth == 0 || truth == Truth.TRUE) {
            return "1'b" + (truth & 1);
        }
        int high = Truth.cofactor(truth, pin, true);
        int low = Truth.cofactor(truth, pin, false);
        return high == low
                ? function(cell, low, pin + 1)
                : "(" + Syntax.identifier(cell.inputs().get(pin).name()) + " ? " + function(cell, high, pin + 1) + " : "
                        + function(cell, low, pin + 1) + ")";
    }
}
