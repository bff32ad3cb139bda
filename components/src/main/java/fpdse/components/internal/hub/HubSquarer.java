package fpdse.components.internal.hub;

import com.google.inject.Inject;
import fpdse.components.internal.multiplier.CoreDemands;
import fpdse.components.internal.tree.Summation;
import fpdse.components.squarer.Squarer;
import fpdse.netlist.Circuit;
import fpdse.number.Contract;
import fpdse.number.Operation;
import fpdse.plugin.Component;
import fpdse.plugin.Datapath;
import fpdse.plugin.Offers;

/** Squares the significand, implicit bit and all, and truncates. */
@Component(
        name = "hub-squarer",
        summary = "HUB squaring: the exact square, truncated",
        demands = CoreDemands.HubSquare.class)
@Offers(value = Operation.SQUARE, hub = true)
public final class HubSquarer implements Datapath {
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
        path.finish(
                a,
                a,
                () -> circuit.part("core", () -> summation.square(squarer, a.significand(), Summation.Hint.NONE))
                        .bits());
    }

    @Override
    public Contract contract() {
        return path.contract(squarer::approximation);
    }
}
