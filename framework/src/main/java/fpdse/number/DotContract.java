package fpdse.number;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;

/**
 * y = c + Σ a<sub>i</sub> b<sub>i</sub>, in one of the orders that hardware takes. It raises no flags. Where it rounds more
 * than once, every rounding takes the same random word.
 *
 * @param arithmetic the formats, and how each rounding is done
 * @param scaling whether the products share a scale
 * @param order how the terms are added
 */
public record DotContract(IeeeContract arithmetic, Signature.Scaling scaling, Order order) implements Contract {
    private static final int SCALE_BIAS = 127;
    private static final int SCALE_NAN = 0xFF;

    /** How the terms are added. */
    public sealed interface Order {}

    /** The orders without settings. */
    public enum Plain implements Order {
        /** Exactly, and rounded once. */
        EXACT,
        /** One fused multiply-add after another, from term 0. */
        CHAIN,
        /** Each product rounded, and then added by rounding adders, neighbours first and c last. */
        TREE
    }

    /**
     * As tensor cores do it. With E the largest exponent of the terms other than 0, each term's magnitude is cut to a
     * multiple of 2<sup>E - bits</sup>. A product's exponent is the sum of its factors'. The sum of these is rounded.
     *
     * @param bits the bits that are kept below E
     * @param keep the fraction bits to round to
     * @param floor the least value of E
     * @param nearest whether the cut rounds half up, instead of truncating
     */
    public record Aligned(int bits, int keep, int floor, boolean nearest) implements Order {}

    /** Refuses an approximate core, and a chain or a tree whose rounding does not state its rule. */
    public DotContract {
        checkArgument(
                arithmetic.rounding().isExact() || (order != Plain.CHAIN && order != Plain.TREE),
                "a chain or a tree rounds many times, so its rounding must state its rule");
        checkArgument(arithmetic.error().equals(CoreError.NONE), "a dot product needs an exact multiplier");
    }

    @Override
    public Signature signature() {
        RoundingRule rule = arithmetic.rounding();
        return new Signature(
                arithmetic.operands(),
                arithmetic.results(),
                arithmetic.precision().terms(),
                scaling,
                rule.randomBits(),
                rule.modes());
    }

    @Override
    public boolean isExact() {
        return arithmetic.isExact();
    }

    @Override
    public double errorBound(Rounding mode) {
        return order == Plain.EXACT ? arithmetic.errorBound(mode) : Double.POSITIVE_INFINITY;
    }

    @Override
    public Allowed allowed(Request request) {
        IeeeEncoding operands = arithmetic.operands();
        boolean scaled = scaling != Signature.Scaling.NONE;
        int power = scaled ? (int) (request.scaleA() + request.scaleB()) - 2 * SCALE_BIAS : 0;
        boolean nan = scaled && (request.scaleA() == SCALE_NAN || request.scaleB() == SCALE_NAN);
        Term scale = new Term(false, false, nan, false, Exact.of(1, power));
        List<Term> products = new ArrayList<>();
        int highest = Integer.MIN_VALUE;
        for (int term = 0; term < arithmetic.precision().terms(); term++) {
            Term a = Term.of(operands, request.a(term));
            Term b = Term.of(operands, request.b(term));
            products.add(scaled ? a.times(b).times(scale) : a.times(b));
            if (a.value().signum() != 0 && b.value().signum() != 0) {
                highest = Math.max(highest, exponent(operands, a) + exponent(operands, b) + power);
            }
        }
        Term c = Term.of(arithmetic.results(), request.c());
        Allowed sum = order instanceof Aligned aligned
                ? aligned(aligned, products, highest, c, request)
                : order == Plain.EXACT
                        ? add(request, Lists.asList(c, products.toArray(Term[]::new)))
                        : order == Plain.CHAIN ? chain(products, c, request) : tree(products, c, request);
        return new Allowed(sum.word(), sum.low(), sum.high(), 0, 0);
    }

    private static int exponent(IeeeEncoding words, Term term) {
        return Math.max(term.value().binade(), words.lowestBinade());
    }

    private Allowed add(Request request, List<Term> terms) {
        return new IeeeSum(arithmetic.results(), arithmetic.rounding(), false).allowed(terms, Exact.ZERO, request);
    }

    private Term rounded(Request request, List<Term> terms) {
        return Term.of(arithmetic.results(), add(request, terms).word());
    }

    private Allowed chain(List<Term> products, Term c, Request request) {
        Term total = c;
        for (Term product : products.subList(0, products.size() - 1)) {
            total = rounded(request, List.of(product, total));
        }
        return add(request, List.of(products.get(products.size() - 1), total));
    }

    private Allowed tree(List<Term> products, Term c, Request request) {
        List<Term> level = products.stream()
                .map(product -> rounded(request, List.of(product)))
                .toList();
        while (level.size() > 1) {
            level = Lists.partition(level, 2).stream()
                    .map(pair -> pair.size() == 1 ? pair.get(0) : rounded(request, pair))
                    .toList();
        }
        return add(request, List.of(level.get(0), c));
    }

    private Allowed aligned(Aligned rule, List<Term> products, int highestProduct, Term c, Request request) {
        IeeeEncoding results = arithmetic.results();
        int highest = c.value().signum() == 0 ? highestProduct : Math.max(highestProduct, exponent(results, c));
        int step = Math.max(highest, rule.floor()) - rule.bits();
        List<Term> specials = new ArrayList<>();
        Exact sum = Exact.ZERO;
        for (Term term : Iterables.concat(products, List.of(c))) {
            Exact value = term.value();
            if (term.infinite() || term.nan()) {
                specials.add(term);
            } else if (value.signum() != 0) {
                sum = sum.plus(
                        (rule.nearest() ? value.plus(Exact.of(value.signum(), step - 1)) : value).truncated(step));
            }
        }
        FloatType kept = new FloatType(
                new Format(results.type().exponent(), rule.keep()),
                results.type().encoding());
        Allowed narrow = new IeeeSum(
                        new IeeeEncoding(kept, results.flush(), results.saturating()), arithmetic.rounding(), true)
                .allowed(
                        specials.isEmpty() ? List.of(new Term(sum.signum() < 0, false, false, false, sum)) : specials,
                        Exact.ZERO,
                        request);
        int padding = results.type().fraction() - rule.keep();
        return new Allowed(narrow.word() << padding, narrow.low() << padding, narrow.high() << padding, 0, 0);
    }
}
