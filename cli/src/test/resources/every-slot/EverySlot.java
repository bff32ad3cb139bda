package outside;

import com.google.inject.Inject;
import fpdse.api.SlotContract;
import fpdse.components.accumulation.Accumulation;
import fpdse.components.adder.Adder;
import fpdse.components.anticipation.Anticipator;
import fpdse.components.block.BackEnd;
import fpdse.components.block.Normaliser;
import fpdse.components.block.Unpacker;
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
import fpdse.components.recurrence.Recurrence;
import fpdse.components.register.Register;
import fpdse.components.rounding.Rounder;
import fpdse.components.scaling.Scaling;
import fpdse.components.shifter.Shifter;
import fpdse.components.specials.Specials;
import fpdse.components.squarer.Squarer;
import fpdse.components.subnormals.Subnormals;
import fpdse.components.subnormals.Underflow;
import fpdse.components.swap.Swap;
import fpdse.components.tree.Heap;
import fpdse.components.tree.Tree;
import fpdse.components.value.Exceptions;
import fpdse.components.value.Exponent;
import fpdse.components.value.IeeeOperand;
import fpdse.components.value.Normalised;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Loop;
import fpdse.netlist.Wire;
import fpdse.number.Allowed;
import fpdse.number.Contract;
import fpdse.number.Contracts;
import fpdse.number.DotContract;
import fpdse.number.Encoding;
import fpdse.number.Format;
import fpdse.number.IeeeContract;
import fpdse.number.PortTypes;
import fpdse.number.Request;
import fpdse.number.Result;
import fpdse.number.Rounding;
import fpdse.number.Signature;
import fpdse.plugin.Component;
import fpdse.plugin.Plugin;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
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

    @Component(name = "mine", summary = "Long division, with a marker that walks down the result")
    public static final class MyRecurrence implements Recurrence {
        private final Circuit circuit;
        private final Adder adder;

        @Inject
        MyRecurrence(Circuit circuit, Adder adder) {
            this.circuit = circuit;
            this.adder = adder;
        }

        @Override
        public Digits compute(Bus x, Bus divisor, Wire root, int bits) {
            int steps = Loop.steps(circuit, bits);
            // Every bus has two whole bits, and this many below them.
            int fraction = Math.max(steps, divisor.width());
            Bus whole = Bus.join(Wire.ZERO, divisor, Bus.constant(0, fraction + 1 - divisor.width()));
            List<Bus> first = List.of(
                    Bus.join(x, Bus.constant(0, fraction - divisor.width())),
                    Bus.constant(0, fraction + 2),
                    Bus.constant(0, fraction + 2).with(fraction, Wire.ONE));
            List<Bus> last = Loop.iterate(circuit, steps, first, (state, position) -> {
                Bus next = state.get(2).shiftRight(1, Wire.ZERO);
                Bus trial = root.select(state.get(1).or(next), whole);
                Bus difference = adder.add(state.get(0), trial.not(), Wire.ONE);
                Wire fits = difference.top();
                return List.of(
                        fits.select(difference.low(fraction + 2), state.get(0)).shiftLeft(1, Wire.ZERO),
                        state.get(1).or(state.get(2).and(fits)),
                        next);
            });
            return new Digits(last.get(1).low(fraction + 1).high(steps), last.get(0).any());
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

    @Component(
            name = "mine",
            summary = "Compares the exponents alone, and inverts a negative sum first",
            keeps = "lzod")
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

    @Component(
            name = "mine",
            summary = "An exact one",
            needs = {"ordering=comparator", "injector=truncate"})
    public static final class MySpecials implements Specials {
        @Override
        public Wire implicit(Bus magnitude) {
            return magnitude.low(magnitude.width() - 1).any().or(magnitude.top().not());
        }

        @Override
        public boolean exactOne() {
            return true;
        }
    }

    /** No built-in choice reads subnormal operands and yet gives no subnormal result. */
    @Component(
            name = "mine",
            summary = "Subnormal operands count, but subnormal results become zero",
            needs = "accumulation=mine")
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

        @Override
        public Underflow underflow() {
            return result -> {
                Bus magnitude = result.magnitude();
                Wire hidden = result.unrounded().significand().top();
                Wire subnormal = magnitude.any().andNot(hidden.or(magnitude.bit(result.fractionWidth())));
                Wire tiny = Underflow.gradual().settle(result).tiny();
                return new Underflow.Outcome(tiny, subnormal, Bus.repeat(subnormal, magnitude.width()), Wire.ZERO);
            };
        }

        @Override
        public Contract amend(Contract unamended) {
            return new FlushesResults(unamended);
        }
    }

    private record FlushesResults(Contract unamended) implements Amended {
        private static final int UNDERFLOW_AND_INEXACT = 0x03;

        @Override
        public Allowed allowed(Request request) {
            Allowed was = unamended.allowed(request);
            int flags = was.flags() | (flushed(was.word()) == was.word() ? 0 : UNDERFLOW_AND_INEXACT);
            // Where either neighbour will do, the flags depend on which the rounder takes.
            int checked = was.checkedFlags() & (was.low() == was.high() ? -1 : ~UNDERFLOW_AND_INEXACT);
            return new Allowed(flushed(was.word()), flushed(was.low()), flushed(was.high()), flags, checked);
        }

        private long flushed(long word) {
            Format format = signature().result().format();
            if (format.exponentField(word) != 0 || format.fractionField(word) == 0) {
                return word;
            }
            boolean hasNegativeZero = signature().result().isFinite(format.signBit());
            return format.code(format.isNegative(word) && hasNegativeZero, 0);
        }

        @Override
        public double errorBound(Rounding mode) {
            return Double.POSITIVE_INFINITY;
        }
    }

    /** A contract that differs from another in some results. */
    private interface Amended extends Contract {
        Contract unamended();

        @Override
        default Signature signature() {
            return unamended().signature();
        }

        @Override
        default boolean isExact() {
            return unamended().isExact();
        }

        @Override
        default double errorBound(Rounding mode) {
            return unamended().errorBound(mode);
        }
    }

    @Component(name = "mine", summary = "Holds an idle core at ones")
    public static final class MyIsolation implements Isolation {
        @Override
        public Bus guard(Bus operand, Wire active) {
            return operand.or(active.not());
        }
    }

    /** No built-in choice saturates an overflow and yet passes an infinity on. */
    @Component(name = "mine", summary = "Saturates, but an infinity stays one", needs = "accumulation=exact")
    public static final class MyOverflow implements Overflow {
        @Override
        public boolean saturates() {
            return true;
        }

        @Override
        public Outcome resolve(Excess excess) {
            return new Outcome(
                    excess.beforeRounding().or(excess.byRounding()), Wire.ONE, Wire.of(!excess.hasInfinity()));
        }

        @Override
        public Contract amend(Contract unamended) {
            return new KeepsInfinities(unamended);
        }
    }

    private record KeepsInfinities(Contract unamended) implements Amended {
        @Override
        public Allowed allowed(Request request) {
            Allowed was = unamended.allowed(request);
            Encoding results = signature().result();
            Format format = results.format();
            long infinity = format.signBit() - (1L << format.fraction());
            boolean isLargest = format.magnitude(was.word()) == infinity - 1;
            boolean dividesByZero = (was.flags() & Result.DIVISION_BY_ZERO) != 0;
            if (results.isFinite(infinity) || !isLargest || (hasFiniteOperands(request) && !dividesByZero)) {
                return was;
            }
            long word = format.code(format.isNegative(was.word()), infinity);
            return new Allowed(word, word, word, was.flags(), was.checkedFlags());
        }

        private boolean hasFiniteOperands(Request request) {
            int operands = request.operator().operands();
            Encoding words = signature().operand();
            return (operands < 3 || signature().result().isFinite(request.c()))
                    && IntStream.range(0, signature().terms())
                            .allMatch(term -> words.isFinite(request.a(term))
                                    && (operands < 2 || words.isFinite(request.b(term))));
        }
    }

    @Component(name = "mine", summary = "The indicator for sums of either sign, in whole rows")
    public static final class MyAnticipator implements Anticipator {
        @Override
        public Optional<Bus> predict(Bus x, Bus y) {
            int width = x.width() - 1;
            Bus half = x.xor(y);
            Bus ones = x.and(y).low(width);
            Bus zeros = x.or(y).not().low(width);
            Bus onesBelow = ones.shiftLeft(1, Wire.ZERO);
            Bus zerosBelow = zeros.shiftLeft(1, Wire.ZERO);
            Bus afterHalf = ones.and(zerosBelow.not()).or(zeros.and(onesBelow.not()));
            Bus otherwise = zeros.and(zerosBelow.not()).or(ones.and(onesBelow.not()));
            Bus marks = afterHalf
                    .and(half.high(width))
                    .or(otherwise.and(half.high(width).not()));
            Wire underSign = half.bit(width - 1).andNot(half.top());
            return Optional.of(
                    marks.with(0, Wire.ONE).with(width - 1, marks.top().or(underSign)));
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

    @Component(name = "mine", summary = "Four paths: additions, equal exponents, and close and far subtractions")
    public static final class MyPaths implements AdderPaths {
        private static final List<Path> SPECIAL = List.of(
                new Path(Effective.ADDITION, Path.ANY_DISTANCE, false),
                new Path(Effective.SUBTRACTION, 2, true),
                new Path(Effective.EITHER, 0, true));

        @Override
        public <R> R add(Parts<R> parts) {
            R result = parts.build(new Path(Effective.SUBTRACTION, Path.ANY_DISTANCE, false));
            for (Path path : SPECIAL) {
                result = parts.select(parts.serves(path), parts.build(path), result);
            }
            return result;
        }
    }

    /** A sum's low bits come early, so only its upper half is worth a hint. */
    @Component(name = "mine", summary = "Ripples along a hint that is carry-free in its upper half")
    public static final class MyIncrementer implements Incrementer {
        @Override
        public Bus increment(Bus magnitude, Bus ones, Wire up) {
            Bus flips = Bus.join(up);
            for (int i = 0; i < ones.width(); i++) {
                flips = Bus.join(flips.top().and(ones.bit(i)), flips);
            }
            return magnitude.resize(flips.width()).xor(flips);
        }

        @Override
        public boolean merged() {
            return true;
        }

        @Override
        public Bus hint(Bus sum, Bus x, Bus y) {
            int half = sum.width() / 2;
            return Bus.join(Incrementer.carryFree(sum, x, y).high(half), sum.low(sum.width() - half));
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

    @Component(name = "mine", summary = "Two E8M0 scales, added by a ripple adder", mustBeNamed = true)
    public static final class MyScaling implements Scaling {
        private static final int BIAS = 127;

        @Override
        public Optional<Factor> factor(Circuit circuit) {
            Bus a = circuit.input("scale_a", 8);
            Bus b = circuit.input("scale_b", 8);
            return Optional.of(new Factor(
                    new MyAdder().add(a, b, Wire.ZERO), -2 * BIAS, a.all().or(b.all())));
        }

        @Override
        public Signature.Scaling rule() {
            return Signature.Scaling.MX_CEIL;
        }
    }

    /** An accumulation in the loop. It borrows the exact one below, so the sum is rounded once in a cycle. */
    @Component(name = "mine", summary = "A word of the result's format", needs = "rounding=rne")
    public static final class MyRegister implements Register {
        private final Circuit circuit;
        private final PortTypes types;
        private final MyAccumulation accumulation;

        @Inject
        MyRegister(Circuit circuit, PortTypes types, MyAccumulation accumulation) {
            this.circuit = circuit;
            this.types = types;
            this.accumulation = accumulation;
        }

        @Override
        public Bus sum(List<Bus> a, List<Bus> b, Rounder.Mode mode) {
            Bus sum = Loop.accumulate(
                    circuit,
                    types.result().width(),
                    before -> accumulation.sum(new Accumulation.Terms(a, b, Optional.empty(), before), mode));
            Bus magnitude = sum.low(sum.width() - 1);
            return Bus.join(sum.top().and(magnitude.any()), magnitude); // A sum of zero is +0.
        }

        @Override
        public Contract contract(IeeeContract arithmetic) {
            return Contracts.floatingSum(arithmetic, types);
        }
    }

    /** Kulisch's accumulator, from the public building blocks: c and every product go to their places in one integer. */
    @Component(name = "mine", summary = "Exactly, in fixed point", needs = "scaling=none", keeps = "exact")
    public static final class MyAccumulation implements Accumulation {
        /** Its exponent is that of the magnitude's last bit. */
        private record Term(Wire sign, Bus magnitude, Exponent last, Exceptions special) {}

        private final Unpacker unpacker;
        private final Normaliser normaliser;
        private final BackEnd backEnd;
        private final Adder adder;
        private final Shifter shifter;

        @Inject
        MyAccumulation(Unpacker unpacker, Normaliser normaliser, BackEnd backEnd, Adder adder, Shifter shifter) {
            this.unpacker = unpacker;
            this.normaliser = normaliser;
            this.backEnd = backEnd;
            this.adder = adder;
            this.shifter = shifter;
        }

        @Override
        public Bus sum(Terms words, Rounder.Mode mode) {
            IeeeOperand c = unpacker.result(words.c());
            List<Term> terms = new ArrayList<>();
            terms.add(new Term(
                    c.sign(),
                    unpacker.significand(c),
                    c.exponent().plus(-c.type().fraction()),
                    Exceptions.of(c)));
            for (int i = 0; i < words.a().size(); i++) {
                terms.add(product(
                        unpacker.operand(words.a().get(i)),
                        unpacker.operand(words.b().get(i))));
            }
            int lowest =
                    terms.stream().mapToInt(term -> term.last().least()).min().orElseThrow();
            int highest = terms.stream()
                    .mapToInt(term -> term.last().most() + term.magnitude().width())
                    .max()
                    .orElseThrow();
            int width = highest - lowest + terms.size();
            Bus total = Bus.constant(0, width);
            Exceptions special = new Exceptions(Wire.ZERO, Wire.ZERO, Wire.ZERO, Wire.ZERO);
            Wire infinitySign = Wire.ZERO;
            for (Term term : terms) {
                Bus placed = shifter.left(
                        term.magnitude().resize(width),
                        term.last().plus(-lowest).signed(1, adder),
                        Wire.ZERO);
                total = adder.add(total, placed.xor(term.sign()), term.sign()).low(width);
                special = special.plus(term.special(), infinitySign.xor(term.sign()));
                infinitySign = term.special().infinite().select(term.sign(), infinitySign);
            }
            Bus magnitude = adder.add(total.xor(total.top()), Bus.constant(0, width), total.top());
            Bus signs = Bus.of(terms.size(), i -> terms.get(i).sign());
            Wire zeroSign = signs.all().or(signs.any().and(mode.zeroIsNegative()));
            Wire sign = special.infinite().select(infinitySign, total.any().select(total.top(), zeroSign));
            Normalised value = normaliser.normalise(magnitude, Wire.ZERO, Exponent.ZERO.plus(lowest + width));
            return backEnd.finish(sign, value, special, mode).word();
        }

        private Term product(IeeeOperand a, IeeeOperand b) {
            int width = a.type().fraction() + 1;
            Bus product = Bus.constant(0, width);
            for (int i = 0; i < width; i++) {
                Bus row = unpacker.significand(a).and(unpacker.significand(b).bit(i));
                product = Bus.join(
                        adder.add(product.slice(i, product.width()).resize(width), row, Wire.ZERO), product.low(i));
            }
            Exponent last =
                    a.exponent().plus(b.exponent(), adder).plus(-2 * a.type().fraction());
            return new Term(a.sign().xor(b.sign()), product, last, Exceptions.ofProduct(a, b));
        }

        @Override
        public Contract contract(IeeeContract arithmetic, Signature.Scaling scaling) {
            return new DotContract(arithmetic, scaling, DotContract.Plain.EXACT);
        }
    }
}
