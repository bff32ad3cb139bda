package fpdse.evaluators.internal.departures;

import fpdse.number.Encoding;
import fpdse.number.FloatType;
import fpdse.number.NumberType;

/** What kind of number a word is. */
enum WordClass {
    NAN,
    INFINITE,
    ZERO,
    SUBNORMAL,
    NORMAL;

    static WordClass of(long word, NumberType type) {
        Encoding encoding = Encoding.of(type);
        if (!encoding.isFinite(word)) {
            boolean infinite = !(type instanceof FloatType floating)
                    || (floating.encoding() == FloatType.SpecialCodes.IEEE
                            && type.format().fractionField(word) == 0);
            return infinite ? INFINITE : NAN;
        }
        if (encoding.decode(word).signum() == 0) {
            return ZERO;
        }
        return type instanceof FloatType && type.format().exponentField(word) == 0 ? SUBNORMAL : NORMAL;
    }
}
