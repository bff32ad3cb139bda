package fpdse.components.internal.dot;

import com.google.inject.Inject;
import fpdse.components.accumulation.Accumulation;
import fpdse.components.block.Unpacker;
import fpdse.components.internal.ieee.FusedAddition;
import fpdse.components.rounding.Rounder;
import fpdse.netlist.Bus;
import fpdse.number.Contract;
import fpdse.number.DotContract;
import fpdse.number.IeeeContract;
import fpdse.number.Signature;
import fpdse.plugin.Component;

/** The baseline. */
@Component(
        name = "chain",
        summary = "One fused multiply-add after another, from term 0",
        demands = {DotDemands.ExactCore.class, DotDemands.StatedRounding.class})
public final class ChainAccumulation implements Accumulation {
    private final Unpacker operands;
    private final FusedAddition fused;

    @Inject
    ChainAccumulation(Unpacker operands, FusedAddition fused) {
        this.operands = operands;
        this.fused = fused;
    }

    @Override
    public Bus sum(Terms terms, Rounder.Mode mode) {
        Bus total = terms.c();
        for (int term = 0; term < terms.a().size(); term++) {
            total = fused.fuse(
                            operands.a(terms.a().get(term)),
                            operands.b(terms.b().get(term)),
                            DotProduct.scale(terms),
                            operands.result(total),
                            mode)
                    .word();
        }
        return total;
    }

    @Override
    public Contract contract(IeeeContract arithmetic, Signature.Scaling scaling) {
        return DotProduct.contract(arithmetic, fused.approximation(), scaling, DotContract.Plain.CHAIN);
    }
}
