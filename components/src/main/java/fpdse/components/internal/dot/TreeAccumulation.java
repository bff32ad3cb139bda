package fpdse.components.internal.dot;

import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import com.google.inject.Inject;
import fpdse.components.accumulation.Accumulation;
import fpdse.components.block.Unpacker;
import fpdse.components.internal.ieee.Addition;
import fpdse.components.internal.ieee.FactorDemands;
import fpdse.components.internal.ieee.Multiplication;
import fpdse.components.rounding.Rounder;
import fpdse.netlist.Bus;
import fpdse.number.Contract;
import fpdse.number.DotContract;
import fpdse.number.IeeeContract;
import fpdse.number.Signature;
import fpdse.plugin.Component;
import java.util.List;

/** Separate multipliers and adders, each of which rounds. */
@Component(
        name = "tree",
        summary = "Products rounded to the result's format, and then rounding adders: neighbours first, and c last",
        demands = {DotDemands.ExactCore.class, DotDemands.StatedRounding.class, FactorDemands.Normalising.class})
public final class TreeAccumulation implements Accumulation {
    private final Unpacker operands;
    private final Multiplication multiplication;
    private final Addition addition;

    @Inject
    TreeAccumulation(Unpacker operands, Multiplication multiplication, Addition addition) {
        this.operands = operands;
        this.multiplication = multiplication;
        this.addition = addition;
    }

    @Override
    public Bus sum(Terms terms, Rounder.Mode mode) {
        List<Bus> level = Streams.zip(
                        terms.a().stream(),
                        terms.b().stream(),
                        (a, b) -> multiplication
                                .multiply(operands.a(a), operands.b(b), DotProduct.scale(terms), mode)
                                .word())
                .toList();
        while (level.size() > 1) {
            level = Lists.partition(level, 2).stream()
                    .map(pair -> pair.size() == 1 ? pair.get(0) : add(pair.get(0), pair.get(1), mode))
                    .toList();
        }
        return add(level.get(0), terms.c(), mode);
    }

    private Bus add(Bus a, Bus b, Rounder.Mode mode) {
        return addition.add(operands.result(a), operands.result(b), mode).word();
    }

    @Override
    public Contract contract(IeeeContract arithmetic, Signature.Scaling scaling) {
        return DotProduct.contract(arithmetic, multiplication.approximation(), scaling, DotContract.Plain.TREE);
    }
}
