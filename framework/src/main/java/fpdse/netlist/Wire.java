package fpdse.netlist;

import static com.google.common.base.Preconditions.checkArgument;

import org.jspecify.annotations.Nullable;

/** One bit. Its operators emit gates into the circuit that it belongs to; constants belong to every circuit. */
public final class Wire implements Signal {
    public static final Wire ZERO = new Wire(null, 0);
    public static final Wire ONE = new Wire(null, 1);

    final @Nullable GateTable gates;
    final int literal;

    private Wire(@Nullable GateTable gates, int literal) {
        this.gates = gates;
        this.literal = literal;
    }

    static Wire at(@Nullable GateTable gates, int literal) {
        return literal < 2 ? of(literal == 1) : new Wire(gates, literal);
    }

    public static Wire of(boolean value) {
        return value ? ONE : ZERO;
    }

    public Wire not() {
        return at(gates, literal ^ 1);
    }

    public Wire and(Wire other) {
        GateTable table = table(other, other);
        return at(table, table == null ? literal & other.literal : table.and(literal, other.literal));
    }

    public Wire andNot(Wire other) {
        return and(other.not());
    }

    public Wire or(Wire other) {
        return not().andNot(other).not();
    }

    public Wire xor(Wire other) {
        GateTable table = table(other, other);
        return at(table, table == null ? literal ^ other.literal : table.xor(literal, other.literal));
    }

    /** The sum bit of a full adder. */
    public Wire xor(Wire second, Wire third) {
        GateTable table = table(second, third);
        return table == null ? xor(second).xor(third) : at(table, table.xor3(literal, second.literal, third.literal));
    }

    /** The carry bit of a full adder. */
    public Wire majority(Wire second, Wire third) {
        GateTable table = table(second, third);
        return table == null
                ? of(literal + second.literal + third.literal >= 2)
                : at(table, table.majority(literal, second.literal, third.literal));
    }

    public Wire select(Wire whenSet, Wire whenClear) {
        if (gates == null) {
            return literal == 1 ? whenSet : whenClear;
        }
        return at(table(whenSet, whenClear), gates.mux(literal, whenSet.literal, whenClear.literal));
    }

    /** A row of multiplexers between two buses of one width. */
    public Bus select(Bus whenSet, Bus whenClear) {
        return whenSet.zip(whenClear, this::select);
    }

    /** A rough arrival time, in delays of a simple gate, for generators that wire late signals last. */
    public int arrival() {
        return gates == null ? 0 : gates.arrival(literal);
    }

    private @Nullable GateTable table(Wire second, Wire third) {
        GateTable table = gates != null ? gates : second.gates != null ? second.gates : third.gates;
        checkArgument(
                (second.gates == null || second.gates == table) && (third.gates == null || third.gates == table),
                "these wires belong to different circuits");
        return table;
    }

    /** Two wires are equal when constant folding and structural hashing found them to be the same signal. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Wire wire && wire.gates == gates && wire.literal == literal;
    }

    @Override
    public int hashCode() {
        return literal;
    }
}
