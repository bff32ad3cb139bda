package fpdse.plugin;

import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import java.util.List;
import java.util.Map;

/**
 * A module from the user's Verilog, AIGER or BLIF. A unit or a choice that injects it takes the keys {@code file}, {@code top},
 * {@code parameters}, {@code include}, {@code ports} and {@code tie} in a space. It must declare a text {@link Parameter} named {@link
 * #SOURCE}, which the space's reader fills in. One instance serves a whole run, from several threads.
 */
public interface Imported {
    /** The parameter that tells one module from another in a design, by its name and a hash of its content. */
    String SOURCE = "source";

    /** Builds the module's arithmetic. All values are unsigned. */
    interface Parts {
        /** a + b + carry, one bit wider than the operands, which have one width. */
        Bus add(Bus a, Bus b, Wire carry);

        /** The top bit of {@link #add}. */
        Wire carry(Bus a, Bus b, Wire carry);

        /** The sum of the rows and of the products, modulo 2<sup>width</sup>. The rows have that width. */
        Bus sum(int width, List<Bus> rows, List<Product> products);

        /** The value moved down by an amount of any width, with the fill above it. */
        Bus shiftRight(Bus value, Bus amount, Wire fill);

        /** The value moved up by an amount of any width, with zeros below it. */
        Bus shiftLeft(Bus value, Bus amount);

        /** The zeros above the highest set bit, on just enough wires for one less than the width. For 0, any count will do. */
        Bus leadingZeros(Bus value);
    }

    /**
     * A product in a sum.
     *
     * @param a one factor
     * @param b the other factor
     */
    record Product(Bus a, Bus b) {}

    /** Where the module is declared, as "file:line", for messages. */
    String place();

    /** The width of each input that is not tied off, under our name for it. */
    Map<String, Integer> inputs();

    /** The width of {@code y}, and of {@code flags} if it has them. */
    Map<String, Integer> outputs();

    /** Emits its gates without its registers, and returns its outputs. */
    Map<String, Bus> build(Map<String, Bus> inputs, Parts parts);
}
