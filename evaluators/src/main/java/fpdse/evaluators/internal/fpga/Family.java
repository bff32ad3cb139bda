package fpdse.evaluators.internal.fpga;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** A family of FPGAs: its delays, and how its primitives are written.  */
interface Family {
    /** As a space names it. */
    String name();

    Delays delays();

    /** Verilog models of the primitives that it writes. */
    default String models() {
        try {
            return Resources.toString(Resources.getResource(Family.class, name() + ".v"), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The kind of its carry cells. */
    Primitive.Kind carries();

    /** Writes a LUT, a flip-flop or a DSP block. */
    void write(Primitive cell, Instances out);

    /** Writes a carry chain, which comes with its lowest bit first. */
    void write(List<Primitive> chain, Instances out);

    /** The extension of its constraint file. */
    String constraintsExtension();

    /** That file's text, for a unit with a clock port or without. */
    String constraints(double periodNs, boolean clocked);

    /** The Yosys command that synthesises for it, without the top module's name. */
    String synthesis();

    /** The arguments with which nextpnr places and routes for it, the program first. Empty where there is no such router. */
    List<String> router();
}
