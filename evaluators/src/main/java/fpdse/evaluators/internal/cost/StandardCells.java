package fpdse.evaluators.internal.cost;

import com.google.common.base.Suppliers;
import com.google.common.collect.Streams;
import fpdse.evaluators.internal.liberty.FlipFlop;
import fpdse.evaluators.internal.liberty.Library;
import fpdse.evaluators.internal.mapping.technology.Environment;
import fpdse.evaluators.internal.mapping.technology.Technology;
import fpdse.evaluators.internal.pipeline.Realiser;
import fpdse.evaluators.internal.targets.Build;
import fpdse.evaluators.internal.targets.Target;
import fpdse.internal.space.Implementation;
import fpdse.internal.space.TimingConditions;
import fpdse.netlist.Netlist;
import fpdse.plugin.InputException;
import fpdse.plugin.Setup;
import java.util.function.Supplier;

/** A Liberty library as a target. */
final class StandardCells implements Target {
    private final Setup setup;
    private final Technology technology;
    private final Supplier<Environment> flat;
    private final PowerMeter meter;

    StandardCells(Setup setup) {
        this.setup = setup;
        TimingConditions conditions = TimingConditions.of(setup);
        Library library = Library.read(setup.library());
        library.warnings().forEach(setup::warn);
        if (!library.hasAreas()) {
            if (setup.needs("area")) {
                throw new InputException(
                        library.place() + ": every cell's area is 0, so area cannot be an objective or a constraint");
            }
            setup.warn(library.place() + ": every cell's area is 0, so the areas mean nothing");
        }
        technology = new Technology(library, conditions);
        flat = Suppliers.memoize(() -> new Technology(library, conditions.orFlat()).environment());
        if (setup.asksForRegisters()) {
            technology.requireFlipFlops();
        }
        meter = new PowerMeter(setup);
    }

    @Override
    public Build build(Netlist netlist, Implementation asked) {
        return new CellBuild(setup, technology, flat, meter, Realiser.realise(technology, netlist, asked));
    }

    @Override
    public boolean hasCell(String name) {
        Library library = technology.library();
        return Streams.concat(
                        library.cells().stream(),
                        library.ties().stream(),
                        library.flipFlops().stream().map(FlipFlop::cell))
                .anyMatch(cell -> cell.name().equals(name));
    }
}
