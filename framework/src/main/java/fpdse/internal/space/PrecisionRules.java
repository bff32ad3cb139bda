package fpdse.internal.space;

import fpdse.internal.catalog.Entry;
import fpdse.internal.catalog.GivenParameters;
import fpdse.number.FloatType;
import fpdse.number.Precision;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Which types and how many terms a unit with its chosen components can be built for. */
final class PrecisionRules {
    private final Entry unit;
    private final List<Function<Precision, Optional<String>>> limits = new ArrayList<>();

    PrecisionRules(Entry unit) {
        this.unit = unit;
    }

    void add(Entry entry, Choice choice) {
        entry.limit()
                .ifPresent(limit -> limits.add(
                        precision -> limit.ruleOut(precision, new GivenParameters(entry, choice.parameters()))));
    }

    void add(Function<Precision, Optional<String>> limit) {
        limits.add(limit);
    }

    /** The first rule that is broken. */
    Optional<String> ruleOut(Precision precision) {
        if (!unit.offers().mixedPrecision()) {
            if (precision.isMixed()) {
                return Optional.of("unit: " + unit.name() + " needs a result_format equal to its format");
            }
            if (precision.operand().encoding() != FloatType.SpecialCodes.IEEE) {
                return Optional.of("unit: " + unit.name() + " takes plain widths, and no encoding "
                        + precision.operand().encoding());
            }
        }
        if (precision.result().encoding() == FloatType.SpecialCodes.FINITE
                && precision.operand().encoding() != FloatType.SpecialCodes.FINITE) {
            return Optional.of("a result_format without NaN needs a format without NaN");
        }
        return limits.stream().flatMap(limit -> limit.apply(precision).stream()).findFirst();
    }
}
