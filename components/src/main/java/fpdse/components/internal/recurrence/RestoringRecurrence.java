package fpdse.components.internal.recurrence;

import com.google.inject.Inject;
import fpdse.components.adder.Adder;
import fpdse.components.recurrence.Recurrence;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Loop;
import fpdse.netlist.Wire;
import fpdse.plugin.At;
import fpdse.plugin.Component;
import java.util.List;

/**
 * Long division, and the long-hand root. Step j tries to take T from the remainder v, and doubles what is left. With S the result so far:
 *
 * <pre>
 * division:  v starts as x,  T = divisor
 * root:      v starts as x,  T = S + 2^-(j + 1)
 * </pre>
 */
@Component(name = "radix2", summary = "One bit in each step, by a whole subtraction: the smallest")
public final class RestoringRecurrence implements Recurrence {
    private final Circuit circuit;
    private final Adder adder;

    @Inject
    RestoringRecurrence(Circuit circuit, @At("remainder") Adder adder) {
        this.circuit = circuit;
        this.adder = adder;
    }

    @Override
    public Digits compute(Bus x, Bus divisor, Wire root, int bits) {
        int steps = Loop.steps(circuit, bits);
        boolean roots = !root.equals(Wire.ZERO);
        int given = divisor.width() - 1;
        int fraction = roots ? Math.max(steps, given + 1) : given;
        int width = 2 + fraction;
        List<Bus> first =
                List.of(Fixed.placed(x, fraction - given - 1, width).named("first_remainder"), Bus.constant(0, steps));
        List<Bus> last = Loop.iterate(circuit, steps, first, (state, position) -> {
            circuit.comment("Subtract where that leaves no less than 0");
            Bus remainder = state.get(0).named("remainder");
            Bus result = state.get(1).named("digits");
            Bus place = position.reversed();
            Bus trial = Fixed.placed(divisor, fraction - given, width);
            if (roots) {
                trial = root.select(
                                Fixed.placed(result, fraction - steps + 1, width)
                                        .or(Fixed.placed(place, fraction - steps, width)),
                                trial)
                        .named("trial");
            }
            Bus difference = adder.add(remainder, trial.not(), Wire.ONE).named("difference");
            Wire fits = difference.top();
            // A root needs its bits in their places. A quotient's can be shifted in, which takes no gates.
            return List.of(
                    fits.select(difference.low(width), remainder).shiftLeft(1, Wire.ZERO),
                    roots ? result.or(place.and(fits)) : result.shiftLeft(1, fits));
        });
        return new Digits(last.get(1), last.get(0).any());
    }
}
