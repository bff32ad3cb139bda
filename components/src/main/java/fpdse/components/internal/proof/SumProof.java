package fpdse.components.internal.proof;

import com.google.common.primitives.ImmutableIntArray;
import fpdse.components.multiplier.Approximation;
import fpdse.components.tree.Heap;
import fpdse.components.tree.Tree;
import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Proves a core or a tree, whose result is a sum of rows, by {@link Rewriting}. SAT does not finish on these. */
final class SumProof {
    private SumProof() {}

    /** A heap as rows of its width. Row r has bit r of each column, or 0 where the column is shorter. */
    static List<Bus> rows(Heap heap) {
        List<List<Wire>> columns = heap.columns();
        return IntStream.range(0, columns.stream().mapToInt(List::size).max().orElse(0))
                .mapToObj(row -> Bus.of(
                        heap.width(),
                        column -> row < columns.get(column).size()
                                ? columns.get(column).get(row)
                                : Wire.ZERO))
                .toList();
    }

    /** Proves that two rows have the sum of the specimen's operands. */
    static Verdict ofTree(Specimen specimen, Tree.Rows reduced, int width) {
        List<Bus> rows = List.of(reduced.first(), reduced.second());
        List<String> results = expose(specimen, "out", rows);
        List<String> operands = expose(specimen, "in", specimen.operands());
        Cone cone = specimen.cone();
        Polynomial difference = new Polynomial(width);
        results.forEach(row -> difference.addWord(BigInteger.ONE, Polynomial.ONE, cone.bus(row)));
        operands.forEach(row -> difference.addWord(BigInteger.ONE.negate(), Polynomial.ONE, cone.bus(row)));
        return decide(
                difference,
                cone,
                () -> specimen.reference(() ->
                        miter(specimen, References.sum(rows, width), References.sum(specimen.operands(), width))));
    }

    /** Proves that a heap holds a × b, or holds it to the error bound of an approximate core. */
    static Verdict ofCore(Specimen specimen, Bus a, Bus b, Heap heap, Approximation approximation) {
        List<Bus> rows = rows(heap);
        int width = heap.width();
        if (!approximation.isExact()) {
            Miter miter =
                    specimen.reference(() -> boundMiter(specimen, a, b, References.sum(rows, width), approximation));
            return FaultSearch.refute(miter)
                    .orElseGet(() -> new Verdict.WithinBound(FaultSearch.triesEveryInput(miter)));
        }
        List<String> results = expose(specimen, "out", rows);
        List<String> factors = expose(specimen, "in", List.of(a, b));
        Cone cone = specimen.cone();
        // Numbers that both fit k bits are equal if they are so modulo 2^k. That lets a core drop a sign that is always
        // 0.
        BigInteger largestSum = rows.stream().map(SumProof::largest).reduce(BigInteger.ZERO, BigInteger::add);
        Polynomial difference = new Polynomial(
                Math.min(width, largestSum.max(largest(a).multiply(largest(b))).bitLength()));
        results.forEach(row -> difference.addWord(BigInteger.ONE, Polynomial.ONE, cone.bus(row)));
        difference.addProduct(
                BigInteger.ONE.negate(), Polynomial.ONE, cone.bus(factors.get(0)), cone.bus(factors.get(1)));
        return decide(
                difference,
                cone,
                () -> specimen.reference(
                        () -> miter(specimen, References.sum(rows, width), References.multiply(a, b, width))));
    }

    private static Verdict decide(Polynomial difference, Cone cone, Supplier<Miter> miters) {
        if (!Rewriting.toLeaves(difference, cone, DspRelation.of(cone.netlist()))) {
            return FaultSearch.decide(miters.get(), "its polynomial grew too large");
        }
        Optional<ImmutableIntArray> set = difference.smallestMonomial();
        if (set.isEmpty()) {
            return new Verdict.Proved();
        }
        return miters.get()
                .refute(leaf -> set.get().contains(cone.leaf(leaf)) ? -1 : 0)
                .orElseGet(() -> new Verdict.Undecided("simulation did not confirm the operands that rewriting found"));
    }

    private static Miter miter(Specimen specimen, Bus result, Bus expected) {
        return specimen.miter(result, expected, result.xor(expected));
    }

    /** A core that promises to stay in range must not wrap around, and must keep a product of normalised factors large. */
    private static Miter boundMiter(Specimen specimen, Bus a, Bus b, Bus result, Approximation approximation) {
        int full = a.width() + b.width();
        boolean inRange = approximation.staysInRange() && result.width() >= full;
        int width = result.width() + (inRange ? 2 : 0);
        Bus expected = References.multiply(a, b, width);
        Wire outOfRange = inRange
                ? a.top()
                        .and(b.top())
                        .andNot(result.slice(full - 2, full).any())
                        .or(result.slice(full, result.width()).any())
                : Wire.ZERO;
        return specimen.miter(
                result,
                expected,
                Bus.join(outOfRange, References.apart(result.resize(width), expected, approximation.error())));
    }

    private static List<String> expose(Specimen specimen, String prefix, List<Bus> rows) {
        List<String> names =
                IntStream.range(0, rows.size()).mapToObj(row -> prefix + row).toList();
        for (int row = 0; row < rows.size(); row++) {
            specimen.expose(names.get(row), rows.get(row));
        }
        return names;
    }

    private static BigInteger largest(Bus word) {
        return IntStream.range(0, word.width())
                .filter(bit -> !word.bit(bit).equals(Wire.ZERO))
                .mapToObj(BigInteger.ONE::shiftLeft)
                .reduce(BigInteger.ZERO, BigInteger::add);
    }
}
