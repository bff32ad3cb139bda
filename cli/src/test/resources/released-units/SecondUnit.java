package outside;

import fpdse.components.adder.Adder;
import fpdse.components.multiplier.Multiplier;
import fpdse.components.tree.Heap;
import fpdse.components.tree.Tree;
import fpdse.netlist.Circuit;
import fpdse.netlist.Wire;
import fpdse.number.Arithmetic;
import fpdse.number.Contract;
import fpdse.number.CoreError;
import fpdse.number.Format;
import fpdse.number.HubContract;
import fpdse.number.Operation;
import fpdse.number.Precision;
import fpdse.plugin.Component;
import fpdse.plugin.Datapath;
import fpdse.plugin.Offers;
import fpdse.plugin.Plugin;
import fpdse.plugin.Unit;
import com.google.inject.Inject;
import java.util.Set;

/** Both kinds of unit, from the second release's public classes. It must compile against that release, so it is never modernised. */
public final class SecondUnit extends Plugin {
    @Override
    protected void configure() {
        datapath(TreeMultiplier.class);
        unit(AsUnit.class);
    }

    @Component(name = "second-datapath", summary = "A HUB multiplier with a core and a tree")
    @Offers(Operation.MUL)
    public static final class TreeMultiplier implements Datapath {
        private final Format format;
        private final Multiplier core;
        private final Tree tree;
        private final Adder adder;

        @Inject
        TreeMultiplier(Precision precision, Multiplier core, Tree tree, Adder adder) {
            this.format = precision.operand().format();
            this.core = core;
            this.tree = tree;
            this.adder = adder;
        }

        @Override
        public void build(Circuit circuit) {
            FirstUnit.hubMultiplier(circuit, format, adder, (a, b) -> {
                Heap heap = new Heap(2 * a.width());
                core.multiply(a, b, heap);
                Tree.Rows rows = tree.reduce(heap);
                return circuit.name("product", adder.add(rows.first(), rows.second(), Wire.ZERO).low(heap.width()));
            });
        }

        @Override
        public Contract contract() {
            return new HubContract(format, false, Set.of(), CoreError.NONE);
        }
    }

    @Component(name = "second-unit", summary = "The same gates, held to an Arithmetic")
    @Offers(Operation.MUL)
    public static final class AsUnit implements Unit {
        private final TreeMultiplier datapath;

        @Inject
        AsUnit(TreeMultiplier datapath) {
            this.datapath = datapath;
        }

        @Override
        public void build(Circuit circuit) {
            datapath.build(circuit);
        }

        @Override
        public Arithmetic arithmetic() {
            return datapath.contract().asArithmetic();
        }
    }
}
