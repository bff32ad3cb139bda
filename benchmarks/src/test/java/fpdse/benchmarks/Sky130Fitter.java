package fpdse.benchmarks;

import fpdse.evaluators.internal.liberty.Cell;
import fpdse.evaluators.internal.liberty.Library;
import fpdse.evaluators.internal.liberty.Table;
import fpdse.evaluators.internal.liberty.Truth;
import fpdse.evaluators.internal.mapping.Environment;
import fpdse.evaluators.internal.mapping.Technology;
import fpdse.internal.assembly.FileSource;
import fpdse.internal.run.AtomicFiles;
import fpdse.internal.text.Numbers;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * Writes the built-in library: the cells that mapping chooses from in the full SkyWater library, with their tables
 * condensed onto one small grid. The grid runs through the slew and the loads at which mapping compares cells, so both
 * libraries lead to the same choices. A fit that is only close there gives other covers, whose glitches differ.
 */
final class Sky130Fitter {
    /** Mapping meets many near ties in delay, and fewer digits would break some of them the other way. */
    private static final int TIMING_DIGITS = 6;

    private static final int ENERGY_DIGITS = 3;

    private final StringBuilder text = new StringBuilder();
    private final double[] slews;
    private final double[] loads;

    private Sky130Fitter(Environment environment) {
        slews = multiples(environment.slew(), 0.15, 0.4, 1, 2.5, 7);
        loads = multiples(environment.typicalLoad(), 0.4, 1, 2, 4, 12);
    }

    private static double[] multiples(double unit, double... factors) {
        return Arrays.stream(factors)
                .map(factor -> Double.parseDouble(number(factor * unit)))
                .toArray();
    }

    /** Takes the full library and the file to write. */
    static void run(List<String> arguments) {
        Technology full = new Technology(Library.read(List.of(new FileSource(arguments.get(0)))));
        Sky130Fitter fitter = new Sky130Fitter(full.environment());
        fitter.header();
        full.shortlist().forEach(cell -> fitter.cell(cell.name().replaceFirst(".*__", ""), cell));
        AtomicFiles.write(Path.of(arguments.get(1)), fitter.text + "}\n");
    }

    private void header() {
        text.append("""
                /* The built-in library of fpdse. Do not edit: "benchmarks/run fit-sky130" writes it.
                   Its figures are condensed from sky130_fd_sc_hd at the typical corner (25 C, 1.8 V), by the SkyWater PDK
                   Authors, Apache-2.0. It is for comparing designs, not for making chips. */
                library (fpdse_sky130) {
                  delay_model : table_lookup;
                  time_unit : "1ns";
                  voltage_unit : "1V";
                  current_unit : "1mA";
                  leakage_power_unit : "1nW";
                  pulling_resistance_unit : "1kohm";
                  capacitive_load_unit (1, pf);
                  nom_process : 1;
                  nom_temperature : 25;
                  nom_voltage : 1.8;
                  operating_conditions (typical) { process : 1; temperature : 25; voltage : 1.8; }
                  default_operating_conditions : typical;
                """);
        for (String edge : List.of("rise", "fall")) {
            line(1, "input_threshold_pct_" + edge + " : 50; output_threshold_pct_" + edge + " : 50;");
            line(1, "slew_lower_threshold_pct_" + edge + " : 20; slew_upper_threshold_pct_" + edge + " : 80;");
        }
        String axes = "index_1 (" + row(TIMING_DIGITS, slews)
                + "); variable_2 : total_output_net_capacitance; index_2 (" + row(TIMING_DIGITS, loads) + ");";
        line(1, "lu_table_template (time) { variable_1 : input_net_transition; " + axes + " }");
        line(1, "power_lut_template (energy) { variable_1 : input_transition_time; " + axes + " }");
        line(
                1,
                "power_lut_template (input_energy) { variable_1 : input_transition_time; index_1 ("
                        + row(TIMING_DIGITS, slews) + "); }");
    }

    private void cell(String name, Cell cell) {
        line(1, "cell (" + name + ") {");
        line(
                2,
                "area : " + Numbers.print(cell.area(), 6) + "; cell_leakage_power : " + number(cell.leakage() * 1e6)
                        + ";");
        for (Cell.Input input : cell.inputs()) {
            line(2, "pin (" + input.name() + ") {");
            line(
                    3,
                    "direction : input; capacitance : "
                            + number((input.riseCapacitance() + input.fallCapacitance()) / 2) + "; rise_capacitance : "
                            + number(input.riseCapacitance()) + "; fall_capacitance : "
                            + number(input.fallCapacitance()) + ";");
            String energy = "(input_energy) { values ("
                    + row(
                            ENERGY_DIGITS,
                            Arrays.stream(slews)
                                    .map(slew -> input.energy().at(slew, 0))
                                    .toArray())
                    + "); }";
            line(3, "internal_power () { rise_power " + energy + " fall_power " + energy + " }");
            line(2, "}");
        }
        for (Cell.Output output : cell.outputs()) {
            line(2, "pin (" + output.name() + ") {");
            line(
                    3,
                    "direction : output; max_capacitance : " + number(output.maxLoad()) + "; function : \""
                            + function(cell, output.truth()) + "\";");
            for (int input = 0; input < cell.inputs().size(); input++) {
                arcs(cell.inputs().get(input).name(), output, input);
            }
            line(2, "}");
        }
        line(1, "}");
    }

    private void arcs(String pin, Cell.Output output, int input) {
        for (boolean positive : List.of(true, false)) {
            List<Cell.Arc> arcs = output.arcs().stream()
                    .filter(arc -> arc.from() == input && (arc.fromEdge() == arc.toEdge()) == positive)
                    .toList();
            if (!arcs.isEmpty()) {
                line(3, "timing () {");
                line(
                        4,
                        "related_pin : \"" + pin + "\"; timing_sense : " + (positive ? "positive" : "negative")
                                + "_unate;");
                for (Cell.Arc arc : arcs) {
                    String edge = arc.toEdge() == Cell.RISE ? "rise" : "fall";
                    table("cell_" + edge + " (time)", TIMING_DIGITS, arc.delay());
                    table(edge + "_transition (time)", TIMING_DIGITS, arc.slew());
                }
                line(3, "}");
            }
        }
        line(3, "internal_power () {");
        line(4, "related_pin : \"" + pin + "\";");
        table("rise_power (energy)", ENERGY_DIGITS, output.energies().get(input));
        table("fall_power (energy)", ENERGY_DIGITS, output.energies().get(input));
        line(3, "}");
    }

    /** A sum of prime implicants. */
    private static String function(Cell cell, int truth) {
        int size = cell.inputs().size();
        StringJoiner sum = new StringJoiner(" | ");
        int covered = 0;
        for (int state = 0; state < 1 << size; state++) {
            if (((truth & ~covered) >> state & 1) == 1) {
                int cube = Truth.TRUE;
                for (int i = 0; i < size; i++) {
                    cube &= Truth.input(i) ^ ((state >> i & 1) == 1 ? 0 : Truth.TRUE);
                }
                StringJoiner product = new StringJoiner(" & ", "(", ")");
                for (int i = 0; i < size; i++) {
                    int wider = Truth.cofactor(cube, i, (state >> i & 1) == 1);
                    if ((wider & ~truth) == 0) {
                        cube = wider;
                    } else {
                        product.add(((state >> i & 1) == 1 ? "" : "!")
                                + cell.inputs().get(i).name());
                    }
                }
                covered |= cube;
                sum.add(product.toString());
            }
        }
        return sum.toString();
    }

    private void table(String head, int digits, Table table) {
        String values = Arrays.stream(slews)
                .mapToObj(slew -> row(
                        digits,
                        Arrays.stream(loads).map(load -> table.at(slew, load)).toArray()))
                .collect(Collectors.joining(", "));
        line(4, head + " { values (" + values + "); }");
    }

    private static String row(int digits, double[] values) {
        return Arrays.stream(values)
                .mapToObj(value -> Numbers.print(value, digits))
                .collect(Collectors.joining(", ", "\"", "\""));
    }

    private static String number(double value) {
        return Numbers.print(value, TIMING_DIGITS);
    }

    private void line(int depth, String content) {
        text.append("  ".repeat(depth)).append(content).append('\n');
    }
}
