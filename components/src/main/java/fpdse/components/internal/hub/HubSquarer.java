package fpdse.components.internal.hub;

import com.google.inject.Inject;
import fpdse.components.internal.tree.Summation;
import fpdse.components.squarer.Squarer;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.number.Arithmetic;
import fpdse.number.Operation;
import fpdse.plugin.Component;
import fpdse.plugin.Offers;
import fpdse.plugin.Unit;

/** Squares the significand, implicit bit and all, and truncates. */
@Component(name = "hub-squarer", summary = "HUB squaring: the exact square, truncated")
@Offers(Operation.SQUARE)
public final class HubSquarer implements Unit {
    private final Squarer squarer;
    private final Summation summation;
    private final HubProductPath path;

    @Inject
    HubSquarer(Squarer squarer, Summation summation, HubProductPath path) {
        this.squarer = squarer;
        this.summation = summation;
        this.path = path;
    }

    @Override
    public void build(Circuit circuit) {
        HubOperand a = path.input("a");
        Bus x = a.significand();
        path.finish(a, a, circuit.part("core", () -> summation.of(2 * x.width(), heap -> squarer.square(x, heap))));
    }

    @Override
    public Arithmetic arithmetic() {
        return path.arithmetic();
    }
}
