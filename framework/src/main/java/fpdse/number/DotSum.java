package fpdse.number;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A {@link DotContract} in its general form: each side has its own type, and there may be any scales.
 *
 * @param even whether an aligned sum that cuts to nearest sends ties to even
 */
record DotSum(IeeeContract arithmetic, PortTypes types, Scales scales, DotContract.Order order, boolean even)
        implements Contract {
    private static final int MX_BIAS = 127;
    private static final int MX_NAN = 0xFF;
    private static final IeeeEncoding E4M3 =
            new IeeeEncoding(new FloatType(new Format(4, 3), FloatType.SpecialCodes.FN), false, false);

    private Words words(NumberType type) {
        return type instanceof IntegerType integer && scales.isMx()
                ? new IntegerEncoding(integer, 2 - integer.width())
                : Words.of(type, arithmetic.flush(), arithmetic.saturate());
    }

    @Override
    public Ports ports() {
        return Ports.of(words(types.a()), words(types.b()), arithmetic.results())
                .withTerms(types.terms())
                .withScales(scales)
                .withRounding(
                        arithmetic.rounding().modes(), arithmetic.rounding().randomBits());
    }

    @Override
    public Signature signature() {
        return ports().signature();
    }

    @Override
    public boolean isExact() {
        return arithmetic.isExact();
    }

    @Override
    public double errorBound(Rounding mode) {
        return order == DotContract.Plain.EXACT ? arithmetic.errorBound(mode) : Double.POSITIVE_INFINITY;
    }

    private Term scale(long word) {
        return scales.isMx()
                ? new Term(false, false, word == MX_NAN, 0, Exact.of(1, (int) word - MX_BIAS))
                : E4M3.term(E4M3.format().magnitude(word));
    }

    /** The exact products of some terms, without their scales. */
    List<Term> products(Request request, int from, int to) {
        Words a = words(types.a());
        Words b = words(types.b());
        return IntStream.range(from, to)
                .mapToObj(term -> a.term(request.a(term)).times(b.term(request.b(term))))
                .toList();
    }

    @Override
    public Allowed allowed(Request request) {
        List<Term> products = products(request, 0, types.terms());
        if (!scales.equals(Scales.NONE)) {
            Term scale = scale(request.scaleA()).times(scale(request.scaleB()));
            products = products.stream().map(product -> product.times(scale)).toList();
        }
        Term c = arithmetic.results().term(request.c());
        Allowed sum = order instanceof DotContract.Aligned aligned
                ? aligned(aligned, products, c, request)
                : order == DotContract.Plain.EXACT
                        ? add(request, Lists.asList(c, products.toArray(Term[]::new)))
                        : order == DotContract.Plain.CHAIN ? chain(products, c, request) : tree(products, c, request);
        return new Allowed(sum.word(), sum.low(), sum.high(), 0, 0);
    }

    /** Exactly, and rounded once. */
    Allowed add(Request request, List<Term> terms) {
        return new IeeeSum(arithmetic.results(), arithmetic.rounding(), false).allowed(terms, Exact.ZERO, request);
    }

    private Term rounded(Request request, List<Term> terms) {
        return arithmetic.results().term(add(request, terms).word());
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

    /** The largest exponent of the terms other than 0. A product's is the sum of its factors', and of their scales'. */
    private int largestExponent(Term c, Request request) {
        Words wordsA = words(types.a());
        Words wordsB = words(types.b());
        int power = scales.isMx() ? (int) (request.scaleA() + request.scaleB()) - 2 * MX_BIAS : 0;
        int highest = c.value().signum() == 0
                ? Integer.MIN_VALUE
                : arithmetic.results().exponent(c.value());
        for (int term = 0; term < types.terms(); term++) {
            Exact a = wordsA.term(request.a(term)).value();
            Exact b = wordsB.term(request.b(term)).value();
            if (a.signum() != 0 && b.signum() != 0) {
                highest = Math.max(highest, wordsA.exponent(a) + wordsB.exponent(b) + power);
            }
        }
        return highest;
    }

    private Allowed aligned(DotContract.Aligned rule, List<Term> products, Term c, Request request) {
        IeeeEncoding results = arithmetic.results();
        int step = Math.max(largestExponent(c, request), rule.floor()) - rule.bits();
        Cut cut = !rule.nearest() ? Cut.TRUNCATE : even ? Cut.EVEN : Cut.NEAREST;
        List<Term> specials = new ArrayList<>();
        Exact sum = Exact.ZERO;
        for (Term term : Iterables.concat(products, List.of(c))) {
            if (!term.isFinite()) {
                specials.add(term);
            } else if (!term.isZero()) {
                sum = sum.plus(cut.apply(term.value(), step));
            }
        }
        FloatType kept = new FloatType(
                new Format(results.type().exponent(), rule.keep()),
                results.type().encoding());
        Allowed narrow = new IeeeSum(
                        new IeeeEncoding(kept, results.flush(), results.saturating()), arithmetic.rounding(), true)
                .allowed(specials.isEmpty() ? List.of(Term.finite(sum)) : specials, Exact.ZERO, request);
        int padding = results.type().fraction() - rule.keep();
        return new Allowed(narrow.word() << padding, narrow.low() << padding, narrow.high() << padding, 0, 0);
    }
}
