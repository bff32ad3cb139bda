package fpdse.internal.space;

import fpdse.internal.text.Names;
import fpdse.internal.text.Numbers;
import fpdse.internal.yaml.YamlNode;
import fpdse.plugin.Setup;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What a space says of its wires, and of the time spent outside the unit. What it leaves empty depends on the library.
 *
 * @param wireFf the capacitance for each sink, by fan-out from 1. The last entry covers the rest
 * @param halfInputWires whether that is half an input of the library's smallest inverter, whatever the library
 */
public record TimingConditions(
        List<Double> wireFf, boolean halfInputWires, OptionalDouble inputDelayNs, OptionalDouble outputDelayNs) {
    public static final TimingConditions DEFAULT =
            new TimingConditions(List.of(), false, OptionalDouble.empty(), OptionalDouble.empty());

    /** Light wires, and ports that take no time. Runs of the first two releases were measured so. */
    public static final TimingConditions FLAT =
            new TimingConditions(List.of(), true, OptionalDouble.of(0), OptionalDouble.of(0));

    static final String HALF_INPUT = "half-input";
    static final double MAX_WIRE_FF = 1e6;
    static final double MAX_DELAY_NS = 1e9;

    public static TimingConditions of(Setup setup) {
        return new TimingConditions(
                setup.wireFf(), setup.halfInputWires(), setup.inputDelayNs(), setup.outputDelayNs());
    }

    static TimingConditions read(SpaceFile file) {
        YamlNode wire = file.wireFf();
        boolean halfInput = wire != null
                && wire.isScalar()
                && Names.match(wire.text(), List.of(HALF_INPUT)).isPresent();
        return new TimingConditions(
                wire == null || halfInput
                        ? List.of()
                        : wire.oneOrMore().stream()
                                .map(item -> item.real(0, MAX_WIRE_FF))
                                .toList(),
                halfInput,
                delay(file.inputDelayNs(), file),
                delay(file.outputDelayNs(), file));
    }

    private static OptionalDouble delay(@Nullable YamlNode node, SpaceFile file) {
        if (node == null) {
            return OptionalDouble.empty();
        }
        double delay = node.real(0, MAX_DELAY_NS);
        if (file.clockMhz() != null && delay >= 1000 / file.clockMhz()) {
            throw node.error(node.text() + " ns outside the unit leaves nothing of the period of "
                    + Numbers.print(1000 / file.clockMhz(), 4) + " ns. Lower it, or clock_mhz");
        }
        return OptionalDouble.of(delay);
    }

    /** The keys that are not at their default, with their values. */
    public Map<String, Object> keys() {
        Map<String, Object> keys = new LinkedHashMap<>();
        if (halfInputWires || !wireFf.isEmpty()) {
            keys.put(
                    "wire_ff",
                    halfInputWires
                            ? HALF_INPUT
                            : Values.bare(wireFf.stream().map(Numbers::print).toList()));
        }
        inputDelayNs.ifPresent(delay -> keys.put("input_delay_ns", Numbers.print(delay)));
        outputDelayNs.ifPresent(delay -> keys.put("output_delay_ns", Numbers.print(delay)));
        return keys;
    }

    /** These, with the flat conditions in the place of each default. */
    public TimingConditions orFlat() {
        return new TimingConditions(
                wireFf,
                wireFf.isEmpty(),
                OptionalDouble.of(inputDelayNs.orElse(0)),
                OptionalDouble.of(outputDelayNs.orElse(0)));
    }
}
