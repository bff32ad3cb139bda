package fpdse.number;

import java.util.Locale;

/** The rounding modes of IEEE 754. */
public enum Rounding {
    /** To nearest, ties to even. */
    RNE(0),
    /** Toward zero. */
    RTZ(1),
    /** Toward positive infinity. */
    RUP(2),
    /** Toward negative infinity. */
    RDN(3),
    /** To nearest, ties away from zero. */
    RNA(4);

    private final int code;

    Rounding(int code) {
        this.code = code;
    }

    /** The value that selects this mode on an {@code rm} port. */
    public int code() {
        return code;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
