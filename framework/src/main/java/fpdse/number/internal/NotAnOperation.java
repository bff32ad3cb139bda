package fpdse.number.internal;

/** Thrown at code that asks for an {@code Operation} where there is only an {@code Operator}, such as a division. */
public final class NotAnOperation extends IllegalStateException {
    private static final long serialVersionUID = 1;

    public NotAnOperation(String operator) {
        super(operator + " is an Operator, and no Operation. Use operator()");
    }
}
