package fpdse.number;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import java.util.List;

/**
 * A scalar operation whose ports each have their own type, rounded once. Only a conversion can give a HUB number or an integer.
 *
 * @param arithmetic how to round, flush and overflow
 * @param oddTiesDown whether a tie in a HUB result goes down where the operand's word or the truncated result is odd
 */
record TypedContract(IeeeContract arithmetic, PortTypes types, boolean oddTiesDown) implements Contract {
    private Words words(NumberType type) {
        return Words.of(type, arithmetic.flush(), arithmetic.saturate());
    }

    @Override
    public Ports ports() {
        Ports ports = Ports.of(words(types.a()), words(types.b()), words(types.result()));
        return types.result() instanceof HubType
                ? ports
                : ports.withRounding(
                        arithmetic.rounding().modes(), arithmetic.rounding().randomBits());
    }

    @Override
    public Signature signature() {
        return ports().signature();
    }

    @Override
    public boolean isExact() {
        return types.result() instanceof HubType || arithmetic.isExact();
    }

    @Override
    public double errorBound(Rounding mode) {
        return types.result() instanceof HubType ? 0.5 : arithmetic.errorBound(mode);
    }

    @Override
    public Allowed allowed(Request request) {
        Words results = words(types.result());
        List<Term> terms = Term.sum(request, words(types.a()), words(types.b()), results);
        if (results instanceof IeeeEncoding floating) {
            return new IeeeSum(floating, arithmetic.rounding(), false).allowed(terms, Exact.ZERO, request);
        }
        Term value = requireNonNull(Iterables.getOnlyElement(terms));
        return results instanceof HubEncoding hub
                ? Allowed.only(new Result(toHub(hub, value, request.a(0)), 0))
                : toInteger((IntegerEncoding) results, value, request);
    }

    private long toHub(HubEncoding words, Term term, long operand) {
        if (!term.isFinite() || term.isZero()) {
            return words.format().code(term.negative() && !term.nan(), term.isZero() ? 0 : words.infinity());
        }
        Exact value = term.value();
        boolean odd = ((operand | value.wholeUnits(words.ulp(value))) & 1) == 1;
        return words.truncate(value, oddTiesDown && odd && value.isMultipleOf(words.ulp(value)));
    }

    private Allowed toInteger(IntegerEncoding words, Term term, Request request) {
        if (!term.isFinite()) {
            return Allowed.only(words.beyond(term.negative() && !term.nan()));
        }
        Result upper = words.round(term.value(), Direction.of(arithmetic.rounding(), request, true));
        Result lower = words.round(term.value(), Direction.of(arithmetic.rounding(), request, false));
        return upper.equals(lower)
                ? Allowed.only(upper)
                : new Allowed(
                        upper.code(), lower.code(), lower.code(), upper.flags(), ~(upper.flags() ^ lower.flags()));
    }
}
