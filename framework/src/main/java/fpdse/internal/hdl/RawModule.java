package fpdse.internal.hdl;

import com.google.common.primitives.ImmutableIntArray;
import fpdse.internal.text.Names;
import fpdse.plugin.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A module as a file gives it: operations in any order, which may still have loops, latches and undriven nets. A signal is a literal:
 * twice a net's number, plus one if it is inverted. Net 0 is the constant 0, and net 1 is Verilog's x.
 */
final class RawModule {
    static final int UNKNOWN = 2;

    /** Far more than a module within the limit on gates has. It bounds the memory that a damaged file can claim. */
    static final int MAX_NETS = 4_000_000;

    /** What an operation computes. Operands are unsigned. */
    enum Kind {
        AND,
        OR,
        XOR,
        /** Its operands are the value for 1, the value for 0, and a select of one bit. */
        MUX,
        /** Its operands are the data, and a clock of one bit or of none. */
        REGISTER,
        /** Its operands are the data, and an enable of one bit. */
        LATCH,
        ANY,
        EQUAL,
        AT_LEAST,
        SUM,
        DIFFERENCE,
        PRODUCT,
        SHIFT_LEFT,
        /** Its operands are the value, the amount, and a fill of one bit. */
        SHIFT_RIGHT,
        LEADING_ZEROS;

        /** Whether each bit depends only on the operands' bits in its own place, and on a select, a clock or an enable. */
        boolean isBitwise() {
            return compareTo(LATCH) <= 0;
        }
    }

    /** An operation, which drives the nets from {@code first} on. The place is "file:line". */
    record Operation(Kind kind, int first, int width, List<int[]> operands, String place) {}

    /** A port or a named wire, with its lowest bit first. */
    record Signal(String name, ImmutableIntArray literals, String place) {}

    final String name;
    final String place;
    final Map<String, Signal> inputs = new LinkedHashMap<>();
    final Map<String, Signal> outputs = new LinkedHashMap<>();
    final List<Signal> wires = new ArrayList<>();
    final List<Operation> operations = new ArrayList<>();

    /** By net: the literal that it equals, or -1; and the operation that drives it. */
    private int[] aliases = {-1, -1};

    private @Nullable Operation[] drivers = new Operation[2];
    private final BitSet inputNets = new BitSet();
    private int nets = 2;

    RawModule(String name, String place) {
        this.name = name;
        this.place = place;
    }

    static InputException error(String place, String cause) {
        return new InputException(place + ": " + cause);
    }

    int nets() {
        return nets;
    }

    /** Nets that nothing drives yet. */
    int[] fresh(int width) {
        if (width > MAX_NETS - nets) {
            throw error(
                    place,
                    name + " has more than " + MAX_NETS + " wires, which is past the limit of an imported module");
        }
        int first = nets;
        nets += width;
        if (nets > aliases.length) {
            aliases = Arrays.copyOf(aliases, 2 * nets);
            drivers = Arrays.copyOf(drivers, 2 * nets);
        }
        Arrays.fill(aliases, first, nets, -1);
        return IntStream.range(first, nets).map(net -> 2 * net).toArray();
    }

    /** Declares an input, and returns its literals. */
    int[] input(String port, int width, String at) {
        int[] literals = fresh(width);
        IntStream.of(literals).forEach(literal -> inputNets.set(literal >> 1));
        inputs.put(port, new Signal(port, ImmutableIntArray.copyOf(literals), at));
        return literals;
    }

    int[] add(Kind kind, int width, String at, int[]... operands) {
        int first = nets;
        int[] literals = fresh(width);
        Operation operation = new Operation(kind, first, width, List.of(operands), at);
        Arrays.fill(drivers, first, nets, operation);
        operations.add(operation);
        return literals;
    }

    /** Gives one of the {@link #fresh} nets its value. */
    void drive(int net, int literal, String at) {
        if (net < 2 * 2 || aliases[net >> 1] >= 0) {
            throw error(at, describe(net >> 1) + " is driven twice. Give it one driver");
        }
        replace(net, literal);
    }

    /** From now on, the first literal stands for the second. */
    void replace(int literal, int by) {
        aliases[literal >> 1] = by ^ (literal & 1);
    }

    /** The literal that one stands for, which stands for no other. */
    int resolve(int literal) {
        int found = literal;
        for (int steps = 0; aliases[found >> 1] >= 0; steps++) {
            if (steps > nets) {
                throw error(
                        placeOf(found >> 1, place),
                        describe(found >> 1) + " is assigned from itself, which is a combinational loop");
            }
            found = aliases[found >> 1] ^ (found & 1);
        }
        return found;
    }

    int[] resolve(int[] literals) {
        return IntStream.of(literals).map(this::resolve).toArray();
    }

    @Nullable
    Operation driver(int net) {
        return drivers[net];
    }

    boolean isInput(int net) {
        return inputNets.get(net);
    }

    private Optional<Signal> signalOf(int net) {
        return Stream.of(outputs.values(), wires)
                .flatMap(Collection::stream)
                .filter(signal -> signal.literals().stream()
                        .anyMatch(literal -> literal >> 1 == net || aliases[literal >> 1] >> 1 == net))
                .findFirst();
    }

    boolean isNamed(int net) {
        return signalOf(net).isPresent();
    }

    /** For a message. */
    String describe(int net) {
        return signalOf(net)
                .map(signal -> "the wire " + Names.quote(signal.name()))
                .orElse("a wire");
    }

    /** Where a net is declared, if that is known. */
    String placeOf(int net, String otherwise) {
        return signalOf(net).map(Signal::place).orElse(otherwise);
    }
}
