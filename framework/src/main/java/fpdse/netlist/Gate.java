package fpdse.netlist;

/** The kinds of node in a netlist. Inversion is not among them: it is a property of a connection. */
public enum Gate {
    /** Node 0, the constant 0. */
    ZERO(0),
    /** One bit of an input port. */
    INPUT(0),
    /** With inverted connections, it is also OR, NAND and NOR. */
    AND(2),
    /** With an inverted connection, it is also XNOR. */
    XOR(2),
    /** Its inputs are the select, the value for 1, and the value for 0. */
    MUX(3),
    /** A full adder's carry. The input expected last comes last. */
    MAJORITY(3),
    /** A full adder's sum. The input expected last comes last. */
    XOR3(3);

    private final int arity;

    Gate(int arity) {
        this.arity = arity;
    }

    /** The number of its inputs. */
    public int arity() {
        return arity;
    }
}
