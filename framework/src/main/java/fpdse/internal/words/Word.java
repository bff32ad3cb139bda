package fpdse.internal.words;

import com.google.common.primitives.ImmutableIntArray;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One word operation. Its bits are numbered with those of all others, from {@code first} on. A signal is a literal, as in a netlist:
 * twice a bit's number, plus one if it is inverted. Literals 0 and 1 are the constants.
 */
public final class Word {
    /** What it computes. Operands are unsigned, with their lowest bit first. */
    public enum Kind {
        INPUT,
        /** Its one operand, under a name. */
        NAME,
        AND,
        OR,
        XOR,
        /** Its operands are the value for 1, the value for 0, and a select of one bit. */
        MUX,
        ANY,
        ALL,
        EQUAL,
        GREATER,
        AT_LEAST,
        /** Of any number of operands, all as wide as itself. */
        SUM,
        DIFFERENCE,
        /** Of two operands, neither wider than itself. */
        PRODUCT,
        /** The first operand by the second. */
        SHIFT_LEFT,
        SHIFT_RIGHT,
        /** As a right shift, but it fills with the top bit. */
        SHIFT_SIGNED,
        /** Of an operand that is not 0. */
        LEADING_ZEROS,
        /** The one output of another graph, whose inputs are its operands. */
        MODULE;

        /** Whether each bit depends only on the operands' bits in its own place, and on a select. */
        public boolean isBitwise() {
            return this == NAME || this == AND || this == OR || this == XOR || this == MUX;
        }

        /** Whether each bit depends only on the operands' bits up to its own place. */
        public boolean isModular() {
            return this == SUM || this == DIFFERENCE || this == PRODUCT;
        }
    }

    /**
     * Where it stands in the design.
     *
     * @param part the part that its gates are booked to
     * @param comment the designer's line on its block, or empty
     */
    public record Place(String part, String comment) {}

    private final Kind kind;
    private final List<ImmutableIntArray> operands;
    private final int first;
    private final int width;
    private final Place place;
    private final Optional<WordGraph> body;
    private String name = "";

    Word(Kind kind, List<ImmutableIntArray> operands, int first, int width, Place place, Optional<WordGraph> body) {
        this.kind = kind;
        this.operands = operands;
        this.first = first;
        this.width = width;
        this.place = place;
        this.body = body;
    }

    public Kind kind() {
        return kind;
    }

    public List<ImmutableIntArray> operands() {
        return operands;
    }

    /** The number of its lowest bit. */
    public int first() {
        return first;
    }

    public int width() {
        return width;
    }

    public Place place() {
        return place;
    }

    /** Only for a module. */
    public WordGraph body() {
        return body.orElseThrow();
    }

    /** Empty if the designer gave it none. */
    public String name() {
        return name;
    }

    void name(String given) {
        name = name.isEmpty() ? given : name;
    }

    /** Whether this operand has one bit that all of the word's bits read. */
    public boolean isSelect(int operand) {
        return kind == Kind.MUX && operand == 2;
    }

    public int[] literals() {
        return IntStream.range(first, first + width).map(bit -> 2 * bit).toArray();
    }
}
