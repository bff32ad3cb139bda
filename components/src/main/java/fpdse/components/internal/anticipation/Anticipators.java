package fpdse.components.internal.anticipation;

import fpdse.components.anticipation.Anticipator;
import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.netlist.WordForm;
import fpdse.plugin.Component;
import java.util.Optional;

/** The built-in anticipators. */
public final class Anticipators {
    private Anticipators() {}

    /** The detector waits for the sum. */
    @Component(name = "none", summary = "They are counted on the finished sum")
    public static final class None implements Anticipator {
        @Override
        public Optional<Bus> predict(Bus x, Bus y) {
            return Optional.empty();
        }
    }

    /** The indicator for sums of either sign, as surveyed by Schmookler and Nowka, ARITH 2001. */
    @Component(name = "lza", summary = "A leading-zero anticipator, and a shift of one more place where it falls short")
    public static final class LeadingZeros implements Anticipator {
        @Override
        public Optional<Bus> predict(Bus x, Bus y) {
            Bus half = x.xor(y).named("lza_propagate");
            Bus ones = x.and(y).named("lza_generate");
            Bus zeros = x.or(y).not().named("lza_kill");
            int top = x.width() - 1;
            Bus marks = Bus.of(
                    top,
                    i -> i == 0
                            ? Wire.ONE
                            : indicators(half, ones, zeros, i, i + 1).bit(0));
            marks = WordForm.describe(
                    marks,
                    words -> Bus.join(indicators(half, ones, zeros, 1, top).named("lza_indicators"), Wire.ONE));
            // No mark stands in the sign's own place, so the one that belongs there moves down.
            return Optional.of(marks.with(
                    top - 1,
                    marks.top().or(half.bit(top - 1).andNot(half.top())).named("lza_top")));
        }

        /** Those of the places from {@code from} up to {@code to}. Each looks at its own place and at both neighbours. */
        private static Bus indicators(Bus half, Bus ones, Bus zeros, int from, int to) {
            Bus generate = ones.slice(from, to);
            Bus kill = zeros.slice(from, to);
            Bus noGenerateBelow = ones.slice(from - 1, to - 1).not();
            Bus noKillBelow = zeros.slice(from - 1, to - 1).not();
            Bus above = half.slice(from + 1, to + 1);
            Bus propagated = generate.and(noKillBelow).or(kill.and(noGenerateBelow));
            Bus started = kill.and(noKillBelow).or(generate.and(noGenerateBelow));
            return from + 1 == to
                    ? above.bit(0).select(propagated, started)
                    : above.and(propagated).or(above.not().and(started));
        }
    }
}
