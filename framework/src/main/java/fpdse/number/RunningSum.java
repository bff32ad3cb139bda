package fpdse.number;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * What an accumulator shows after all the cycles of a request. NaN and infinities stick, and a sum of zero is +0.
 *
 * @param cycle the products of one cycle, and how to round
 * @param fixed the register, if it is in fixed point. Otherwise it holds a word of the result's format
 */
record RunningSum(DotSum cycle, Optional<Fixed> fixed) implements Contract {
    /** Two's complement, from a sign bit of weight 2<sup>msb</sup> down to 2<sup>lsb</sup>. A sum beyond that wraps. */
    record Fixed(int msb, int lsb, Cut cut) {
        Exact total(List<Term> products) {
            BigInteger half = BigInteger.ONE.shiftLeft(msb - lsb);
            BigInteger sum = products.stream()
                    .map(product -> cut.apply(product.value(), lsb).whole(lsb))
                    .reduce(half, BigInteger::add);
            return Exact.of(sum.mod(half.shiftLeft(1)).subtract(half), lsb);
        }
    }

    @Override
    public Ports ports() {
        return cycle.ports().accumulating(fixed.map(Fixed::msb).orElse(Integer.MAX_VALUE));
    }

    @Override
    public Signature signature() {
        return cycle.signature();
    }

    @Override
    public boolean isExact() {
        return cycle.isExact();
    }

    @Override
    public double errorBound(Rounding mode) {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public Allowed allowed(Request request) {
        List<Term> products = cycle.products(
                request, 0, Math.max(request.terms(), cycle.types().terms()));
        if (fixed.isEmpty()) {
            long word = floating(products, request);
            return new Allowed(word, word, word, 0, 0);
        }
        List<Term> specials =
                products.stream().filter(product -> !product.isFinite()).toList();
        Allowed sum = cycle.add(
                request, specials.isEmpty() ? List.of(Term.finite(fixed.get().total(products))) : specials);
        return new Allowed(sum.word(), sum.low(), sum.high(), 0, 0);
    }

    private long floating(List<Term> products, Request request) {
        IeeeEncoding words = cycle.arithmetic().results();
        long word = 0;
        for (List<Term> some : Lists.partition(products, cycle.types().terms())) {
            word = cycle.add(request, Lists.asList(words.term(word), some.toArray(Term[]::new)))
                    .word();
        }
        return words.term(word).isZero() ? 0 : word;
    }
}
