package fpdse.components.internal.hub;

import com.google.inject.Inject;
import fpdse.components.internal.tree.Summation;
import fpdse.components.multiplier.Multiplier;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.number.Arithmetic;
import fpdse.number.Operation;
import fpdse.plugin.Component;
import fpdse.plugin.Offers;
import fpdse.plugin.Unit;

/** Multiplies the significands, implicit bits and all, and truncates. */
@Component(name = "hub-multiplier", summary = "HUB multiplication: the exact product, truncated")
@Offers({Operation.MUL, Operation.SQUARE})
public final class HubMultiplier implements Unit {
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
        Bus x = a.significand();
        path.finish(
                a,
                b,
                circuit.part(
                        "core",
                        () -> summation.of(2 * x.width(), heap -> multiplier.multiply(x, b.significand(), heap))));
    }

    @Override
    public Arithmetic arithmetic() {
        return path.arithmetic();
    }
}
