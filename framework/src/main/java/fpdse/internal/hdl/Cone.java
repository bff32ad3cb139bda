package fpdse.internal.hdl;

import static java.util.Objects.requireNonNull;

import fpdse.plugin.InputException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The nets that some outputs depend on, each after those that it reads. It refuses loops, latches and undriven nets. */
final class Cone {
    private final RawModule module;
    private final List<Integer> order = new ArrayList<>();
    private final BitSet done = new BitSet();
    private final BitSet open = new BitSet();

    /** A net on the path from an output, and what it has yet to visit. */
    private record Visit(int net, PrimitiveIterator.OfInt reads) {}

    Cone(RawModule module, Collection<RawModule.Signal> outputs) {
        this.module = module;
        outputs.forEach(output -> output.literals().forEach(literal -> visit(vertex(literal), output.place())));
    }

    /** An operation that is not bitwise is reached as a whole, at its first net. */
    int vertex(int literal) {
        int net = module.resolve(literal) >> 1;
        RawModule.Operation driver = module.driver(net);
        return driver == null || driver.kind().isBitwise() ? net : driver.first();
    }

    /** The vertices that a vertex reads. A clock is not among them. */
    IntStream reads(int net) {
        RawModule.Operation driver = module.driver(net);
        if (driver == null) {
            return IntStream.empty();
        }
        List<int[]> operands = driver.operands();
        int bit = net - driver.first();
        IntStream literals = switch (driver.kind()) {
            case AND, OR, XOR -> IntStream.of(operands.get(0)[bit], operands.get(1)[bit]);
            case MUX -> IntStream.of(operands.get(0)[bit], operands.get(1)[bit], operands.get(2)[0]);
            case REGISTER, LATCH -> IntStream.of(operands.get(0)[bit]);
            default -> operands.stream().flatMapToInt(IntStream::of);
        };
        return literals.map(this::vertex);
    }

    List<Integer> order() {
        return order;
    }

    boolean has(int net) {
        return done.get(net);
    }

    private void visit(int root, String place) {
        Deque<Visit> path = new ArrayDeque<>();
        enter(root, path, place);
        while (!path.isEmpty()) {
            Visit last = path.element();
            if (last.reads().hasNext()) {
                enter(
                        last.reads().nextInt(),
                        path,
                        requireNonNull(module.driver(last.net())).place());
            } else {
                path.pop();
                open.clear(last.net());
                done.set(last.net());
                order.add(last.net());
            }
        }
    }

    private void enter(int net, Deque<Visit> path, String readAt) {
        if (done.get(net)) {
            return;
        }
        if (open.get(net)) {
            throw loop(net, path);
        }
        RawModule.Operation driver = module.driver(net);
        if (driver == null && net > 1 && !module.isInput(net)) {
            throw RawModule.error(
                    module.placeOf(net, readAt), module.describe(net) + " is undriven, and the result depends on it");
        }
        if (driver != null && driver.kind() == RawModule.Kind.LATCH) {
            throw RawModule.error(
                    driver.place(),
                    module.describe(net)
                            + " is a latch, since not every branch assigns it. Give it a value in every branch");
        }
        open.set(net);
        path.push(new Visit(net, reads(net).iterator()));
    }

    private InputException loop(int net, Deque<Visit> path) {
        List<Integer> nets = Stream.concat(
                        Stream.of(net), path.stream().map(Visit::net).takeWhile(other -> other != net))
                .toList();
        Optional<Integer> register = nets.stream().filter(this::isRegister).findFirst();
        int blamed = register.or(
                        () -> nets.stream().limit(100).filter(module::isNamed).findFirst())
                .orElse(net);
        return RawModule.error(
                requireNonNull(module.driver(blamed)).place(),
                module.describe(blamed)
                        + (register.isPresent()
                                ? " is a register in a loop, which feeds back to itself. Only feed-forward registers can be taken out. If an enable or a stall holds it, tie that input off under \"tie\""
                                : " depends on itself, which is a combinational loop"));
    }

    boolean isRegister(int net) {
        RawModule.Operation driver = module.driver(net);
        return driver != null && driver.kind() == RawModule.Kind.REGISTER;
    }

    /** For each count of registers on some path from this input to this output, that count. Counts beyond 63 are taken as 63. */
    SortedSet<Integer> latencies(RawModule.Signal input, RawModule.Signal output) {
        // Bit n of a net's mask says that a path with n registers leads to it.
        long[] masks = new long[module.nets()];
        input.literals().forEach(literal -> masks[literal >> 1] = 1);
        for (int net : order) {
            long mask = reads(net).mapToLong(read -> masks[read]).reduce(masks[net], (a, b) -> a | b);
            masks[net] = isRegister(net) ? (mask << 1) | (mask & Long.MIN_VALUE) : mask;
        }
        long all = output.literals().stream()
                .mapToLong(literal -> masks[vertex(literal)])
                .reduce(0, (a, b) -> a | b);
        return BitSet.valueOf(new long[] {all}).stream().boxed().collect(Collectors.toCollection(TreeSet::new));
    }
}
