package fpdse.plugin;

import fpdse.netlist.Netlist;
import fpdse.number.Arithmetic;
import fpdse.number.Operation;
import java.util.List;

/** A design, assembled. */
public interface Candidate {
    String id();

    Netlist netlist();

    Arithmetic arithmetic();

    List<Operation> operations();
}
