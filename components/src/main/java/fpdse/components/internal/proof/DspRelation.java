package fpdse.components.internal.proof;

import com.google.common.primitives.ImmutableIntArray;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.HardBlock;
import fpdse.netlist.Netlist;
import fpdse.netlist.Wire;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What a DSP block computes: Σ 2<sup>i</sup> p<sub>i</sub> = a × b + c. A core drops the top bits of p, which are 0 only because
 * of the operands' range. Rewriting the block's gates cannot see that, so the whole block is substituted at once.
 */
final class DspRelation {
    private static final int UNKNOWN = -1;
    private static final int START_C = HardBlock.WIDTH_A + HardBlock.WIDTH_B;

    private final HardBlock block;
    private final int[] a;
    private final int[] b;
    private final int[] c;

    /** The literals of the result. A bit is unknown if its gates are gone. */
    private final int[] p;

    /** An upper bound on the result. */
    private final long largest;

    private DspRelation(HardBlock block, List<DspRelation> earlier) {
        this.block = block;
        int[] inputs = block.inputs();
        a = Arrays.copyOfRange(inputs, 0, HardBlock.WIDTH_A);
        b = Arrays.copyOfRange(inputs, HardBlock.WIDTH_A, START_C);
        c = Arrays.copyOfRange(inputs, START_C, inputs.length);
        p = result(block);
        largest = largest(a) * largest(b)
                + earlier.stream().mapToLong(before -> before.boundOn(c)).reduce(largest(c), Math::min);
    }

    /** Those of a netlist's DSP blocks. There are none unless the gates of a block are proved to keep the relation. */
    static List<DspRelation> of(Netlist netlist) {
        List<DspRelation> relations = new ArrayList<>();
        for (HardBlock block : netlist.hardBlocks()) {
            if (!block.isCarry() && Lemma.HOLDS) {
                relations.add(new DspRelation(block, relations));
            }
        }
        return relations;
    }

    /** Proves a block on free operands, once. Its result cannot overflow, so a proof modulo its width is a full one. */
    private static final class Lemma {
        static final boolean HOLDS = prove();

        private static boolean prove() {
            Circuit circuit = new Circuit();
            Specimen specimen = new Specimen(
                    List.of("a", "b", "c"),
                    Shape.of(List.of(
                            circuit.input("a", HardBlock.WIDTH_A),
                            circuit.input("b", HardBlock.WIDTH_B),
                            circuit.input("c", HardBlock.WIDTH_C))));
            Bus result = HardBlock.multiplyAdd(specimen.operand(0), specimen.operand(1), specimen.operand(2));
            specimen.expose("p", result);
            Cone cone = specimen.cone();
            Polynomial difference = new Polynomial(result.width());
            difference.addProduct(BigInteger.ONE, Polynomial.ONE, cone.bus("a"), cone.bus("b"));
            difference.addWord(BigInteger.ONE, Polynomial.ONE, cone.bus("c"));
            difference.addWord(BigInteger.ONE.negate(), Polynomial.ONE, cone.bus("p"));
            return Rewriting.toLeaves(difference, cone, List.of()) && difference.size() == 0;
        }
    }

    /** A netlist does not list the bits that need no gate. Building the block again shows which constant or operand bit each is. */
    private static int[] result(HardBlock block) {
        Circuit circuit = new Circuit();
        Map<Integer, Wire> wires = new HashMap<>(Map.of(0, Wire.ZERO));
        Bus again = block.rebuild(literal -> wires.computeIfAbsent(literal >> 1, node -> circuit.input("n" + node))
                .xor(Wire.of((literal & 1) == 1)));
        Map<Wire, Integer> literals = new HashMap<>();
        wires.forEach((node, wire) -> {
            literals.put(wire, 2 * node);
            literals.put(wire.not(), 2 * node + 1);
        });
        int[] listed = block.outputs();
        return IntStream.range(0, listed.length)
                .map(bit -> listed[bit] != UNKNOWN ? listed[bit] : literals.getOrDefault(again.bit(bit), UNKNOWN))
                .toArray();
    }

    private static long largest(int[] word) {
        return IntStream.range(0, word.length)
                .filter(bit -> word[bit] != 0)
                .mapToLong(bit -> 1L << bit)
                .sum();
    }

    /** A bound on a word that is an upper part of this block's result, as the next block of a cascade adds. */
    private long boundOn(int[] word) {
        return IntStream.range(0, p.length)
                .filter(shift -> IntStream.range(0, word.length)
                        .allMatch(bit -> word[bit] == 0 || (shift + bit < p.length && word[bit] == p[shift + bit])))
                .mapToLong(shift -> largest >> shift)
                .min()
                .orElse(Long.MAX_VALUE);
    }

    int lastGate() {
        return block.to() - 1;
    }

    /**
     * Adds the multiple of a × b + c - p that cancels the lowest gate of p, and with it the others if p is used as a number. That
     * is a multiple of 0, so it is sound in any case. Returns false if the polynomial grew beyond the limit.
     */
    boolean substitute(Polynomial polynomial, int limit) {
        int lowest = IntStream.range(0, p.length)
                .filter(bit -> p[bit] >> 1 >= block.from())
                .findFirst()
                .orElse(UNKNOWN);
        if (lowest == UNKNOWN) {
            return true;
        }
        int[] known = IntStream.range(0, p.length)
                .map(bit -> isLeftOut(bit, polynomial) ? 0 : p[bit])
                .toArray();
        int firstUnknown = IntStream.range(0, p.length)
                .filter(bit -> p[bit] == UNKNOWN && largest >> bit != 0)
                .findFirst()
                .orElse(UNKNOWN);
        for (Map.Entry<ImmutableIntArray, BigInteger> term :
                polynomial.cofactor(p[lowest] >> 1).entrySet()) {
            BigInteger factor =
                    ((p[lowest] & 1) == 0 ? term.getValue() : term.getValue().negate()).shiftRight(lowest);
            // A bit whose gates are gone may be left out only where its weight is 0 modulo the width.
            if (firstUnknown == UNKNOWN || polynomial.vanishes(factor.shiftLeft(firstUnknown))) {
                polynomial.addProduct(factor, term.getKey(), a, b);
                polynomial.addWord(factor, term.getKey(), c);
                polynomial.addWord(factor.negate(), term.getKey(), known);
            }
            if (polynomial.size() > limit) {
                return false;
            }
        }
        return true;
    }

    /** A bit above the bound is 0. It stays in the relation only if the polynomial has it to cancel. */
    private boolean isLeftOut(int bit, Polynomial polynomial) {
        return p[bit] == UNKNOWN
                || (largest >> bit == 0
                        && (p[bit] < 2 || polynomial.cofactor(p[bit] >> 1).isEmpty()));
    }
}
