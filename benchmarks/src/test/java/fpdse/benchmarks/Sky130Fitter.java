package fpdse.benchmarks;

import static com.google.common.base.Preconditions.checkArgument;

import fpdse.evaluators.internal.liberty.Cell;
import fpdse.evaluators.internal.liberty.FlipFlop;
import fpdse.evaluators.internal.liberty.Library;
import fpdse.evaluators.internal.liberty.Table;
import fpdse.evaluators.internal.liberty.Truth;
import fpdse.evaluators.internal.mapping.technology.Environment;
import fpdse.evaluators.internal.mapping.technology.Technology;
import fpdse.internal.assembly.FileSource;
import fpdse.internal.run.AtomicFiles;
import fpdse.internal.space.TimingConditions;
import fpdse.internal.text.Numbers;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes the built-in library: the cells that mapping chooses from in the full SkyWater library, and its tie cell, under
 * their own names. Their worst-case timing keeps its
 * own grid, since mapping meets many near ties, and a fit that is only close breaks them the other way. Energy is condensed.
 */
final class Sky130Fitter {
    private static final int TIMING_DIGITS = 8;

    private static final int ENERGY_DIGITS = 3;

    /** The library's own default, in ns. */
    private static final double MAX_TRANSITION = 1.5;

    /** Every timing table brings its own indices, but ABC insists that its template has as many. */
    private static final double[] DELAY_GRID = {1, 2, 3, 4, 5, 6, 7};

    private static final double[] SETUP_GRID = {1, 2, 3};

    private final StringBuilder text = new StringBuilder();
    private final double[] slews;
    /** Those of the output at hand. */
    private double[] loads = {1, 2, 3, 4, 5};

    private Sky130Fitter(Environment environment) {
        slews = multiples(environment.slew(), 0.15, 0.5, 1.3, 3.5, 12);
    }

    private static double[] multiples(double unit, double... factors) {
        return Arrays.stream(factors)
                .map(factor -> Double.parseDouble(Numbers.print(factor * unit, ENERGY_DIGITS)))
                .toArray();
    }

    /** Takes the full library and the file to write. */
    static void run(List<String> arguments) {
        Technology full =
                new Technology(Library.read(List.of(new FileSource(arguments.get(0)))), TimingConditions.FLAT);
        Sky130Fitter fitter = new Sky130Fitter(full.environment());
        fitter.header();
        full.shortlist().forEach(cell -> fitter.cell(cell, null));
        full.flipFlopShortlist().forEach(flipFlop -> fitter.cell(flipFlop.cell(), flipFlop));
        Stream.of(false, true)
                .flatMap(value -> full.library().tie(value).stream())
                .distinct()
                .forEach(fitter::tie);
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
                  default_max_transition : 1.5;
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
        line(1, "lu_table_template (time) { variable_1 : input_net_transition; " + axes(DELAY_GRID, DELAY_GRID) + " }");
        line(
                1,
                "lu_table_template (setup) { variable_1 : constrained_pin_transition; index_1 ("
                        + row(TIMING_DIGITS, SETUP_GRID) + "); }");
        line(1, "power_lut_template (energy) { variable_1 : input_transition_time; " + axes(slews, loads) + " }");
        line(
                1,
                "power_lut_template (input_energy) { variable_1 : input_transition_time; index_1 ("
                        + row(TIMING_DIGITS, slews) + "); }");
    }

    private static String axes(double[] slews, double[] loads) {
        return "index_1 (" + row(TIMING_DIGITS, slews) + "); variable_2 : total_output_net_capacitance; index_2 ("
                + row(TIMING_DIGITS, loads) + ");";
    }

    private void cell(Cell cell, @Nullable FlipFlop flipFlop) {
        line(1, "cell (" + cell.name() + ") {");
        String clock = flipFlop == null ? "" : cell.inputs().get(FlipFlop.CLOCK).name();
        if (flipFlop != null) {
            checkArgument(!flipFlop.inverting() && flipFlop.tied().isEmpty(), "only a plain flip-flop can be written");
            line(
                    2,
                    "ff (IQ, IQ_N) { clocked_on : \"" + clock + "\"; next_state : \""
                            + cell.inputs().get(FlipFlop.DATA).name() + "\"; }");
        }
        line(2, "area : " + number(cell.area()) + "; cell_leakage_power : " + number(cell.leakage() * 1e6) + ";");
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
            if (input.maxSlew() < MAX_TRANSITION) {
                line(3, "max_transition : " + number(input.maxSlew()) + ";");
            }
            if (input.name().equals(clock)) {
                line(3, "clock : true;");
            } else if (flipFlop != null) {
                line(3, "timing () { related_pin : \"" + clock + "\"; timing_type : setup_rising;");
                line(
                        4,
                        "rise_constraint " + setup(flipFlop.riseSetup()) + " fall_constraint "
                                + setup(flipFlop.fallSetup()) + " }");
            }
            line(3, "internal_power () { rise_power " + energy + " fall_power " + energy + " }");
            line(2, "}");
        }
        for (Cell.Output output : cell.outputs()) {
            loads = multiples(output.maxLoad(), 0.012, 0.05, 0.13, 0.35, 1);
            line(2, "pin (" + output.name() + ") {");
            line(
                    3,
                    "direction : output; max_transition : " + number(output.maxSlew()) + "; max_capacitance : "
                            + number(output.maxLoad()) + "; function : \""
                            + (flipFlop == null ? function(cell, output.truth()) : "IQ") + "\";");
            if (flipFlop == null) {
                IntStream.range(0, cell.inputs().size())
                        .forEach(input -> arcs(cell.inputs().get(input).name(), output, input));
            } else {
                timing(clock, "timing_type : rising_edge; timing_sense : non_unate;", output.arcs());
                energy(clock, output.energies().get(FlipFlop.CLOCK));
            }
            line(2, "}");
        }
        line(1, "}");
    }

    private void tie(Cell cell) {
        line(1, "cell (" + cell.name() + ") {");
        line(2, "area : " + number(cell.area()) + "; cell_leakage_power : " + number(cell.leakage() * 1e6) + ";");
        for (Cell.Output output : cell.outputs()) {
            line(
                    2,
                    "pin (" + output.name() + ") { direction : output; max_capacitance : " + number(output.maxLoad())
                            + "; function : \"" + (output.isConstant(true) ? 1 : 0) + "\"; }");
        }
        line(1, "}");
    }

    private void arcs(String pin, Cell.Output output, int input) {
        for (boolean positive : List.of(true, false)) {
            List<Cell.Arc> arcs = output.arcs().stream()
                    .filter(arc -> arc.from() == input && (arc.fromEdge() == arc.toEdge()) == positive)
                    .toList();
            if (!arcs.isEmpty()) {
                timing(pin, "timing_sense : " + (positive ? "positive" : "negative") + "_unate;", arcs);
            }
        }
        energy(pin, output.energies().get(input));
    }

    private void timing(String pin, String kind, List<Cell.Arc> arcs) {
        line(3, "timing () {");
        line(4, "related_pin : \"" + pin + "\"; " + kind);
        for (Cell.Arc arc : arcs) {
            String edge = arc.toEdge() == Cell.RISE ? "rise" : "fall";
            whole("cell_" + edge + " (time)", arc.delay());
            whole(edge + "_transition (time)", arc.slew());
        }
        line(3, "}");
    }

    private void energy(String pin, Table energy) {
        line(3, "internal_power () {");
        line(4, "related_pin : \"" + pin + "\";");
        table("rise_power (energy)", ENERGY_DIGITS, energy);
        table("fall_power (energy)", ENERGY_DIGITS, energy);
        line(3, "}");
    }

    /** For an ideal clock, which has no slew. */
    private String setup(Table table) {
        return "(setup) { index_1 (" + row(TIMING_DIGITS, table.slews()) + "); values ("
                + row(
                        TIMING_DIGITS,
                        Arrays.stream(table.slews())
                                .map(slew -> table.at(slew, 0))
                                .toArray()) + "); }";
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

    private void whole(String head, Table table) {
        checkArgument(
                table.slews().length == DELAY_GRID.length && table.loads().length == DELAY_GRID.length,
                "a timing table does not fit its template");
        line(
                4,
                head + " { index_1 (" + row(TIMING_DIGITS, table.slews()) + "); "
                        + body(TIMING_DIGITS, table, table.slews(), table.loads()));
    }

    private void table(String head, int digits, Table table) {
        line(4, head + " { " + body(digits, table, slews, loads));
    }

    private static String body(int digits, Table table, double[] slews, double[] loads) {
        return Arrays.stream(slews)
                .mapToObj(slew -> row(
                        digits,
                        Arrays.stream(loads).map(load -> table.at(slew, load)).toArray()))
                .collect(Collectors.joining(", ", "index_2 (" + row(TIMING_DIGITS, loads) + "); values (", "); }"));
    }

    private static String row(int digits, double[] values) {
        return Arrays.stream(values)
                .mapToObj(value -> Numbers.print(value, digits))
                .collect(Collectors.joining(",", "\"", "\""));
    }

    private static String number(double value) {
        return Numbers.print(value, TIMING_DIGITS);
    }

    private void line(int depth, String content) {
        text.append("  ".repeat(depth)).append(content).append('\n');
    }
}
