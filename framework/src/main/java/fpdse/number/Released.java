package fpdse.number;

import static com.google.common.base.Preconditions.checkState;

import fpdse.number.internal.NotAnOperation;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Adapts between the simple forms and the general ones: {@link Arithmetic} and {@link Contract}, {@link Signature} and {@link Ports},
 * {@link Operation} and {@link Operator}.
 */
final class Released {
    private Released() {}

    static Ports ports(Signature signature) {
        return Ports.of(signature.operand(), signature.operand(), signature.result())
                .withTerms(signature.terms())
                .withScales(Scales.of(signature.scaling()))
                .withRounding(signature.roundings(), signature.randomBits());
    }

    static Signature signature(Ports ports) {
        return new Signature(
                ports.operand(0),
                ports.result(),
                ports.terms(),
                Stream.of(Signature.Scaling.values())
                        .filter(scaling -> Scales.of(scaling).equals(ports.scales()))
                        .findFirst()
                        .orElse(Signature.Scaling.NONE),
                ports.randomBits(),
                ports.roundings());
    }

    static Operation operation(Operator operator) {
        if (operator instanceof Operation operation) {
            return operation;
        }
        throw new NotAnOperation(operator.toString());
    }

    static Operation standIn(Operator operator) {
        return operator instanceof Operation operation
                ? operation
                : List.of(Operation.SQUARE, Operation.MUL, Operation.FMA).get(operator.operands() - 1);
    }

    /** An arithmetic as a contract. */
    record AsContract(Arithmetic arithmetic) implements Contract {
        @Override
        public Signature signature() {
            return Signature.scalar(arithmetic.encoding(), arithmetic.roundings());
        }

        @Override
        public Allowed allowed(Request request) {
            return Allowed.only(
                    arithmetic.apply(request.operation(), request.mode(), request.a(0), request.b(0), request.c()));
        }

        @Override
        public boolean isExact() {
            return true;
        }

        @Override
        public double errorBound(Rounding mode) {
            return arithmetic.errorBound(mode);
        }
    }

    /** A contract as an arithmetic, which gives one of its allowed results. */
    private record AsArithmetic(Contract contract) implements Arithmetic {
        @Override
        public Encoding encoding() {
            return contract.signature().result();
        }

        @Override
        public List<Rounding> roundings() {
            return contract.signature().roundings();
        }

        @Override
        public Result apply(Operation operation, Rounding mode, long a, long b, long c) {
            Allowed allowed = contract.allowed(Request.of(operation, mode, a, b, c));
            return new Result(allowed.word(), allowed.flags());
        }

        @Override
        public double errorBound(Rounding mode) {
            return contract.errorBound(mode);
        }
    }

    /** A design of the first release gets the very record that it had there. */
    static Arithmetic arithmetic(Contract contract) {
        if (contract instanceof AsContract adapted) {
            return adapted.arithmetic();
        }
        if (contract instanceof HubContract hub && hub.isExact() && !hub.ties().contains(Tie.LARGER_ODD)) {
            return new HubArithmetic(
                    hub.format(),
                    hub.exactOne(),
                    hub.ties().stream()
                            .map(tie -> HubArithmetic.TieRule.valueOf(tie.name()))
                            .collect(Collectors.toSet()));
        }
        Signature signature = contract.signature();
        checkState(
                signature.terms() == 1
                        && contract.ports().equals(ports(signature))
                        && signature.scaling() == Signature.Scaling.NONE
                        && signature.operand().equals(signature.result()),
                "this design has two formats, scales or several terms, which an Arithmetic cannot state. Use Candidate.contract()");
        if (contract instanceof IeeeContract ieee) {
            IeeeArithmetic plain = new IeeeArithmetic(signature.result().format(), ieee.flush(), signature.roundings());
            if (plain.contract().equals(contract)) {
                return plain;
            }
        }
        return new AsArithmetic(contract);
    }
}
