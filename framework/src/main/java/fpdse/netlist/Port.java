package fpdse.netlist;

/** A named input or output of a netlist. */
public final class Port {
    private final String name;
    private final int[] literals;

    Port(String name, int[] literals) {
        this.name = name;
        this.literals = literals;
    }

    /** As the circuit declared it. */
    public String name() {
        return name;
    }

    /** The number of its bits. */
    public int width() {
        return literals.length;
    }

    /** The signal on one bit, as a {@linkplain Netlist literal}. */
    public int literal(int bit) {
        return literals[bit];
    }
}
