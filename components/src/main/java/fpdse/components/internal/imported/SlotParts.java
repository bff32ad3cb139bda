package fpdse.components.internal.imported;

import fpdse.components.adder.Adder;
import fpdse.components.detector.Detector;
import fpdse.components.internal.shifter.Shifts;
import fpdse.components.internal.tree.Summation;
import fpdse.components.multiplier.Multiplier;
import fpdse.components.shifter.Shifter;
import fpdse.components.squarer.Squarer;
import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.plugin.Imported;
import java.util.List;
import java.util.stream.IntStream;

/** An imported module's arithmetic, from these components. The squarer takes the product of a value with itself. */
record SlotParts(
        Adder adder,
        Adder comparator,
        Shifter shifter,
        Detector detector,
        Multiplier multiplier,
        Squarer squarer,
        Summation summation)
        implements Imported.Parts {
    @Override
    public Bus add(Bus a, Bus b, Wire carry) {
        return adder.add(a, b, carry);
    }

    @Override
    public Wire carry(Bus a, Bus b, Wire carry) {
        return comparator.carry(a, b, carry);
    }

    @Override
    public Bus sum(int width, List<Bus> rows, List<Imported.Product> products) {
        return summation.of(width, heap -> {
            for (Imported.Product product : products) {
                Bus a = product.a();
                if (a.width() == product.b().width()
                        && IntStream.range(0, a.width())
                                .allMatch(bit -> a.bit(bit).equals(product.b().bit(bit)))) {
                    squarer.square(a, heap);
                } else {
                    multiplier.multiply(a, product.b(), heap);
                }
            }
            rows.forEach(row -> heap.add(0, row));
        });
    }

    @Override
    public Bus shiftRight(Bus value, Bus amount, Wire fill) {
        return shifter.right(value, narrowed(amount, value), fill);
    }

    @Override
    public Bus shiftLeft(Bus value, Bus amount) {
        return shifter.left(value, narrowed(amount, value), Wire.ZERO);
    }

    private static Bus narrowed(Bus amount, Bus value) {
        return amount.width() > Shifts.bitsFor(value.width())
                ? Shifts.saturate(amount, value.width(), Wire.ZERO)
                : amount;
    }

    @Override
    public Bus leadingZeros(Bus value) {
        return detector.leadingZeros(value);
    }
}
