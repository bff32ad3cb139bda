package fpdse.components.internal.proof;

import com.google.common.primitives.ImmutableIntArray;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A polynomial in a netlist's nodes, which are 0 or 1, with coefficients modulo 2<sup>bits</sup>. A monomial is its nodes in
 * ascending order. Terms are kept by their highest node, which is the next of theirs to be substituted.
 */
final class Polynomial {
    static final ImmutableIntArray ONE = ImmutableIntArray.of();

    private final NavigableMap<Integer, Map<ImmutableIntArray, BigInteger>> buckets = new TreeMap<>();
    private final BigInteger mask;
    private int size;

    Polynomial(int bits) {
        mask = BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
    }

    /** The number of terms. */
    int size() {
        return size;
    }

    boolean vanishes(BigInteger coefficient) {
        return coefficient.and(mask).signum() == 0;
    }

    /** Adds factor × monomial × the unsigned number on these literals. */
    void addWord(BigInteger factor, ImmutableIntArray monomial, int[] word) {
        for (int bit = 0; bit < word.length; bit++) {
            add(factor.shiftLeft(bit), monomial, word[bit]);
        }
    }

    /** Adds factor × monomial × a × b, for the unsigned numbers on these literals. */
    void addProduct(BigInteger factor, ImmutableIntArray monomial, int[] a, int[] b) {
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < b.length; j++) {
                add(factor.shiftLeft(i + j), monomial, a[i], b[j]);
            }
        }
    }

    /** Adds coefficient × monomial × each of the literals. */
    void add(BigInteger coefficient, ImmutableIntArray monomial, int... literals) {
        expand(coefficient, monomial, literals, 0);
    }

    private void expand(BigInteger coefficient, ImmutableIntArray monomial, int[] literals, int next) {
        if (next == literals.length) {
            addTerm(coefficient, monomial);
            return;
        }
        // An inverted node is 1 - node, and node 0 is 0.
        boolean inverted = (literals[next] & 1) == 1;
        if (inverted) {
            expand(coefficient, monomial, literals, next + 1);
        }
        if (literals[next] > 1) {
            expand(
                    inverted ? coefficient.negate() : coefficient,
                    times(monomial, literals[next] >> 1),
                    literals,
                    next + 1);
        }
    }

    private static ImmutableIntArray times(ImmutableIntArray monomial, int node) {
        int at = 0;
        while (at < monomial.length() && monomial.get(at) < node) {
            at++;
        }
        if (at < monomial.length() && monomial.get(at) == node) {
            return monomial;
        }
        return ImmutableIntArray.builder(monomial.length() + 1)
                .addAll(monomial.subArray(0, at))
                .add(node)
                .addAll(monomial.subArray(at, monomial.length()))
                .build();
    }

    private void addTerm(BigInteger coefficient, ImmutableIntArray monomial) {
        int highest = monomial.isEmpty() ? 0 : monomial.get(monomial.length() - 1);
        Map<ImmutableIntArray, BigInteger> bucket = buckets.computeIfAbsent(highest, node -> new HashMap<>());
        size -= bucket.size();
        bucket.compute(monomial, (same, before) -> {
            BigInteger sum = (before == null ? coefficient : before.add(coefficient)).and(mask);
            return sum.signum() == 0 ? null : sum;
        });
        size += bucket.size();
    }

    /** A copy of the terms whose highest node is this one, each divided by that node. */
    Map<ImmutableIntArray, BigInteger> cofactor(int node) {
        Map<ImmutableIntArray, BigInteger> terms = new HashMap<>();
        buckets.getOrDefault(node, Map.of())
                .forEach(
                        (monomial, coefficient) -> terms.put(monomial.subArray(0, monomial.length() - 1), coefficient));
        return terms;
    }

    /** Drops the terms whose highest node is this one. */
    void remove(int node) {
        size -= buckets.getOrDefault(node, Map.of()).size();
        buckets.remove(node);
    }

    /**
     * A monomial with the fewest nodes, or empty if the polynomial is 0. Where just those nodes are 1, every other term is 0, so
     * the polynomial is not.
     */
    Optional<ImmutableIntArray> smallestMonomial() {
        return buckets.values().stream()
                .flatMap(bucket -> bucket.keySet().stream())
                .min(Comparator.comparingInt(ImmutableIntArray::length));
    }
}
