package fpdse.internal.hdl;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.primitives.Ints;
import fpdse.internal.text.Names;
import fpdse.plugin.InputException;
import java.util.function.Function;
import java.util.regex.Pattern;

/** One cell of Yosys's own library, as operations of a module. The function gives the literals on a pin. */
record YosysCell(String type, JsonNode parameters, Function<String, int[]> pins, Expressions in) {
    /** Cells that compute nothing. */
    private static final Pattern PASSIVE =
            Pattern.compile("\\$(assert|assume|cover|live|fair|check|print|scopeinfo|spec\\w*)");

    boolean isPassive() {
        return PASSIVE.matcher(type).matches();
    }

    /** The name of its output pin. */
    String output() {
        return type.matches("(?i).*(ff|latch).*") ? "Q" : "Y";
    }

    /** Yosys writes a parameter as its bits, the highest first. */
    private int[] bits(String name) {
        JsonNode value = parameters.path(name);
        String text = value.isNumber() ? Long.toBinaryString(value.asLong()) : value.asText("0");
        return new StringBuilder(text)
                .reverse()
                .chars()
                .map(bit -> bit == '1' ? 1 : 0)
                .toArray();
    }

    private boolean is(String parameter) {
        return Ints.contains(bits(parameter), 1);
    }

    /** A control pin, made active high. */
    private int active(String pin) {
        return Expressions.top(pins.apply(pin)) ^ (is(pin + "_POLARITY") ? 0 : 1);
    }

    private int[] operand(String pin, int width) {
        return Expressions.fit(pins.apply(pin), width, is(pin + "_SIGNED"));
    }

    /** Its output, which may still have to be cut or extended with zeros. */
    int[] value(int width) {
        if (!type.startsWith("$") || type.startsWith("$paramod")) {
            throw RawModule.error(
                    in.place(),
                    "the module " + Names.quote(type)
                            + " is a black box: no file gives its body. Add its file to \"file\"");
        }
        return output().equals("Q")
                ? stored(width)
                : type.matches("\\$(eqx?|nex?|[lg][te]|logic_.*|reduce_.*)") ? new int[] {flag()} : word(width);
    }

    private int flag() {
        int[] own = pins.apply("A");
        int width = Math.max(1, Math.max(own.length, pins.apply("B").length));
        int[] a = operand("A", width);
        int[] b = operand("B", width);
        boolean signed = is("A_SIGNED");
        return switch (type) {
            case "$eq", "$eqx" -> in.flag(RawModule.Kind.EQUAL, a, b);
            case "$ne", "$nex" -> in.flag(RawModule.Kind.EQUAL, a, b) ^ 1;
            case "$ge" -> in.atLeast(a, b, signed);
            case "$lt" -> in.atLeast(a, b, signed) ^ 1;
            case "$le" -> in.atLeast(b, a, signed);
            case "$gt" -> in.atLeast(b, a, signed) ^ 1;
            case "$logic_not" -> in.any(own) ^ 1;
            case "$logic_and" -> in.all(in.any(own), in.any(pins.apply("B")));
            case "$logic_or" -> in.any(in.any(own), in.any(pins.apply("B")));
            case "$reduce_or", "$reduce_bool" -> in.any(own);
            case "$reduce_and" -> in.all(own);
            case "$reduce_xor" -> in.parity(own);
            case "$reduce_xnor" -> in.parity(own) ^ 1;
            default -> throw unsupported();
        };
    }

    private int[] word(int width) {
        int[] a = operand("A", width);
        int[] b = operand("B", width);
        return switch (type) {
            case "$pos", "$buf", "$_BUF_" -> a;
            case "$not", "$_NOT_" -> Expressions.not(a);
            case "$neg" -> in.of(RawModule.Kind.DIFFERENCE, new int[width], a);
            case "$and", "$_AND_" -> in.of(RawModule.Kind.AND, a, b);
            case "$or", "$_OR_" -> in.of(RawModule.Kind.OR, a, b);
            case "$xor", "$_XOR_" -> in.of(RawModule.Kind.XOR, a, b);
            case "$xnor", "$_XNOR_" -> Expressions.not(in.of(RawModule.Kind.XOR, a, b));
            case "$mux", "$_MUX_" -> in.select(Expressions.top(pins.apply("S")), b, a);
            case "$pmux" -> in.oneOf(pins.apply("S"), operand("B", width * pins.apply("S").length), a);
            case "$add" -> in.of(RawModule.Kind.SUM, a, b);
            case "$sub" -> in.of(RawModule.Kind.DIFFERENCE, a, b);
            case "$mul" -> in.product(pins.apply("A"), pins.apply("B"), is("A_SIGNED"), width);
            case "$div", "$mod" -> division(width);
            case "$shl", "$sshl" -> in.of(RawModule.Kind.SHIFT_LEFT, a, pins.apply("B"));
            case "$shr", "$sshr", "$shift", "$shiftx" -> shiftRight(width);
            default -> throw unsupported();
        };
    }

    private int[] shiftRight(int width) {
        int[] value = operand("A", Math.max(width, pins.apply("A").length));
        return is("B_SIGNED") && type.startsWith("$shift")
                ? in.shiftEitherWay(value, pins.apply("B"))
                : in.shiftRight(
                        value, pins.apply("B"), type.equals("$sshr") && is("A_SIGNED") ? Expressions.top(value) : 0);
    }

    private int[] division(int width) {
        int[] a = pins.apply("A");
        int[] b = pins.apply("B");
        int signOfA = is("A_SIGNED") ? Expressions.top(a) : 0;
        int signOfB = is("A_SIGNED") ? Expressions.top(b) : 0;
        boolean quotient = type.equals("$div");
        int[] magnitude =
                in.division(in.negateIf(signOfA, a), in.negateIf(signOfB, b)).get(quotient ? 0 : 1);
        return in.negateIf(
                quotient ? in.parity(new int[] {signOfA, signOfB}) : signOfA, Expressions.fit(magnitude, width, false));
    }

    /** An asynchronous reset acts as a synchronous one. It must be tied off anyway. */
    private int[] stored(int width) {
        int[] data = operand("D", width);
        int[] next = switch (type) {
            case "$dff", "$ff", "$dlatch", "$adlatch" -> data;
            case "$adff" -> in.select(active("ARST"), Expressions.fit(bits("ARST_VALUE"), width, false), data);
            case "$aldff" -> in.select(active("ALOAD"), operand("AD", width), data);
            default -> throw unsupported();
        };
        return type.endsWith("latch")
                ? in.of(RawModule.Kind.LATCH, next, new int[] {active("EN")})
                : in.of(RawModule.Kind.REGISTER, next, pins.apply("CLK"));
    }

    private InputException unsupported() {
        return RawModule.error(
                in.place(),
                "fpdse cannot build what Yosys calls " + Names.quote(type) + ". Write it with other operators");
    }
}
