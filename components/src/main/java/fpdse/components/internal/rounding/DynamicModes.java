package fpdse.components.internal.rounding;

import fpdse.netlist.Circuit;
import fpdse.number.Rounding;
import fpdse.plugin.Component;
import java.util.List;

/** Every mode, chosen by a port. */
@Component(name = "dynamic", summary = "All five modes, chosen by the input rm: 0 rne, 1 rtz, 2 rup, 3 rdn, 4 rna")
public final class DynamicModes implements Modes {
    @Override
    public Mode mode(Circuit circuit) {
        return Mode.decode(circuit.input("rm", 3));
    }

    @Override
    public List<Rounding> offered() {
        return List.of(Rounding.values());
    }
}
