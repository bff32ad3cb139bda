package fpdse.components.internal.hub;

import com.google.inject.Inject;
import fpdse.components.internal.multiplier.CoreDemands;
import fpdse.components.internal.tree.Summation;
import fpdse.components.multiplier.Multiplier;
import fpdse.netlist.Circuit;
import fpdse.number.Contract;
import fpdse.number.Operation;
import fpdse.plugin.Component;
import fpdse.plugin.Datapath;
import fpdse.plugin.Offers;

/** Multiplies the significands, implicit bits and all, and truncates. */
@Component(
        name = "hub-multiplier",
        summary = "HUB multiplication: the exact product, truncated",
        demands = CoreDemands.HubProduct.class)
@Offers(
        value = {Operation.MUL, Operation.SQUARE},
        hub = true)
public final class HubMultiplier implements Datapath {
    private final Multiplier multiplier;
    private final Summation summation;
    private final HubProductPath path;

    @Inject
    HubMultiplier(Multiplier multiplier, Summation summation, HubProductPath path) {
        this.multiplier = multiplier;
        this.summation = summation;
        this.path = path;
    }

    @Override
    public void build(Circuit circuit) {
        HubOperand a = path.input("a");
        HubOperand b = path.input("b");
        path.finish(
                a,
                b,
                () -> circuit.part(
                                "core",
                                () -> summation.multiply(
                                        multiplier, a.significand(), b.significand(), Summation.Hint.NONE))
                        .bits());
    }

    @Override
    public Contract contract() {
        return path.contract(width -> multiplier.approximation(width, width));
    }
}
