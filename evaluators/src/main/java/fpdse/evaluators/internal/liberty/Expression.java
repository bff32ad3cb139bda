package fpdse.evaluators.internal.liberty;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import fpdse.internal.text.Names;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads Liberty's Boolean functions. From tightest to loosest: ! and ', then ^, then & * or a space, then | and +. */
final class Expression {
    private static final int MAX_DEPTH = 100;

    private final String text;
    private final Map<String, Integer> pins;
    private int at;

    /** The names met that are not among the pins. */
    private final Set<String> foreign = new LinkedHashSet<>();

    private Expression(String text, Map<String, Integer> pins) {
        this.text = text;
        this.pins = pins;
    }

    /** The truth table of an attribute. Empty if it is absent, or names something other than these pins. */
    static Optional<Integer> of(Group group, String attribute, Map<String, Integer> pins) {
        return group.text(attribute).flatMap(text -> {
            Expression parser = new Expression(text, pins);
            int truth = parser.parse(group, attribute);
            return parser.foreign.isEmpty() ? Optional.of(truth) : Optional.empty();
        });
    }

    /** The names in an attribute, in order. Empty if it is absent. */
    static Set<String> names(Group group, String attribute) {
        Expression parser = new Expression(group.text(attribute).orElse("0"), Map.of());
        parser.parse(group, attribute);
        return parser.foreign;
    }

    @CanIgnoreReturnValue
    private int parse(Group group, String attribute) {
        try {
            int truth = or(0);
            checkArgument(peek() == 0, "it has a stray %s", peek());
            return truth;
        } catch (IllegalArgumentException e) {
            throw group.error(
                    attribute, "cannot read the " + attribute + " " + Names.quote(text) + ": " + e.getMessage());
        }
    }

    private int or(int depth) {
        int truth = and(depth);
        while (accept("|+")) {
            accept("|");
            truth |= and(depth);
        }
        return truth;
    }

    private int and(int depth) {
        int truth = xor(depth);
        while (accept("&*") || peek() == '(' || peek() == '!' || isName(peek())) {
            accept("&");
            truth &= xor(depth);
        }
        return truth;
    }

    private int xor(int depth) {
        int truth = factor(depth);
        while (accept("^")) {
            truth ^= factor(depth);
        }
        return truth;
    }

    private int factor(int depth) {
        checkArgument(depth < MAX_DEPTH, "it is nested too deeply");
        int truth;
        if (accept("!")) {
            truth = factor(depth + 1) ^ Truth.TRUE;
        } else if (accept("(")) {
            truth = or(depth + 1);
            checkArgument(accept(")"), "a ) is missing");
        } else {
            truth = name();
        }
        while (accept("'")) {
            truth ^= Truth.TRUE;
        }
        return truth;
    }

    private int name() {
        checkArgument(isName(peek()), "an operand is missing");
        int start = at;
        while (at < text.length() && isName(text.charAt(at))) {
            at++;
        }
        String name = text.substring(start, at);
        if (!pins.containsKey(name) && !name.equals("0") && !name.equals("1")) {
            foreign.add(name);
        }
        return pins.getOrDefault(name, name.equals("1") ? Truth.TRUE : 0);
    }

    private static boolean isName(char c) {
        return Character.isLetterOrDigit(c) || "_[].$".indexOf(c) >= 0;
    }

    private char peek() {
        while (at < text.length() && (text.charAt(at) == ' ' || text.charAt(at) == '"')) {
            at++;
        }
        return at < text.length() ? text.charAt(at) : 0;
    }

    @CanIgnoreReturnValue
    private boolean accept(String characters) {
        boolean found = peek() != 0 && characters.indexOf(peek()) >= 0;
        at += found ? 1 : 0;
        return found;
    }
}
