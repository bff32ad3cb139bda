package fpdse.internal.space;

import fpdse.internal.catalog.Entry;
import fpdse.internal.catalog.GivenParameters;
import fpdse.number.FloatType;
import fpdse.number.HubType;
import fpdse.number.IntegerType;
import fpdse.number.NumberType;
import fpdse.number.PortTypes;
import fpdse.plugin.Offers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Which types and how many terms a unit with its chosen components can be built for. */
final class PrecisionRules {
    private static final int MAX_INTEGER_FACTOR = 32;

    private final Entry unit;
    private final List<Function<PortTypes, Optional<String>>> limits = new ArrayList<>();

    PrecisionRules(Entry unit) {
        this.unit = unit;
    }

    void add(Entry entry, Choice choice) {
        entry.limit()
                .ifPresent(limit -> limits.add(
                        types -> limit.ruleOutTypes(types, new GivenParameters(entry, choice.parameters()))));
    }

    void add(Function<PortTypes, Optional<String>> limit) {
        limits.add(limit);
    }

    /** The first rule that is broken. */
    Optional<String> ruleOut(PortTypes types) {
        return (unit.offers().anyTypes() ? Optional.<String>empty() : beyondOffers(types))
                .or(() -> limits.stream()
                        .flatMap(limit -> limit.apply(types).stream())
                        .findFirst());
    }

    private Optional<String> beyondOffers(PortTypes types) {
        Offers offers = unit.offers();
        String name = "unit: " + unit.name();
        if (!offers.mixedPrecision()) {
            String encoding = Formats.encoding(types.a());
            if (!types.a().equals(types.result())) {
                return Optional.of(name + " needs a result_format equal to its format");
            }
            if (!encoding.equals(Formats.ENCODINGS.get(0)) && !(offers.hub() && types.a() instanceof HubType)) {
                return Optional.of(name + " takes plain widths, and no encoding " + encoding);
            }
            return Optional.empty();
        }
        if (!offers.twoFormats() && !types.isPlain()) {
            return Optional.of(name + " takes floating-point formats, and no HUB numbers or integers");
        }
        if (!(types.result() instanceof FloatType)) {
            return Optional.of(name + " needs a floating-point result_format");
        }
        if (!isFactor(types.a()) || !isFactor(types.b())) {
            return Optional.of(
                    name + " takes floating-point formats, and integers of at most " + MAX_INTEGER_FACTOR + " bits");
        }
        return (hasNan(types.a()) || hasNan(types.b())) && !hasNan(types.result())
                ? Optional.of("a result_format without NaN needs a format without NaN")
                : Optional.empty();
    }

    private static boolean isFactor(NumberType type) {
        return type instanceof FloatType || (type instanceof IntegerType && type.width() <= MAX_INTEGER_FACTOR);
    }

    private static boolean hasNan(NumberType type) {
        return type instanceof FloatType floating && floating.encoding() != FloatType.SpecialCodes.FINITE;
    }
}
