package fpdse.evaluators.internal.sim;

import fpdse.number.Ports;
import fpdse.plugin.Scenario;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The terms of a dot product that a unit takes in one operation: from {@code from} up to but not including {@code to}. */
public record DotPiece(int from, int to) {
    /** The words of the a's or of the b's, by term: of one dot product as numbers, or of many as {@link Planes}. */
    public record Words<W>(IntFunction<W> code, IntFunction<W> scale) {}

    /** Takes the words of a port, from word 0 up. */
    @FunctionalInterface
    public interface Inputs<W> {
        void set(String port, int word, W value);
    }

    /** The pieces of a dot product of this length, in order. None spans two scales. */
    public static List<DotPiece> of(int length, Ports ports) {
        int block = ports.scales().block();
        int[] bounds = IntStream.rangeClosed(0, length)
                .filter(term -> term == length || term % block % ports.terms() == 0)
                .toArray();
        return IntStream.range(1, bounds.length)
                .mapToObj(i -> new DotPiece(bounds[i - 1], bounds[i]))
                .toList();
    }

    /** Puts its factors and their scales on a unit's ports. A short piece leaves the last words unset, and so 0. */
    public <W> void feed(Words<W> a, Words<W> b, Inputs<W> ports) {
        for (int term = from; term < to; term++) {
            ports.set("a", term - from, a.code().apply(term));
            ports.set("b", term - from, b.code().apply(term));
        }
        ports.set("scale_a", 0, a.scale().apply(from));
        ports.set("scale_b", 0, b.scale().apply(from));
    }

    /** The mean number of the workload's products in one operation. Zeros fill the unit's other terms. */
    public static double realTerms(Scenario scenario, Ports ports) {
        int length = scenario.dotLength();
        return length == 0 ? 1 : (double) length / of(length, ports).size();
    }
}
