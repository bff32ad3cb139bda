package fpdse.components.internal.encoding;

import fpdse.number.FloatType;
import fpdse.number.IntegerType;
import fpdse.number.NumberType;
import fpdse.number.PortTypes;

/**
 * The shape of a factor, or of a product of two. An integer is its magnitude under one fixed exponent, that of its top bit.
 *
 * @param fraction the bits below the hidden bit
 * @param least the lowest exponent of the hidden bit
 * @param most the highest
 */
public record FactorRange(int fraction, int least, int most) {
    public static FactorRange of(NumberType type) {
        if (type instanceof FloatType floating) {
            Words words = new Words(floating);
            return new FactorRange(floating.fraction(), 1 - words.bias(), words.highestField() - words.bias());
        }
        int top = type.width() - 1;
        return new FactorRange(top, top, top);
    }

    /** That of a × b, which has two bits above its fraction. */
    public static FactorRange ofProduct(PortTypes types) {
        FactorRange a = of(types.a());
        FactorRange b = of(types.b());
        return new FactorRange(a.fraction + b.fraction, a.least + b.least, a.most + b.most);
    }

    /** The width of a factor's significand. */
    public static int width(NumberType type) {
        return of(type).fraction + 1;
    }

    /** That of the wider factor. */
    public static int wider(PortTypes types) {
        return Math.max(width(types.a()), width(types.b()));
    }

    public static boolean hasInteger(PortTypes types) {
        return types.a() instanceof IntegerType || types.b() instanceof IntegerType;
    }

    /** The exponent of the last bit of the least product. */
    public int lastBit() {
        return least - fraction;
    }

    /** The bits that products can reach, from the least to the largest. */
    public int span() {
        return most + 2 - lastBit();
    }
}
