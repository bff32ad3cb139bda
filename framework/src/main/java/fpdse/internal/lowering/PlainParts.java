package fpdse.internal.lowering;

import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.plugin.Imported;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The plainest gates for arithmetic, which owe nothing to any slot. */
public final class PlainParts implements Imported.Parts {
    @Override
    public Bus add(Bus a, Bus b, Wire carryIn) {
        List<Wire> bits = new ArrayList<>();
        Wire carry = carryIn;
        for (int bit = 0; bit < a.width(); bit++) {
            bits.add(a.bit(bit).xor(b.bit(bit), carry));
            carry = a.bit(bit).majority(b.bit(bit), carry);
        }
        return Bus.join(carry, Bus.of(bits.size(), bits::get));
    }

    @Override
    public Wire carry(Bus a, Bus b, Wire carry) {
        return add(a, b, carry).top();
    }

    @Override
    public Bus sum(int width, List<Bus> rows, List<Imported.Product> products) {
        Stream<Bus> partial = products.stream()
                .flatMap(product -> IntStream.range(0, product.b().width())
                        .mapToObj(row -> product.a()
                                .and(product.b().bit(row))
                                .resize(width)
                                .shiftLeft(row, Wire.ZERO)));
        return Stream.concat(rows.stream(), partial)
                .reduce(
                        Bus.constant(0, width),
                        (total, row) -> add(total, row, Wire.ZERO).low(width));
    }

    @Override
    public Bus shiftRight(Bus value, Bus amount, Wire fill) {
        Bus shifted = value;
        for (int bit = 0; bit < amount.width(); bit++) {
            shifted = amount.bit(bit).select(shifted.shiftRight(1 << Math.min(bit, Integer.SIZE - 2), fill), shifted);
        }
        return shifted;
    }

    @Override
    public Bus shiftLeft(Bus value, Bus amount) {
        return shiftRight(value.reversed(), amount, Wire.ZERO).reversed();
    }

    @Override
    public Bus leadingZeros(Bus value) {
        int width = Integer.SIZE - Integer.numberOfLeadingZeros(value.width() - 1);
        Bus count = Bus.constant(0, width);
        for (int bit = 0; bit < value.width(); bit++) {
            count = value.bit(bit).select(Bus.constant(value.width() - 1L - bit, width), count);
        }
        return count;
    }
}
