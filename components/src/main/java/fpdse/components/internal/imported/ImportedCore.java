package fpdse.components.internal.imported;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Joiner;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.inject.Inject;
import fpdse.components.adder.Adder;
import fpdse.components.internal.adder.RippleAdder;
import fpdse.components.internal.detector.TreeDetector;
import fpdse.components.internal.multiplier.AndArray;
import fpdse.components.internal.shifter.BarrelShifter;
import fpdse.components.internal.squarer.FoldedSquarer;
import fpdse.components.internal.tree.GreedyTree;
import fpdse.components.internal.tree.Summation;
import fpdse.components.multiplier.Approximation;
import fpdse.components.multiplier.Multiplier;
import fpdse.components.squarer.Squarer;
import fpdse.components.tree.Heap;
import fpdse.components.tree.Tree;
import fpdse.netlist.Bus;
import fpdse.plugin.At;
import fpdse.plugin.Component;
import fpdse.plugin.Imported;
import fpdse.plugin.InputException;
import fpdse.plugin.Parameter;
import fpdse.plugin.Parameters;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The user's own multiplier or squarer of unsigned integers. */
public abstract class ImportedCore {
    private static final String ERROR =
            "The most that its result can be off, in units of its last bit; 0 if it is exact. Left out, it is measured on every input";

    /** Every design builds its core anew, but a module is measured once. */
    private static final Cache<Imported, Approximation> MEASURED =
            CacheBuilder.newBuilder().weakKeys().build();

    /** a × b. */
    @Component(
            name = "verilog",
            summary = "Your own unsigned multiplier, from Verilog, SystemVerilog, AIGER or BLIF",
            mustBeNamed = true)
    @Parameter(name = Imported.SOURCE, summary = ImportedUnit.SOURCE, kind = Parameter.Kind.TEXT)
    @Parameter(name = "error", summary = ERROR, kind = Parameter.Kind.NUMBER, min = 0, max = 1e40, optional = true)
    public static final class OfProduct extends ImportedCore implements Multiplier {
        @Inject
        OfProduct(Imported module, Parameters parameters, Tree tree, @At("product") Adder adder) {
            super(module, parameters, List.of("a", "b"), tree, adder);
        }

        @Override
        public void multiply(Bus a, Bus b, Heap heap) {
            add(Map.of("a", a, "b", b), heap);
        }

        @Override
        public Approximation approximation(int widthA, int widthB) {
            return bound();
        }

        @Override
        public Optional<String> ruleOut(int widthA, int widthB) {
            return misfit(List.of(widthA, widthB));
        }
    }

    /** a × a. */
    @Component(
            name = "verilog",
            summary = "Your own unsigned squarer, from Verilog, SystemVerilog, AIGER or BLIF",
            mustBeNamed = true)
    @Parameter(name = Imported.SOURCE, summary = ImportedUnit.SOURCE, kind = Parameter.Kind.TEXT)
    @Parameter(name = "error", summary = ERROR, kind = Parameter.Kind.NUMBER, min = 0, max = 1e40, optional = true)
    public static final class OfSquare extends ImportedCore implements Squarer {
        @Inject
        OfSquare(Imported module, Parameters parameters, Tree tree, @At("product") Adder adder) {
            super(module, parameters, List.of("a"), tree, adder);
        }

        @Override
        public void square(Bus x, Heap heap) {
            add(Map.of("a", x), heap);
        }

        @Override
        public Approximation approximation(int width) {
            return bound();
        }

        @Override
        public Optional<String> ruleOut(int width) {
            return misfit(List.of(width));
        }
    }

    private final Imported module;
    private final List<Integer> widths;
    private final SlotParts parts;
    private final Approximation bound;

    private ImportedCore(Imported module, Parameters parameters, List<String> factors, Tree tree, Adder adder) {
        this.module = module;
        if (!module.inputs().keySet().equals(Set.copyOf(factors))) {
            throw new InputException(module.place() + ": this core must have "
                    + (factors.size() == 1 ? "one input, a" : "two inputs, a and b") + ", beside those under \"tie\"");
        }
        widths = factors.stream()
                .map(port -> module.inputs().getOrDefault(port, 0))
                .toList();
        int product = widths.get(0) + widths.get(widths.size() - 1);
        int given = module.outputs().getOrDefault("y", 0);
        if (given < product) {
            throw new InputException(module.place() + ": its result has " + given + " bits, but a whole product has "
                    + product + ". Fill the bits that it leaves out with zeros");
        }
        parts = parts(tree, adder);
        bound = bound(parameters.text("error"), given == product);
    }

    /** A core's slot cannot hold itself, so the products inside a core are plain arrays. */
    private static SlotParts parts(Tree tree, Adder adder) {
        return new SlotParts(
                adder,
                adder,
                new BarrelShifter(),
                new TreeDetector(),
                new AndArray(),
                new FoldedSquarer(),
                new Summation(tree, adder));
    }

    private Approximation bound(String stated, boolean fitsProduct) {
        int bits = widths.stream().mapToInt(width -> width).sum();
        Optional<BigInteger> most = stated.isEmpty()
                ? Optional.empty()
                : Optional.of(new BigDecimal(stated)
                        .setScale(0, java.math.RoundingMode.CEILING)
                        .toBigInteger());
        if (bits > CoreErrors.MOST_BITS) {
            BigInteger error = most.orElseThrow(() -> new InputException(module.place() + ": this core has " + bits
                    + " input bits, and its error can be measured only up to " + CoreErrors.MOST_BITS
                    + ". Give its bound, as in \"error: 0\" for an exact core"));
            return new Approximation(error, error.signum() == 0 && fitsProduct);
        }
        Approximation measured = MEASURED.asMap()
                .computeIfAbsent(module, key -> CoreErrors.measure(module, parts(new GreedyTree(), new RippleAdder())));
        if (most.filter(error -> error.compareTo(measured.error()) < 0).isPresent()) {
            throw new InputException(module.place() + ": this core is off by up to " + measured.error()
                    + ", which is more than its \"error\" of " + stated);
        }
        return measured;
    }

    final Approximation bound() {
        return bound;
    }

    final Optional<String> misfit(List<Integer> needed) {
        return needed.equals(widths)
                ? Optional.empty()
                : Optional.of("the core at " + module.place() + " takes "
                        + Joiner.on(" by ").join(widths) + " bits, and the unit needs "
                        + Joiner.on(" by ").join(needed));
    }

    final void add(Map<String, Bus> factors, Heap heap) {
        misfit(new TreeMap<>(factors).values().stream().map(Bus::width).toList())
                .ifPresent(reason -> {
                    throw new IllegalArgumentException(reason);
                });
        heap.add(0, requireNonNull(module.build(factors, parts).get("y")));
    }
}
