package fpdse.evaluators.internal.verilog;

import fpdse.evaluators.internal.liberty.Library;
import fpdse.evaluators.internal.mapping.Environment;
import fpdse.evaluators.internal.mapping.Technology;
import fpdse.internal.text.Numbers;

/** The conditions of our timing, as constraints. They name no net, so they suit any flat netlist of the unit. */
public final class Sdc {
    private Sdc() {}

    public static String of(Technology technology, double frequencyMhz) {
        Library library = technology.library();
        Environment environment = technology.environment();
        return """
                # The timing assumptions of fpdse, in the library's own units.
                create_clock -name virtual_clock -period %s
                set_input_delay -clock virtual_clock 0 [all_inputs]
                set_output_delay -clock virtual_clock 0 [all_outputs]

                # The smallest inverter drives each input, and four of its inputs load each output.
                set_driving_cell -lib_cell %s -pin %s [all_inputs]
                set_load %s [all_outputs]

                # The wire to each cell input weighs half an input of that inverter.
                foreach net [get_nets *] {
                    set sinks [llength [get_pins -quiet -of_objects $net -filter "direction == input"]]
                    set_load [expr {%s * $sinks}] $net
                }
                """.formatted(
                        Numbers.print(1000 / frequencyMhz / library.timeUnitNs(), 6),
                        word(environment.inverter().name()),
                        word(environment.inverter().output().name()),
                        Numbers.print(environment.outputLoad() / library.loadUnitPf(), 6),
                        Numbers.print(environment.wireLoad() / library.loadUnitPf(), 6));
    }

    /** A name as one Tcl word, with nothing in it that Tcl would run. */
    static String word(String name) {
        return name.replaceAll("[^!-~]", "_").replaceAll("\\W", "\\\\$0");
    }
}
