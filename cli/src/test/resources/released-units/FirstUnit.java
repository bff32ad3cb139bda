package outside;

import fpdse.components.adder.Adder;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Wire;
import fpdse.number.Arithmetic;
import fpdse.number.Format;
import fpdse.number.HubArithmetic;
import fpdse.number.Operation;
import fpdse.plugin.At;
import fpdse.plugin.Component;
import fpdse.plugin.Offers;
import fpdse.plugin.Plugin;
import fpdse.plugin.Unit;
import com.google.inject.Inject;
import java.util.Set;
import java.util.function.BinaryOperator;

/** A unit from the first release's public classes. It must compile against that release, so it is never modernised. */
public final class FirstUnit extends Plugin {
    @Override
    protected void configure() {
        unit(RowMultiplier.class);
    }

    @Component(name = "first-unit", summary = "A HUB multiplier that adds one row after another")
    @Offers(Operation.MUL)
    public static final class RowMultiplier implements Unit {
        private final Format format;
        private final Adder rows;
        private final Adder exponents;

        @Inject
        RowMultiplier(Format format, @At("product") Adder rows, @At("exponent") Adder exponents) {
            this.format = format;
            this.rows = rows;
            this.exponents = exponents;
        }

        @Override
        public void build(Circuit circuit) {
            hubMultiplier(circuit, format, exponents, (a, b) -> {
                int width = 2 * a.width();
                Bus sum = Bus.constant(0, width);
                for (int i = 0; i < b.width(); i++) {
                    Bus row = a.and(b.bit(i)).resize(width).shiftLeft(i, Wire.ZERO);
                    sum = rows.add(sum, row, Wire.ZERO).low(width);
                }
                return sum;
            });
        }

        @Override
        public Arithmetic arithmetic() {
            return new HubArithmetic(format, false, Set.of());
        }
    }

    /** All of a HUB multiplier but the product of its significands. */
    static void hubMultiplier(Circuit circuit, Format format, Adder adder, BinaryOperator<Bus> core) {
        int e = format.exponent();
        int f = format.fraction();
        Bus wordA = circuit.input("a", format.width());
        Bus wordB = circuit.input("b", format.width());
        Bus a = wordA.low(e + f);
        Bus b = wordB.low(e + f);

        Bus product = core.apply(Bus.join(Wire.ONE, a.low(f), Wire.ONE), Bus.join(Wire.ONE, b.low(f), Wire.ONE));
        Wire twoOrMore = product.top();
        Bus fraction = twoOrMore.select(product.high(f + 1).low(f), product.high(f + 2).low(f));
        Bus sum = adder.add(a.high(e), b.high(e), twoOrMore).resize(e + 2);
        Bus exponent = adder.add(sum, Bus.constant(-(1L << (e - 1)), e + 2), Wire.ZERO);

        Wire zero = a.any().and(b.any()).not().or(exponent.bit(e + 1));
        Wire infinite = a.all().or(b.all()).or(exponent.bit(e).andNot(zero));
        Bus magnitude = Bus.join(exponent.low(e), fraction).and(zero.not()).or(infinite);
        circuit.output("y", Bus.join(wordA.top().xor(wordB.top()), magnitude));
    }
}
