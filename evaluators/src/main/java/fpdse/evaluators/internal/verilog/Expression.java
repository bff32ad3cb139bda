package fpdse.evaluators.internal.verilog;

import com.google.common.base.Strings;
import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Some Verilog that has a value.
 *
 * @param operator the outermost, or empty for what needs no brackets anywhere
 */
record Expression(String text, String operator) {
    private static final String UNARY = "unary";

    static Expression atom(String text) {
        return new Expression(text, "");
    }

    /** In decimal where it is a number, and else in the shortest of the usual ways. */
    static Expression constant(BigInteger value, int width, boolean isNumber) {
        if (width > 1 && (isNumber || value.signum() == 0)) {
            return atom(width + "'d" + value);
        }
        if (width > 4 && value.bitCount() == width) {
            return atom("{" + width + "{1'b1}}");
        }
        return atom(
                width <= 8
                        ? width + "'b" + Strings.padStart(value.toString(2), width, '0')
                        : width + "'h" + value.toString(16));
    }

    /** The parts come with the lowest first. */
    static Expression concatenation(List<Expression> parts) {
        return parts.size() == 1
                ? parts.get(0)
                : atom(Lists.reverse(parts).stream().map(Expression::text).collect(Collectors.joining(", ", "{", "}")));
    }

    /** Operands are in brackets unless they are simple, or have the same operator and that is associative. */
    static Expression binary(String operator, List<Expression> operands) {
        boolean associative = List.of("&", "|", "^", "+").contains(operator);
        return new Expression(
                operands.stream()
                        .map(operand ->
                                associative && operand.operator.equals(operator) ? operand.text : operand.operand())
                        .collect(Collectors.joining(" " + operator + " ")),
                operator);
    }

    static Expression choice(Expression select, Expression set, Expression clear) {
        return new Expression(select.operand() + " ? " + set.operand() + " : " + clear.operand(), "?");
    }

    /** Keeps its own width in a wider context, which would otherwise extend its operands before it inverts or adds them. */
    Expression selfDetermined() {
        return operator.isEmpty() ? this : atom("{" + text + "}");
    }

    Expression repeated(int times) {
        return times == 1 ? this : atom("{" + times + "{" + text + "}}");
    }

    /** A reduction is put in brackets wherever it is an operand, since {@code a | |b} misleads. */
    Expression reduced(String reduction) {
        return new Expression(reduction + primary(), "reduction");
    }

    Expression not() {
        if (operator.equals(UNARY)) {
            return atom(text.substring(1));
        }
        return operator.equals("reduction") && !text.startsWith("~")
                ? new Expression("~" + text, operator)
                : new Expression("~" + primary(), UNARY);
    }

    private String primary() {
        return operator.isEmpty() ? text : "(" + text + ")";
    }

    private String operand() {
        return operator.equals(UNARY) ? text : primary();
    }
}
