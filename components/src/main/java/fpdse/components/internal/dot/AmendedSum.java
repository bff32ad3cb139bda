package fpdse.components.internal.dot;

import fpdse.number.Allowed;
import fpdse.number.Contract;
import fpdse.number.Contracts;
import fpdse.number.Ports;
import fpdse.number.Request;
import fpdse.number.Rounding;
import fpdse.number.Signature;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A running sum under a plug-in's rule for overflow or subnormals. Such a rule takes the number of terms from the signature, which
 * counts those of one cycle. So it is shown each sum as a dot product of all its terms.
 */
final class AmendedSum implements Contract {
    private final Contract unamended;
    private final Contract amended;
    private final UnaryOperator<Contract> amend;

    private AmendedSum(Contract unamended, Contract amended, UnaryOperator<Contract> amend) {
        this.unamended = unamended;
        this.amended = amended;
        this.amend = amend;
    }

    static Contract of(Contract unamended, UnaryOperator<Contract> amend) {
        Contract amended = amend.apply(unamended);
        return amended.equals(unamended) ? unamended : new AmendedSum(unamended, amended, amend);
    }

    @Override
    public Ports ports() {
        return amended.ports();
    }

    @Override
    public Signature signature() {
        return amended.signature();
    }

    @Override
    public Allowed allowed(Request request) {
        Ports wholeSum = unamended.ports().withTerms(request.terms());
        return amend.apply(Contracts.withPorts(unamended, wholeSum)).allowed(request);
    }

    @Override
    public boolean isExact() {
        return amended.isExact();
    }

    @Override
    public double errorBound(Rounding mode) {
        return amended.errorBound(mode);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AmendedSum sum && amended.equals(sum.amended);
    }

    @Override
    public int hashCode() {
        return amended.hashCode();
    }
}
