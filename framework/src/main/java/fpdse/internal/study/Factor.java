package fpdse.internal.study;

import com.google.common.collect.Maps;
import com.google.common.collect.Streams;
import fpdse.internal.catalog.Naming;
import fpdse.internal.space.Choice;
import fpdse.internal.space.Design;
import fpdse.internal.space.Settings;
import fpdse.internal.space.Space;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;

/** One thing that a space varies, under its key in the space file. */
record Factor(Kind kind, String key) {
    enum Kind {
        UNIT,
        FORMAT,
        COMPONENT,
        SETTING
    }

    static final Factor UNIT = new Factor(Kind.UNIT, "unit");
    static final Factor EXPONENT = new Factor(Kind.FORMAT, "exponent");
    static final Factor FRACTION = new Factor(Kind.FORMAT, "fraction");
    static final Factor ENCODING = new Factor(Kind.FORMAT, Settings.ENCODING);

    /** All that the space sets, whether to one value or to several. */
    static List<Factor> of(Space space) {
        return Streams.concat(
                        Stream.of(UNIT, EXPONENT, FRACTION, ENCODING),
                        space.components().keySet().stream().map(key -> new Factor(Kind.COMPONENT, key)),
                        space.settings().keySet().stream().map(key -> new Factor(Kind.SETTING, key)))
                .toList();
    }

    /** A design's value. An evolved structure is no part of it, or no two designs would share one. Empty where it does not apply. */
    Choice in(Design design) {
        if (kind != Kind.COMPONENT) {
            String value = kind == Kind.SETTING && key.equals(Settings.STAGES)
                    ? design.settings().getOrDefault(key, "default")
                    : design.cell(kind == Kind.SETTING ? Naming.PREFIX + key : key);
            return new Choice(value, new TreeMap<>());
        }
        Choice choice = design.choices().getOrDefault(key, new Choice("", new TreeMap<>()));
        return new Choice(choice.type(), Maps.filterValues(choice.parameters(), value -> value.matches("[\\w.+-]+")));
    }
}
