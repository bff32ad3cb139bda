package fpdse.components.block;

import com.google.inject.Inject;
import fpdse.components.internal.result.Rounded;
import fpdse.components.internal.result.Target;
import fpdse.components.rounding.Rounder;
import fpdse.components.value.Exceptions;
import fpdse.components.value.Normalised;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Wire;
import fpdse.number.Contract;
import fpdse.number.CoreError;
import fpdse.number.FloatType;
import fpdse.number.IeeeContract;
import fpdse.number.Precision;

/**
 * The back end of every IEEE unit: it has the rounder decide, increments, and hands on to the flagger and the assembler.
 *
 * <pre>
 * significand:          | hidden | fraction (F) | guard | sticky |
 * magnitude:    | carry | field  | fraction (F) |
 * </pre>
 *
 * A carry out of the fraction runs on into the exponent field, which is just what it should do.
 */
public final class BackEnd {
    /** A word and its flags. */
    public record Packed(Bus word, Bus flags) {
        public void output(Circuit circuit) {
            circuit.output("y", word);
            circuit.output("flags", flags);
        }
    }

    private final Precision precision;
    private final Circuit circuit;
    private final Target target;

    @Inject
    BackEnd(Precision precision, Circuit circuit, Target target) {
        this.precision = precision;
        this.circuit = circuit;
        this.target = target;
    }

    public IeeeContract arithmetic() {
        return new IeeeContract(
                precision,
                target.flush(),
                target.overflow().saturates(),
                target.rounder().rule(),
                CoreError.NONE);
    }

    public Contract amend(Contract unamended) {
        return target.overflow().amend(target.subnormals().amend(unamended));
    }

    public Contract contract(CoreError error) {
        return amend(arithmetic().within(error));
    }

    public Target target() {
        return target;
    }

    /** Call it once, after the other inputs are declared. */
    public Rounder.Mode mode() {
        return target.rounder().mode(circuit);
    }

    public Packed finish(Wire sign, Normalised value, Exceptions special, Rounder.Mode mode) {
        return finish(
                precision.result(),
                sign,
                value,
                special,
                mode,
                circuit.part("assembler", () -> mode.roundsInward(sign)));
    }

    /**
     * Rounds and packs a result.
     *
     * @param inward whether an overflow is to give the largest number even without saturation */
    public Packed finish(
            FloatType type, Wire sign, Normalised value, Exceptions special, Rounder.Mode mode, Wire inward) {
        circuit.name("normalised", value.significand().bits());
        circuit.name("exponent", value.exponent());

        Rounded rounded = circuit.part("rounder", () -> Rounded.of(target.with(type), sign, value, mode));
        circuit.name("rounded", rounded.magnitude());
        return new Packed(
                circuit.part("assembler", () -> rounded.assemble(sign, special, inward)),
                circuit.part("flagger", () -> rounded.flags(special)));
    }
}
