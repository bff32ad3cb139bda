package fpdse.components.internal.proof;

import fpdse.components.adder.Adder;
import fpdse.components.detector.Detector;
import fpdse.components.internal.adder.RippleAdder;
import fpdse.components.multiplier.Approximation;
import fpdse.components.multiplier.Multiplier;
import fpdse.components.shifter.Shifter;
import fpdse.components.squarer.Squarer;
import fpdse.components.tree.Heap;
import fpdse.components.tree.Tree;
import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import java.util.List;
import java.util.stream.IntStream;

/** Watches a design's components while it is built, and then proves each call that they got. */
public final class Proofs {
    private final Calls calls = new Calls();

    /** A component that builds the same gates, and notes its calls. One of a slot without a word operation is returned as it is. */
    public Object watch(Class<?> slot, String part, Object component) {
        if (slot == Adder.class) {
            return adder(part, (Adder) component);
        } else if (slot == Shifter.class) {
            return shifter(part, (Shifter) component);
        } else if (slot == Detector.class) {
            return detector(part, (Detector) component);
        } else if (slot == Multiplier.class) {
            return multiplier(part, (Multiplier) component);
        } else if (slot == Squarer.class) {
            return squarer(part, (Squarer) component);
        }
        return slot == Tree.class ? tree(part, (Tree) component) : component;
    }

    /** The verdict on each distinct call so far, in the order of the calls. */
    public List<Finding> prove() {
        return calls.prove();
    }

    /** Within another component's specimen, an adder is a ripple adder, which rewrites well. The real one has its own proof. */
    private Adder adder(String part, Adder adder) {
        return new Adder() {
            @Override
            public Bus add(Bus a, Bus b, Wire carryIn) {
                note("add", a, b, carryIn, adder::add, References::add);
                return builder().add(a, b, carryIn);
            }

            @Override
            public Wire carry(Bus a, Bus b, Wire carryIn) {
                note(
                        "carry",
                        a,
                        b,
                        carryIn,
                        (x, y, in) -> Bus.join(adder.carry(x, y, in)),
                        (x, y, in) -> References.add(x, y, in).high(1));
                return builder().carry(a, b, carryIn);
            }

            private Adder builder() {
                return calls.inSpecimen() ? new RippleAdder() : adder;
            }

            private void note(String method, Bus a, Bus b, Wire carryIn, Operator gates, Operator reference) {
                calls.add(
                        call(part, method, a.width(), List.of("a", "b", "carry_in"), List.of(a, b, Bus.join(carryIn))),
                        specimen -> SatProof.of(miter(specimen, gates, reference)));
            }
        };
    }

    private Shifter shifter(String part, Shifter shifter) {
        return new Shifter() {
            @Override
            public Bus right(Bus value, Bus amount, Wire fill) {
                note("right", value, amount, fill, shifter::right, References::shiftRight);
                return shifter.right(value, amount, fill);
            }

            @Override
            public Bus left(Bus value, Bus amount, Wire fill) {
                note("left", value, amount, fill, shifter::left, References::shiftLeft);
                return shifter.left(value, amount, fill);
            }

            private void note(String direction, Bus value, Bus amount, Wire fill, Operator gates, Operator reference) {
                String by = direction + "_by";
                calls.add(
                        call(
                                part,
                                direction,
                                value.width(),
                                List.of("value", by, "fill"),
                                List.of(value, amount, Bus.join(fill))),
                        specimen -> {
                            Miter miter = miter(specimen, gates, reference);
                            return CaseSplit.proves(miter.cone(), by) ? new Verdict.Proved() : SatProof.of(miter);
                        });
            }
        };
    }

    private Detector detector(String part, Detector detector) {
        return value -> {
            calls.add(call(part, "leadingZeros", value.width(), List.of("value"), List.of(value)), specimen -> {
                Bus own = specimen.operand(0);
                return SatProof.of(specimen.against(
                        detector.leadingZeros(own), () -> References.leadingZeros(own), specimen.reference(own::any)));
            });
            return detector.leadingZeros(value);
        };
    }

    private Multiplier multiplier(String part, Multiplier multiplier) {
        return new Multiplier() {
            @Override
            public void multiply(Bus a, Bus b, Heap heap) {
                int width = heap.width();
                calls.add(
                        new Calls.Call(
                                part,
                                "multiply into " + width,
                                a.width() + "x" + b.width(),
                                List.of("a", "b"),
                                Shape.of(List.of(a, b))),
                        specimen -> {
                            Heap own = new Heap(width);
                            multiplier.multiply(specimen.operand(0), specimen.operand(1), own);
                            return SumProof.ofCore(
                                    specimen,
                                    specimen.operand(0),
                                    specimen.operand(1),
                                    own,
                                    approximation(a.width(), b.width()));
                        });
                multiplier.multiply(a, b, heap);
            }

            @Override
            public Approximation approximation(int widthA, int widthB) {
                return multiplier.approximation(widthA, widthB);
            }
        };
    }

    private Squarer squarer(String part, Squarer squarer) {
        return new Squarer() {
            @Override
            public void square(Bus x, Heap heap) {
                int width = heap.width();
                calls.add(call(part, "square into " + width, x.width(), List.of("x"), List.of(x)), specimen -> {
                    Heap own = new Heap(width);
                    squarer.square(specimen.operand(0), own);
                    return SumProof.ofCore(
                            specimen, specimen.operand(0), specimen.operand(0), own, approximation(x.width()));
                });
                squarer.square(x, heap);
            }

            @Override
            public Approximation approximation(int width) {
                return squarer.approximation(width);
            }
        };
    }

    private Tree tree(String part, Tree tree) {
        return heap -> {
            int width = heap.width();
            List<Bus> rows = SumProof.rows(heap);
            List<String> names =
                    IntStream.range(0, rows.size()).mapToObj(row -> "row" + row).toList();
            calls.add(call(part, "reduce", width, names, rows), specimen -> {
                Heap own = new Heap(width);
                specimen.operands().forEach(row -> own.add(0, row));
                return SumProof.ofTree(specimen, tree.reduce(own), width);
            });
            return tree.reduce(heap);
        };
    }

    /** The form that additions and shifts share. */
    private interface Operator {
        Bus apply(Bus first, Bus second, Wire bit);
    }

    private static Miter miter(Specimen specimen, Operator gates, Operator reference) {
        Bus first = specimen.operand(0);
        Bus second = specimen.operand(1);
        Wire bit = specimen.operand(2).bit(0);
        return specimen.against(gates.apply(first, second, bit), () -> reference.apply(first, second, bit), Wire.ONE);
    }

    private static Calls.Call call(String part, String method, int width, List<String> names, List<Bus> operands) {
        return new Calls.Call(part, method, Integer.toString(width), names, Shape.of(operands));
    }
}
