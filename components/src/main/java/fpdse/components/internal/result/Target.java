package fpdse.components.internal.result;

import com.google.inject.Inject;
import fpdse.components.increment.Incrementer;
import fpdse.components.internal.encoding.Words;
import fpdse.components.overflow.Overflow;
import fpdse.components.rounding.Rounder;
import fpdse.components.subnormals.Subnormals;
import fpdse.components.value.Exponent;
import fpdse.components.value.Normalised;
import fpdse.components.value.Sum;
import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.number.FloatType;
import fpdse.number.Precision;

/** What a result is rounded to, and the choices that do it. */
public record Target(
        FloatType type, Rounder rounder, Subnormals subnormals, Incrementer incrementer, Overflow overflow) {
    @Inject
    Target(Precision precision, Rounder rounder, Subnormals subnormals, Incrementer incrementer, Overflow overflow) {
        this(precision.result(), rounder, subnormals, incrementer, overflow);
    }

    /** How many bits the rounder wants below the fraction. */
    public int guard() {
        return rounder.guardBits();
    }

    /** The width of a {@link Normalised} significand. */
    public int kept() {
        return 1 + type.fraction() + guard();
    }

    public boolean flush() {
        return subnormals.flushes();
    }

    /** Whether a value with this biased exponent may have to be shifted down to a subnormal number. */
    public boolean mayDenormalise(Exponent biased) {
        return !flush() && biased.least() < 1;
    }

    public Exponent biased(Exponent exponent) {
        return exponent.plus(new Words(type).bias());
    }

    /** The sum of the rows x and y, with the incrementer's hint. */
    public Sum sum(Bus bits, Bus x, Bus y) {
        return new Sum(bits, incrementer.hint(bits, x, y));
    }

    /** Keeps the top bits of a magnitude that the rounder wants, and gathers the rest into the sticky bit. */
    Normalised cut(Bus exponent, Sum magnitude, Wire sticky) {
        Sum padded = magnitude.padded(kept());
        Wire dropped = padded.bits().low(padded.width() - kept()).any();
        return new Normalised(exponent, padded.high(kept()), sticky.or(dropped));
    }

    public Target with(FloatType other) {
        return new Target(other, rounder, subnormals, incrementer, overflow);
    }
}
