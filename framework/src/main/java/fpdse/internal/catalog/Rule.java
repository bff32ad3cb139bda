package fpdse.internal.catalog;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import java.util.Collections;
import java.util.List;

/** Demands that a slot holds one of some choices. */
public record Rule(String slot, List<String> choices) {
    static Rule parse(String text) {
        List<String> sides = Splitter.on('=').trimResults().splitToList(text);
        checkArgument(sides.size() == 2, "the rule \"%s\" is not of the form slot=choice", text);
        return new Rule(sides.get(0), Splitter.on('|').trimResults().splitToList(sides.get(1)));
    }

    /** Whether this choice is one of them, or keeps the promises of one. */
    public boolean admits(Entry choice) {
        return !Collections.disjoint(choices, choice.promises());
    }

    @Override
    public String toString() {
        return slot + ": " + String.join(" or ", choices);
    }
}
