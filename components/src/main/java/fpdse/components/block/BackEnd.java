package fpdse.components.block;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.inject.Inject;
import fpdse.components.internal.naming.Names;
import fpdse.components.internal.result.Rounded;
import fpdse.components.internal.result.Target;
import fpdse.components.rounding.Rounder;
import fpdse.components.value.Exceptions;
import fpdse.components.value.Normalised;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Wire;
import fpdse.number.Contract;
import fpdse.number.Contracts;
import fpdse.number.CoreError;
import fpdse.number.FloatType;
import fpdse.number.IeeeContract;
import fpdse.number.PortTypes;
import fpdse.number.Scales;

/**
 * Rounds a normalised magnitude, deals with underflow, overflow and special values, and packs the word and its flags. It brings
 * the slots {@code rounding}, {@code subnormals}, {@code increment} and {@code overflow}, and knows what they promise.
 */
public final class BackEnd {
    /**
     * A finished result.
     *
     * @param word sign, exponent field and fraction, from the top
     * @param flags invalid, division by zero, overflow, underflow and inexact, from the top
     */
    public record Packed(Bus word, Bus flags) {
        /** Declares the ports {@code y} and {@code flags}. */
        public void output(Circuit circuit) {
            circuit.output("y", word);
            circuit.output("flags", flags);
        }
    }

    private final PortTypes types;
    private final Circuit circuit;
    private final Target target;

    @Inject
    BackEnd(PortTypes types, Circuit circuit, Target target) {
        this.types = types;
        this.circuit = circuit;
        this.target = target;
    }

    /** Declares the rounder's ports, such as {@code rm}. A unit calls it once, after it has declared its other inputs. */
    public Rounder.Mode mode() {
        return target.rounder().mode(circuit);
    }

    /**
     * Rounds and packs a result in the unit's result format.
     *
     * @param sign that of the result, be it a number, a zero or an infinity
     * @param special overrules the value where any of its cases holds
     */
    public Packed finish(Wire sign, Normalised value, Exceptions special, Rounder.Mode mode) {
        Wire roundsInward =
                circuit.part("assembler", () -> mode.roundsInward(sign).named("rounds_inward"));
        return finish(target.type(), sign, value, special, mode, roundsInward);
    }

    /**
     * Rounds and packs a result in any format, for a value from {@link Normaliser#to}.
     *
     * @param roundsInward whether an overflow is to give the largest number even without saturation
     */
    public Packed finish(
            FloatType type, Wire sign, Normalised value, Exceptions special, Rounder.Mode mode, Wire roundsInward) {
        Target result = target.with(type);
        checkArgument(value.significand().width() == result.kept(), "this value was not normalised for %s", type);
        circuit.name("normalised", value.significand().bits());
        circuit.name("exponent", value.exponent());
        Normalised named = new Normalised(
                value.exponent().named("exponent"),
                Names.of("normalised", value.significand()),
                value.sticky().named("sticky"));
        circuit.comment("Round");
        Rounded rounded = circuit.part("rounder", () -> Rounded.of(result, sign, named, mode));
        circuit.name("rounded", rounded.magnitude());
        circuit.comment("Pack the rounded number, or the special value that replaces it");
        Bus word = circuit.part("assembler", () -> rounded.assemble(sign, special, roundsInward));
        circuit.comment("Raise the flags");
        Bus flags = circuit.part("flagger", () -> rounded.flags(special));
        circuit.comment("");
        return new Packed(word, flags);
    }

    /**
     * The contract of a unit that rounds its operation's result once.
     *
     * @param error the bound on its cores' error: {@link CoreError#NONE} if they are exact
     */
    public Contract contract(CoreError error) {
        return amend(Contracts.on(arithmetic().within(error), types, Scales.NONE));
    }

    /** The built-in arithmetic nearest to the choices, from which a unit can make a contract of its own to {@link #amend}. */
    public IeeeContract arithmetic() {
        return new IeeeContract(
                types.precision(),
                target.flush(),
                target.overflow().saturates(),
                target.rounder().rule(),
                CoreError.NONE);
    }

    /** Lets the choice of subnormals, and then that of overflow, state where it differs from {@link #arithmetic}. */
    public Contract amend(Contract unamended) {
        Contract amended = target.overflow().amend(target.subnormals().amend(unamended));
        // A wrapper that hands on only the signature would lose what that cannot state.
        return amended.signature().equals(unamended.signature())
                ? Contracts.withPorts(amended, unamended.ports())
                : amended;
    }
}
