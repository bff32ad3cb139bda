package fpdse.evaluators.internal.liberty;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import fpdse.internal.text.Names;
import java.util.Map;
import java.util.Optional;

/** Reads Liberty's Boolean functions. From tightest to loosest: ! and ', then ^, then & * or a space, then | and +. */
final class Expression {
    private static final int MAX_DEPTH = 100;

    private final String text;
    private final Map<String, Integer> pins;
    private int at;
    private boolean foreign;

    private Expression(String text, Map<String, Integer> pins) {
        this.text = text;
        this.pins = pins;
    }

    /** The truth table of an attribute. Empty if it is absent, or names something other than these pins. */
    static Optional<Integer> of(Group group, String attribute, Map<String, Integer> pins) {
        return group.text(attribute).flatMap(text -> {
            Expression parser = new Expression(text, pins);
            try {
                int truth = parser.or(0);
                checkArgument(parser.peek() == 0, "it has a stray %s", parser.peek());
                return parser.foreign ? Optional.empty() : Optional.of(truth);
            } catch (IllegalArgumentException e) {
                throw group.error(
                        attribute, "cannot read the " + attribute + " " + Names.quote(text) + ": " + e.getMessage());
            }
        });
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
        foreign |= !pins.containsKey(name) && !name.equals("0") && !name.equals("1");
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
