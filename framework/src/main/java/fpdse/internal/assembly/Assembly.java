package fpdse.internal.assembly;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import fpdse.internal.catalog.Catalog;
import fpdse.internal.catalog.Naming;
import fpdse.internal.loop.LoopMode;
import fpdse.internal.space.Design;
import fpdse.internal.space.Settings;
import fpdse.internal.space.Wiring;
import fpdse.netlist.Circuit;
import fpdse.netlist.Netlist;
import fpdse.number.Arithmetic;
import fpdse.number.Contract;
import fpdse.number.Operation;
import fpdse.number.Operator;
import fpdse.plugin.Candidate;
import fpdse.plugin.Datapath;
import fpdse.plugin.Unit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A design in gates.
 *
 * @param sizes for each structure that a component asked for, by {@code key.parameter}, the largest size that it named
 */
public record Assembly(
        Design design,
        Netlist netlist,
        Netlist hardware,
        Contract contract,
        List<Operator> operators,
        Map<String, Integer> sizes)
        implements Candidate {
    @Override
    public String id() {
        return design.id();
    }

    @Override
    public List<Operation> operations() {
        return ImmutableList.copyOf(Iterables.filter(operators, Operation.class));
    }

    @Override
    public Arithmetic arithmetic() {
        return contract.asArithmetic();
    }

    @Override
    public OptionalInt stages() {
        String stages = design.settings().getOrDefault(Settings.STAGES, Settings.AUTO);
        return stages.equals(Settings.AUTO) ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(stages));
    }

    @Override
    public String handshake() {
        return design.cell(Naming.PREFIX + Settings.HANDSHAKE);
    }

    @Override
    public String mapping() {
        return design.cell(Naming.PREFIX + Settings.MAPPING);
    }

    /** Builds a design in a fresh injector, so that nothing is shared between candidates. */
    public static Assembly of(Catalog catalog, Design design) {
        Circuit circuit = Circuits.create(null, new LoopMode(design.stepsPerCycle(), false));
        DesignModule module = new DesignModule(catalog, design, circuit);
        Datapath unit = datapath(module.createUnit());
        unit.build(circuit);
        Netlist twin = circuit.build();
        return new Assembly(
                design,
                twin,
                Settings.hasLoop(catalog.unit(design.unit()), design.settings()) ? folded(catalog, design) : twin,
                unit.contract(),
                design.operations(catalog),
                module.sizes());
    }

    private static Netlist folded(Catalog catalog, Design design) {
        Circuit circuit = Circuits.forHardware(design);
        datapath(new DesignModule(catalog, design, circuit).createUnit()).build(circuit);
        return circuit.build();
    }

    /** The component that a design has in a slot, on its own. Empty if the design does not use that slot. */
    public static Optional<Object> component(Catalog catalog, Design design, String slot) {
        return Wiring.of(catalog.unit(design.unit()), key -> Structures.chosen(catalog, design, key)).stream()
                .filter(use -> use.slot().equals(slot))
                .findFirst()
                .map(use -> new DesignModule(catalog, design, new Circuit()).createComponent(use));
    }

    static Datapath datapath(Object instance) {
        if (!(instance instanceof Unit unit)) {
            return (Datapath) instance;
        }
        return new Datapath() {
            @Override
            public void build(Circuit circuit) {
                unit.build(circuit);
            }

            @Override
            public Contract contract() {
                return Contract.of(unit.arithmetic());
            }
        };
    }

    /** What a design must compute, without building its gates. */
    public static Contract contract(Catalog catalog, Design design) {
        return datapath(new DesignModule(catalog, design, new Circuit()).createUnit())
                .contract();
    }
}
