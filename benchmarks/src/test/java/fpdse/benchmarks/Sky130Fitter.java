package fpdse.benchmarks;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import fpdse.evaluators.internal.liberty.Cell;
import fpdse.evaluators.internal.liberty.Library;
import fpdse.evaluators.internal.liberty.Table;
import fpdse.evaluators.internal.liberty.Truth;
import fpdse.internal.assembly.FileSource;
import fpdse.internal.run.AtomicFiles;
import fpdse.internal.text.Numbers;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealVector;

/**
 * Writes the built-in library. Each of its tables is a smooth surface of five terms, fitted by least squares to the full
 * SkyWater library over the slews and loads that buffered logic meets.
 */
final class Sky130Fitter {
    /** The cells that the mapper uses most when it has the full library. */
    private static final List<String> CELLS = Splitter.on(' ')
            .splitToList(
                    "inv_1 buf_1 buf_2 buf_4 nand2_1 nand3_1 nand4_1 nand2b_1 nand4b_1 nor2_1 nor3_1 nor4_1 nor2b_1 and2_1 or2_1 "
                            + "a21o_1 a21oi_1 a22oi_1 a31oi_1 a211oi_1 a2bb2oi_1 o21ai_1 o22ai_1 o31ai_1 o211ai_1 xor2_1 xnor2_1 xnor3_1 mux2i_1 fa_1");

    private static final double[] SLEWS = {0.01, 0.08, 0.25, 0.8};
    private static final double[] LOADS = {0.001, 0.006, 0.02, 0.08};
    private static final int GRID = 10;

    private final StringBuilder text = new StringBuilder();

    private Sky130Fitter() {}

    /** Takes the full library and the file to write. */
    static void run(List<String> arguments) {
        Map<String, Cell> cells = Library.read(List.of(new FileSource(arguments.get(0)))).cells().stream()
                .collect(Collectors.toMap(cell -> cell.name().replaceFirst(".*__", ""), cell -> cell));
        Sky130Fitter fitter = new Sky130Fitter();
        fitter.header();
        CELLS.forEach(name -> fitter.cell(name, requireNonNull(cells.get(name), name)));
        AtomicFiles.write(Path.of(arguments.get(1)), fitter.text + "}\n");
    }

    private void header() {
        text.append("""
                /* The built-in library of fpdse. Do not edit: "benchmarks/run fit-sky130" writes it.
                   Its figures are fitted to sky130_fd_sc_hd at the typical corner (25 C, 1.8 V), by the SkyWater PDK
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
        String axes = "index_1 (" + row(SLEWS) + "); variable_2 : total_output_net_capacitance; index_2 (" + row(LOADS)
                + ");";
        line(1, "lu_table_template (time) { variable_1 : input_net_transition; " + axes + " }");
        line(1, "power_lut_template (energy) { variable_1 : input_transition_time; " + axes + " }");
        line(
                1,
                "power_lut_template (input_energy) { variable_1 : input_transition_time; index_1 (" + row(SLEWS)
                        + "); }");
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
                    + row(Arrays.stream(SLEWS)
                            .map(slew -> fit(input.energy(), false).applyAsDouble(slew, LOADS[1]))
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
                    table("cell_" + edge + " (time)", fit(arc.delay(), true));
                    table(edge + "_transition (time)", fit(arc.slew(), true));
                }
                line(3, "}");
            }
        }
        line(3, "internal_power () {");
        line(4, "related_pin : \"" + pin + "\";");
        table("rise_power (energy)", fit(output.energies().get(input), false));
        table("fall_power (energy)", fit(output.energies().get(input), false));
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

    private static double[] terms(double slew, double load) {
        return new double[] {1, slew, load, Math.sqrt(slew), Math.sqrt(slew * load)};
    }

    /** Times are fitted for their relative error, and energies, which may be near zero, for their absolute error. */
    private static DoubleBinaryOperator fit(Table table, boolean relative) {
        double[][] rows = new double[GRID * GRID][];
        double[] targets = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            double slew = 0.03 * StrictMath.pow(20, Math.floorDiv(i, GRID) / (GRID - 1.0));
            double load = 0.002 * StrictMath.pow(20, i % GRID / (GRID - 1.0));
            double weight = relative ? 1 / Math.max(table.at(slew, load), 0.02) : 1;
            rows[i] =
                    Arrays.stream(terms(slew, load)).map(term -> term * weight).toArray();
            targets[i] = table.at(slew, load) * weight;
        }
        RealVector factors =
                new QRDecomposition(new Array2DRowRealMatrix(rows)).getSolver().solve(new ArrayRealVector(targets));
        return (slew, load) -> Math.max(
                relative ? 0.002 : Double.NEGATIVE_INFINITY,
                factors.dotProduct(new ArrayRealVector(terms(slew, load))));
    }

    private void table(String head, DoubleBinaryOperator surface) {
        String values = Arrays.stream(SLEWS)
                .mapToObj(slew -> row(Arrays.stream(LOADS)
                        .map(load -> surface.applyAsDouble(slew, load))
                        .toArray()))
                .collect(Collectors.joining(", "));
        line(4, head + " { values (" + values + "); }");
    }

    private static String row(double[] values) {
        return Arrays.stream(values).mapToObj(Sky130Fitter::number).collect(Collectors.joining(", ", "\"", "\""));
    }

    private static String number(double value) {
        return Numbers.print(value, 3);
    }

    private void line(int depth, String content) {
        text.append("  ".repeat(depth)).append(content).append('\n');
    }
}
