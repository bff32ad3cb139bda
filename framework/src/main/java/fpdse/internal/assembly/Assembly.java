package fpdse.internal.assembly;

import com.google.inject.Guice;
import fpdse.internal.catalog.Catalog;
import fpdse.internal.catalog.Entry;
import fpdse.internal.space.Design;
import fpdse.netlist.Circuit;
import fpdse.netlist.Netlist;
import fpdse.number.Arithmetic;
import fpdse.number.Operation;
import fpdse.plugin.Candidate;
import fpdse.plugin.Unit;
import java.util.List;
import java.util.Map;

/**
 * A design in gates.
 *
 * @param sizes for each structure that a component asked for, by {@code key.parameter}, the largest size that it named
 */
public record Assembly(
        Design design, Netlist netlist, Arithmetic arithmetic, List<Operation> operations, Map<String, Integer> sizes)
        implements Candidate {
    @Override
    public String id() {
        return design.id();
    }

    /** Builds a design in a fresh injector, so that nothing is shared between candidates. */
    public static Assembly of(Catalog catalog, Design design) {
        Entry entry = catalog.unit(design.unit());
        Circuit circuit = new Circuit();
        DesignModule module = new DesignModule(catalog, design, circuit);
        Unit unit = (Unit) Guice.createInjector(module).getInstance(entry.type());
        unit.build(circuit);
        return new Assembly(design, circuit.build(), unit.arithmetic(), entry.operations(), module.sizes());
    }
}
