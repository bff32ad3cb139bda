package fpdse.evaluators.internal.synthesis;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * OpenSTA's power for a netlist whose nets all have one activity, in mW.
 *
 * <p>Version 2.0.17 overstates internal power. It charges each transition both a rising and a falling edge, and the
 * weights that it gives an output's energy tables need not add up to one. Later versions have neither fault. Its debug
 * trace shows each table's weight and power, so both can be undone with no figure of ours.
 *
 * @param printedInternal the internal power in its report
 * @param internal the same with one edge for each transition, and weights that add up to one
 */
public record PowerReport(double switching, double printedInternal, double internal, double leakage) {
    private static final Pattern TOTAL = Pattern.compile("(?m)^Total +(\\S+) +(\\S+) +(\\S+)");

    /** Only the version with the faults heads a pin's tables like this. */
    private static final Splitter PINS = Splitter.onPattern("when act/ns duty +energy +power\\R");

    private static final Pattern TABLE =
            Pattern.compile("(?m)^power: +(\\S+) -> (\\S+) (.*?) +[\\d.]+ ([\\d.]+) +\\S+ +(\\S+) (no pg_pin|\\S+)$");

    /** One energy table of a pin, as the trace has it. */
    private record Table(boolean ofInput, boolean conditional, double weight, double watts, String supply) {
        static Table of(MatchResult row) {
            return new Table(
                    row.group(1).equals(row.group(2)),
                    !row.group(3).isBlank(),
                    Double.parseDouble(row.group(4)),
                    Double.parseDouble(row.group(5)),
                    row.group(6));
        }
    }

    /** What to tell OpenSTA. The activity is in transitions per clock period. */
    static String commands(double activity) {
        return "set_power_activity -global -activity " + activity
                + " -duty 0.5\nsta::set_debug power 2\nreport_power -digits 6";
    }

    /** Reads what the {@link #commands} printed. */
    public static PowerReport parse(String log) {
        Matcher total = TOTAL.matcher(log);
        checkState(total.find(), "sta printed no power");
        double printed = Double.parseDouble(total.group(1));
        List<List<Table>> tablesBySupply = PINS.splitToStream(log)
                .skip(1)
                .flatMap(
                        pin -> TABLE
                                .matcher(pin)
                                .results()
                                .map(Table::of)
                                .collect(Collectors.groupingBy(Table::supply))
                                .values()
                                .stream())
                .toList();
        double corrected = printed;
        if (!tablesBySupply.isEmpty()) {
            double traced =
                    tablesBySupply.stream().mapToDouble(PowerReport::watts).sum();
            checkState(
                    Math.abs(traced - printed) <= 0.01 * Math.abs(printed),
                    "sta's trace adds up to %s W of internal power, and its report has %s",
                    traced,
                    printed);
            corrected =
                    tablesBySupply.stream().mapToDouble(PowerReport::corrected).sum();
        }
        return new PowerReport(
                1000 * Double.parseDouble(total.group(2)),
                1000 * printed,
                1000 * corrected,
                1000 * Double.parseDouble(total.group(3)));
    }

    private static double watts(List<Table> tables) {
        return tables.stream().mapToDouble(Table::watts).sum();
    }

    private static double corrected(List<Table> tables) {
        if (tables.get(0).ofInput()) {
            // An input's table without a condition has the weight 0.5, which makes up for the second edge.
            return tables.stream()
                    .mapToDouble(table -> table.conditional() ? table.watts() / 2 : table.watts())
                    .sum();
        }
        double weights = tables.stream().mapToDouble(Table::weight).sum();
        return weights == 0 ? 0 : watts(tables) / 2 / weights;
    }

    public double total() {
        return switching + internal + leakage;
    }

    public double printedTotal() {
        return switching + printedInternal + leakage;
    }
}
