package fpdse.number;

/** One term, no scales and no random bits. */
record ScalarRequest(Operator operator, Rounding mode, long first, long second, long c) implements Request {
    @Override
    public Operation operation() {
        return Operation.of(operator);
    }

    @Override
    public long a(int term) {
        return first;
    }

    @Override
    public long b(int term) {
        return second;
    }

    @Override
    public long scaleA() {
        return 0;
    }

    @Override
    public long scaleB() {
        return 0;
    }

    @Override
    public long random() {
        return 0;
    }
}
