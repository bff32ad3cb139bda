package fpdse.evaluators.internal.verilog;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import fpdse.evaluators.internal.liberty.Cell;
import fpdse.evaluators.internal.liberty.FlipFlop;
import fpdse.evaluators.internal.mapping.technology.Environment;
import fpdse.evaluators.internal.mapping.technology.Technology;
import fpdse.evaluators.internal.mapping.timing.MappedNetlist;
import fpdse.evaluators.internal.mapping.timing.Timing;
import fpdse.evaluators.internal.pipeline.Pipeline;
import fpdse.internal.text.Numbers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The conditions of our timing, as constraints in the library's own units. */
public final class Sdc {
    private static final List<String> EDGES = ImmutableList.of("-rise", "-fall");

    private Sdc() {}

    /** In plain commands, which every tool reads. Its second half names the nets of this netlist. */
    public static String of(Technology technology, MappedVerilog verilog, double frequencyMhz) {
        MappedNetlist mapped = verilog.netlist();
        Environment environment = mapped.environment();
        Timing timing = new Timing(mapped);
        boolean clocked = !mapped.registers().isEmpty();
        StringBuilder text = new StringBuilder(ports(
                        technology,
                        environment,
                        Maps.transformValues(mapped.inputs(), List::size),
                        clocked,
                        1000 / frequencyMhz))
                .append(
                        "# What follows is for the mapped netlist alone, so cut the file here to use it for a synthesis of your own.\n");
        if (environment.ports().sink().isPresent()) {
            text.append("# The setup time of that flip-flop at each output's own slew.\n");
            mapped.outputs().values().stream()
                    .flatMap(List::stream)
                    .filter(net -> net > MappedNetlist.CLOCK)
                    .forEach(net -> text.append(forBothEdges(edge -> "set_output_delay -clock " + clock(clocked) + " "
                            + EDGES.get(edge) + " " + time(technology, timing.outputDelay(net, edge)) + " [get_ports {"
                            + plain(verilog.net(net)) + "}]")));
        }
        text.append("# The wire of each net, by its number of sinks.\n");
        IntStream.range(MappedNetlist.CLOCK + 1, mapped.nets())
                .filter(net -> timing.sinks(net) > 0)
                .boxed()
                .collect(Collectors.groupingBy(
                        timing::sinks,
                        TreeMap::new,
                        Collectors.mapping(net -> plain(verilog.net(net)), Collectors.toList())))
                .forEach((count, nets) -> Lists.partition(nets, 6)
                        .forEach(line -> text.append("set_load " + load(technology, environment.wire(count))
                                + " [get_nets {" + String.join(" ", line) + "}]\n")));
        return text.toString();
    }

    /** For OpenSTA alone, and for any flat netlist whose inputs have these widths. */
    public static String forAnyNets(
            Technology technology, Map<String, Integer> inputs, boolean clocked, double periodNs) {
        Environment environment = technology.environment();
        return ports(technology, environment, inputs, clocked, periodNs)
                + """
                foreach port [all_outputs] { set beyond([get_full_name $port]) %d }
                foreach net [get_nets *] {
                    set sinks [llength [get_pins -quiet -of_objects $net -filter "direction == input"]]
                    if {[info exists beyond([get_full_name $net])]} { incr sinks $beyond([get_full_name $net]) }
                    set_load [expr {$sinks * [lindex {0 %s} [expr {min($sinks, %d)}]]}] $net
                }
                """.formatted(
                                environment.ports().sink().isPresent() ? 1 : 0,
                                environment.wires().stream()
                                        .mapToObj(wire -> load(technology, wire))
                                        .collect(Collectors.joining(" ")),
                                environment.wires().length());
    }

    private static String ports(
            Technology technology,
            Environment environment,
            Map<String, Integer> inputs,
            boolean clocked,
            double periodNs) {
        String clock = clock(clocked);
        String data = clocked
                ? inputs.entrySet().stream()
                        .map(port -> port.getKey() + (port.getValue() == 1 ? "" : "[*]"))
                        .collect(Collectors.joining(" ", "[get_ports {", "}]"))
                : "[all_inputs]";
        Optional<Cell> source = environment.ports().source().map(FlipFlop::cell);
        return "# The timing assumptions of fpdse, in the library's own units.\n"
                + "create_clock -name " + clock + " -period " + time(technology, periodNs)
                + (clocked ? " [get_ports " + clock + "]" : "") + "\n"
                + "# The smallest " + (source.isPresent() ? "flip-flop" : "inverter") + " drives each input.\n"
                + forBothEdges(edge -> "set_input_delay -clock " + clock + " " + EDGES.get(edge) + " "
                        + time(technology, environment.inputDelay(edge)) + " " + data)
                + "set_driving_cell -lib_cell "
                + word(source.orElse(environment.inverter()).name())
                + source.map(cell -> " -from_pin "
                                + word(cell.inputs().get(FlipFlop.CLOCK).name()))
                        .orElse("")
                + " -pin " + word(environment.inputDriver().name()) + " " + data + "\n"
                + (environment.ports().sink().isPresent()
                        ? "# The smallest flip-flop stores each output.\n"
                        : "# Four inputs of the smallest inverter load each output.\n")
                + forBothEdges(edge -> "set_output_delay -clock " + clock + " " + EDGES.get(edge) + " "
                        + time(technology, environment.outputDelay(edge, environment.slew())) + " [all_outputs]")
                + forBothEdges(edge -> "set_load " + EDGES.get(edge) + " "
                        + load(technology, environment.outputLoad(edge)) + " [all_outputs]");
    }

    /** A command for each edge, or one for both where they agree. */
    private static String forBothEdges(IntFunction<String> command) {
        String rise = command.apply(Cell.RISE);
        String fall = command.apply(Cell.FALL);
        String both = rise.replace(" " + EDGES.get(Cell.RISE) + " ", " ");
        return both.equals(fall.replace(" " + EDGES.get(Cell.FALL) + " ", " "))
                ? both + "\n"
                : rise + "\n" + fall + "\n";
    }

    private static String clock(boolean clocked) {
        return clocked ? Pipeline.CLOCK : "virtual_clock";
    }

    private static String time(Technology technology, double nanoseconds) {
        return Numbers.print(nanoseconds / technology.library().timeUnitNs(), 6);
    }

    private static String load(Technology technology, double picofarads) {
        return Numbers.print(picofarads / technology.library().loadUnitPf(), 6);
    }

    /** A net's name without Verilog's escapes. */
    private static String plain(String name) {
        return name.replaceAll("[\\\\ ]", "");
    }

    /** A name as one Tcl word, with nothing in it that Tcl would run. */
    static String word(String name) {
        return name.replaceAll("[^!-~]", "_").replaceAll("\\W", "\\\\$0");
    }
}
