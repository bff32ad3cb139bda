package fpdse.plugin;

import fpdse.netlist.Netlist;
import fpdse.number.Arithmetic;
import fpdse.number.Contract;
import fpdse.number.Operation;
import fpdse.number.Operator;
import java.util.List;
import java.util.OptionalInt;

/** A design, assembled. */
public interface Candidate {
    /** The same in every run and release, for the same design. */
    String id();

    /** Its gates, before any registers are placed, and with any {@link fpdse.netlist.Loop} unrolled. */
    Netlist netlist();

    /** The gates that are built. A loop is folded there, and cut open at ports whose names start with {@code loop_}. */
    default Netlist hardware() {
        return netlist();
    }

    /** Its {@link #contract} in the simple form, which a design with two formats or several terms lacks. */
    Arithmetic arithmetic();

    /** What the gates must compute. */
    default Contract contract() {
        return Contract.of(arithmetic());
    }

    /** Those of its {@link #operators} that the simple form has. */
    List<Operation> operations();

    /** The operations that its unit offers, the main one first. */
    default List<Operator> operators() {
        return List.copyOf(operations());
    }

    /**
     * The pipeline stages that it fixes. Empty stands for the fewest that meet the {@link Setup#clockMhz clock}, which is 1 without a clock. The number that was built is the {@link Scores#figure figure} {@code stages}.
     */
    default OptionalInt stages() {
        return OptionalInt.empty();
    }

    /** The control signals beside its pipeline's data, as a space names them: {@code none}, {@code valid} or {@code ready}. */
    default String handshake() {
        return "none";
    }

    /** What it is mapped for where there is no clock, as a space names it: {@code balanced}, {@code area} or {@code speed}. */
    default String mapping() {
        return "balanced";
    }
}
