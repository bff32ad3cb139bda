package outside;

import fpdse.api.SlotContract;
import fpdse.components.accumulation.Accumulation;
import fpdse.components.adder.Adder;
import fpdse.components.anticipation.Anticipator;
import fpdse.components.detector.Detector;
import fpdse.components.distance.Distance;
import fpdse.components.increment.Incrementer;
import fpdse.components.injector.Injector;
import fpdse.components.isolation.Isolation;
import fpdse.components.multiplier.Approximation;
import fpdse.components.multiplier.Multiplier;
import fpdse.components.normalisation.Normalisation;
import fpdse.components.ordering.Ordering;
import fpdse.components.overflow.Overflow;
import fpdse.components.paths.AdderPaths;
import fpdse.components.rounding.Rounder;
import fpdse.components.scaling.Scaling;
import fpdse.components.shifter.Shifter;
import fpdse.components.specials.Specials;
import fpdse.components.squarer.Squarer;
import fpdse.components.subnormals.Subnormals;
import fpdse.components.swap.Swap;
import fpdse.components.tree.Heap;
import fpdse.components.tree.Tree;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Wire;
import fpdse.number.Allowed;
import fpdse.number.Contract;
import fpdse.number.DotContract;
import fpdse.number.IeeeContract;
import fpdse.number.Request;
import fpdse.number.Rounding;
import fpdse.number.Signature;
import fpdse.plugin.Component;
import fpdse.plugin.Plugin;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A choice named "mine" for every slot, from the public classes alone. Its main method runs the test kit on each. */
public final class EverySlot extends Plugin {
    @Override
    protected void configure() {
        Stream.of(EverySlot.class.getClasses())
                .filter(type -> type.isAnnotationPresent(Component.class))
                .forEach(this::component);
    }

    public static void main(String[] args) {
        Stream.of(EverySlot.class.getClasses())
                .filter(type -> type.isAnnotationPresent(Component.class))
                .parallel()
                .forEach(type -> {
                    SlotContract.check(type);
                    System.out.println(type.getInterfaces()[0]
                            .getAnnotation(fpdse.plugin.Slot.class)
                            .name());
                });
    }

    @Component(name = "mine", summary = "Ripples through multiplexers")
    public static final class MyAdder implements Adder {
        @Override
        public Bus add(Bus a, Bus b, Wire carryIn) {
            Wire[] carries = new Wire[a.width() + 1];
            carries[0] = carryIn;
            for (int i = 0; i < a.width(); i++) {
                carries[i + 1] = a.bit(i).xor(b.bit(i)).select(carries[i], a.bit(i));
            }
            return Bus.of(
                    carries.length, i -> i < a.width() ? a.bit(i).xor(b.bit(i)).xor(carries[i]) : carries[i]);
        }
    }

    @Component(name = "mine", summary = "The smallest step first")
    public static final class MyShifter implements Shifter {
        @Override
        public Bus right(Bus value, Bus amount, Wire fill) {
            Bus shifted = value;
            for (int stage = 0; stage < amount.width(); stage++) {
                shifted = amount.bit(stage).select(shifted.shiftRight(1 << stage, fill), shifted);
            }
            return shifted;
        }
    }

    @Component(name = "mine", summary = "A chain of multiplexers")
    public static final class MyDetector implements Detector {
        @Override
        public Bus leadingZeros(Bus value) {
            int bits = BigInteger.valueOf(value.width() - 1).bitLength();
            Bus count = Bus.constant(value.width() - 1, bits);
            for (int i = 1; i < value.width(); i++) {
                count = value.bit(i).select(Bus.constant(value.width() - 1 - i, bits), count);
            }
            return count;
        }
    }

    @Component(name = "mine", summary = "Leaves out the lowest partial product")
    public static final class MyMultiplier implements Multiplier {
        @Override
        public void multiply(Bus a, Bus b, Heap heap) {
            for (int i = 0; i < b.width(); i++) {
                heap.add(i, (i == 0 ? a.with(0, Wire.ZERO) : a).and(b.bit(i)));
            }
        }

        @Override
        public Approximation approximation(int widthA, int widthB) {
            return new Approximation(BigInteger.ONE, false);
        }
    }

    @Component(name = "mine", summary = "Plain rows")
    public static final class MySquarer implements Squarer {
        @Override
        public void square(Bus x, Heap heap) {
            for (int i = 0; i < x.width(); i++) {
                heap.add(i, x.and(x.bit(i)));
            }
        }
    }

    @Component(name = "mine", summary = "Column by column")
    public static final class MyTree implements Tree {
        @Override
        public Rows reduce(Heap heap) {
            List<List<Wire>> columns = heap.columns();
            for (int i = 0; i < columns.size(); i++) {
                for (List<Wire> bits = columns.get(i); bits.size() > 2; ) {
                    Wire x = bits.remove(0);
                    Wire y = bits.remove(0);
                    Wire z = bits.remove(0);
                    bits.add(x.xor(y, z));
                    if (i + 1 < columns.size()) {
                        columns.get(i + 1).add(x.majority(y, z));
                    }
                }
            }
            return Rows.of(columns);
        }
    }

    @Component(name = "mine", summary = "Swaps when b is odd", needs = "ordering=lzod")
    public static final class MySwap implements Swap {
        @Override
        public Wire steer(Bus a, Bus b) {
            return b.bit(0);
        }
    }

    @Component(name = "mine", summary = "Ties of aligned additions go to even")
    public static final class MyInjector implements Injector {
        @Override
        public Sum inject(Bus sum, Addition addition) {
            Wire tie = addition.alignedAdd().andNot(sum.bit(LAST));
            return new Sum(sum.with(LAST + 1, sum.bit(LAST + 1).andNot(tie)), Wire.ZERO);
        }
    }

    @Component(name = "mine", summary = "Compares the exponents alone, and inverts a negative sum first", keeps = "lzod")
    public static final class MyOrdering implements Ordering {
        @Override
        public Wire swaps(Bus a, Bus b, int fraction, Wire whenAligned, Adder comparator) {
            int exponent = a.width() - fraction;
            return comparator.carry(b.high(exponent), a.high(exponent).not(), whenAligned);
        }

        @Override
        public Wire negative(Wire top, Wire subtract) {
            return top.and(subtract);
        }

        @Override
        public Bus leading(Bus sum, Wire negative) {
            return negative.select(sum.not(), sum);
        }

        @Override
        public Total fuse(Terms terms) {
            Tree.Rows rows = terms.reduced();
            Bus sum = terms.add(rows);
            return new Total(sum.low(sum.width() - 1), sum.top(), sum.top(), rows, Wire.ZERO);
        }
    }

    @Component(name = "mine", summary = "To odd")
    public static final class MyRounder implements Rounder {
        @Override
        public Mode mode(Circuit circuit) {
            return value -> value.inexact().andNot(value.last());
        }
    }

    @Component(name = "mine", summary = "No exact one")
    public static final class MySpecials implements Specials {
        @Override
        public Wire implicit(Bus magnitude) {
            return Wire.ONE;
        }

        @Override
        public boolean exactOne() {
            return false;
        }
    }

    @Component(name = "mine", summary = "Gradual underflow")
    public static final class MySubnormals implements Subnormals {
        @Override
        public Bus significand(Wire normal, Bus fraction) {
            return Bus.join(normal, fraction);
        }

        @Override
        public Wire isZero(Wire normal, Bus fraction) {
            return Bus.join(normal, fraction).any().not();
        }

        @Override
        public boolean flushes() {
            return false;
        }
    }

    @Component(name = "mine", summary = "Holds an idle core at ones")
    public static final class MyIsolation implements Isolation {
        @Override
        public Bus guard(Bus operand, Wire active) {
            return operand.or(active.not());
        }
    }

    @Component(name = "mine", summary = "Saturates")
    public static final class MyOverflow implements Overflow {
        @Override
        public Wire clamps(Wire roundsInward) {
            return Wire.ONE;
        }

        @Override
        public boolean saturates() {
            return true;
        }
    }

    @Component(name = "mine", summary = "Waits for the sum")
    public static final class MyAnticipator implements Anticipator {
        @Override
        public Optional<Bus> predict(Bus x, Bus y) {
            return Optional.empty();
        }
    }

    @Component(name = "mine", summary = "Subtracts both ways")
    public static final class MyDistance implements Distance {
        @Override
        public Bus between(Bus a, Bus b, Wire swap, Adder adder) {
            return swap.select(adder.add(b, a.not(), Wire.ONE), adder.add(a, b.not(), Wire.ONE))
                    .low(a.width());
        }
    }

    @Component(name = "mine", summary = "The whole path serves as the near one")
    public static final class MyPaths implements AdderPaths {
        @Override
        public <R> R add(Parts<R> parts) {
            return parts.select(parts.isNear(), parts.whole(), parts.far());
        }
    }

    @Component(name = "mine", summary = "Ripples")
    public static final class MyIncrementer implements Incrementer {
        @Override
        public Bus increment(Bus magnitude, Bus ones, Wire up) {
            return new MyAdder().add(magnitude, Bus.constant(0, magnitude.width()), up);
        }
    }

    @Component(name = "mine", summary = "Shifts both factors")
    public static final class MyNormalisation implements Normalisation {
        @Override
        public Factors prepare(Bus a, Bus b, boolean both, Tools tools) {
            Bus zerosA = tools.detector().leadingZeros(a);
            Bus zerosB = tools.detector().leadingZeros(b);
            return new Factors(
                    tools.shifter().left(a, zerosA, Wire.ZERO),
                    tools.shifter().left(b, zerosB, Wire.ZERO),
                    tools.adder().add(zerosA, zerosB, Wire.ZERO),
                    Optional.empty());
        }
    }

    @Component(name = "mine", summary = "No scale", keeps = "none")
    public static final class MyScaling implements Scaling {
        @Override
        public Optional<Factor> factor(Circuit circuit) {
            return Optional.empty();
        }

        @Override
        public Signature.Scaling rule() {
            return Signature.Scaling.NONE;
        }
    }

    /** It promises what it does through a contract of its own. */
    @Component(name = "mine", summary = "Hands c through")
    public static final class MyAccumulation implements Accumulation {
        @Override
        public Bus sum(Terms terms, Rounder.Mode mode) {
            return terms.c();
        }

        @Override
        public Contract contract(IeeeContract arithmetic, Signature.Scaling scaling) {
            return new KeepsC(new DotContract(arithmetic, scaling, DotContract.Plain.EXACT).signature());
        }
    }

    private record KeepsC(Signature signature) implements Contract {
        @Override
        public Allowed allowed(Request request) {
            return new Allowed(request.c(), request.c(), request.c(), 0, 0);
        }

        @Override
        public boolean isExact() {
            return true;
        }

        @Override
        public double errorBound(Rounding mode) {
            return Double.POSITIVE_INFINITY;
        }
    }
}
