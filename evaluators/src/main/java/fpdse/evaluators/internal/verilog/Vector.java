package fpdse.evaluators.internal.verilog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** A declared signal, which holds some bits of one word. It knows which of them have been read. */
final class Vector {
    private final String name;

    /** The literals that it holds, from its bit 0 up. */
    private final int[] literals;

    private final BitSet read = new BitSet();

    Vector(String name, int[] literals) {
        this.name = name;
        this.literals = literals;
    }

    String name() {
        return name;
    }

    int[] literals() {
        return literals;
    }

    String declaration() {
        return Syntax.range(literals.length) + name;
    }

    /** This many bits, from that of a literal on. */
    Expression read(int literal, int count) {
        int from = Arrays.binarySearch(literals, literal & ~1);
        read.set(from, from + count);
        return Expression.atom(slice(from, from + count));
    }

    private String slice(int from, int to) {
        return to - from == literals.length ? name : name + "[" + (to - 1) + (to - from == 1 ? "" : ":" + from) + "]";
    }

    List<String> unread() {
        List<String> slices = new ArrayList<>();
        int from = read.nextClearBit(0);
        while (from < literals.length) {
            int to = read.nextSetBit(from) < 0 ? literals.length : read.nextSetBit(from);
            slices.add(slice(from, to));
            from = read.nextClearBit(to);
        }
        return slices;
    }
}
