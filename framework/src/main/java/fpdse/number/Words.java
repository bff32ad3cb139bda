package fpdse.number;

/** An encoding whose words the reference can compute with, special ones too. */
interface Words extends Encoding {
    Term term(long code);

    /** The exponent of the top bit of the significand that holds a value other than zero. */
    int exponent(Exact value);

    /** Only a floating-point type can flush or saturate by choice. */
    static Words of(NumberType type, boolean flush, boolean saturate) {
        if (type instanceof FloatType floating) {
            return new IeeeEncoding(floating, flush, saturate);
        }
        return type instanceof IntegerType integer
                ? new IntegerEncoding(integer, 0)
                : new HubEncoding(type.format(), false);
    }
}
