package fpdse.evaluators.internal.verilog;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import fpdse.evaluators.internal.mapping.technology.Environment;
import fpdse.evaluators.internal.mapping.technology.Technology;
import fpdse.evaluators.internal.mapping.timing.MappedNetlist;
import fpdse.evaluators.internal.pipeline.Pipeline;
import fpdse.internal.text.Numbers;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The conditions of our timing, as constraints in the library's own units. */
public final class Sdc {
    private Sdc() {}

    /** In plain commands, which every tool reads. The wires' loads name the nets of this netlist. */
    public static String of(Technology technology, MappedVerilog verilog, double frequencyMhz) {
        MappedNetlist mapped = verilog.netlist();
        int[] sinks = new int[mapped.nets()];
        mapped.instances()
                .forEach(instance ->
                        IntStream.range(0, instance.inputCount()).forEach(pin -> sinks[instance.input(pin)]++));
        StringBuilder text = new StringBuilder(ports(
                        technology,
                        Maps.transformValues(mapped.inputs(), List::size),
                        !mapped.registers().isEmpty(),
                        1000 / frequencyMhz))
                .append("""
                # The wire to each cell input weighs half an input of that inverter. These are the nets of the mapped
                # netlist, so cut the file here to use it for a synthesis of your own.
                """);
        IntStream.range(MappedNetlist.CLOCK + 1, sinks.length)
                .filter(net -> sinks[net] > 0)
                .boxed()
                .collect(Collectors.groupingBy(
                        net -> sinks[net],
                        TreeMap::new,
                        Collectors.mapping(net -> plain(verilog.net(net)), Collectors.toList())))
                .forEach((count, nets) -> Lists.partition(nets, 6)
                        .forEach(line -> text.append("set_load "
                                + load(
                                        technology,
                                        count * technology.environment().wireLoad()) + " [get_nets {"
                                + String.join(" ", line) + "}]\n")));
        return text.toString();
    }

    /** For OpenSTA alone, and for any flat netlist whose inputs have these widths. */
    public static String forAnyNets(
            Technology technology, Map<String, Integer> inputs, boolean clocked, double periodNs) {
        return ports(technology, inputs, clocked, periodNs)
                + """
                foreach net [get_nets *] {
                    set sinks [llength [get_pins -quiet -of_objects $net -filter "direction == input"]]
                    set_load [expr {%s * $sinks}] $net
                }
                """.formatted(load(technology, technology.environment().wireLoad()));
    }

    private static String ports(Technology technology, Map<String, Integer> inputs, boolean clocked, double periodNs) {
        Environment environment = technology.environment();
        return """
                # The timing assumptions of fpdse, in the library's own units.
                create_clock -name %1$s -period %2$s%3$s
                set_input_delay -clock %1$s 0 %4$s
                set_output_delay -clock %1$s 0 [all_outputs]
                # The smallest inverter drives each input, and four of its inputs load each output.
                set_driving_cell -lib_cell %5$s -pin %6$s %4$s
                set_load %7$s [all_outputs]
                """.formatted(
                        clocked ? Pipeline.CLOCK : "virtual_clock",
                        Numbers.print(periodNs / technology.library().timeUnitNs(), 6),
                        clocked ? " [get_ports " + Pipeline.CLOCK + "]" : "",
                        clocked
                                ? inputs.entrySet().stream()
                                        .map(port -> port.getKey() + (port.getValue() == 1 ? "" : "[*]"))
                                        .collect(Collectors.joining(" ", "[get_ports {", "}]"))
                                : "[all_inputs]",
                        word(environment.inverter().name()),
                        word(environment.inverter().output().name()),
                        load(technology, environment.outputLoad()));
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
