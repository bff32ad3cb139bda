package fpdse.netlist;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import fpdse.internal.loop.LoopMode;
import fpdse.internal.words.Word;
import fpdse.internal.words.WordGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A combinational circuit under construction: its ports, and the named parts that its gates are booked to. */
public final class Circuit {
    private static final Pattern PORT_NAME = Pattern.compile("[a-z][a-z0-9_]*");

    private final GateTable gates = new GateTable();
    private final Map<String, Bus> inputs = new LinkedHashMap<>();
    private final Map<String, Bus> outputs = new LinkedHashMap<>();
    private final List<String> parts = new ArrayList<>(List.of("glue"));

    private final List<Map.Entry<String, Bus>> labels = new ArrayList<>();

    private final @Nullable WordGraph words;

    final LoopMode loops;

    /** An empty circuit. */
    public Circuit() {
        this(null, LoopMode.UNROLLED);
    }

    /** One that may record its word operations too, and fold its loop. */
    Circuit(@Nullable WordGraph words, LoopMode loops) {
        this.words = words;
        this.loops = loops;
    }

    /** Declares an input port. */
    public Bus input(String name, int width) {
        Bus bus = Bus.of(width, i -> Wire.at(gates, gates.input()));
        declare(inputs, name, bus);
        WordGraph graph = words;
        if (graph == null) {
            return bus;
        }
        int[] literals = graph.input(name, width);
        return Bus.of(width, i -> bus.bit(i).as(graph, literals[i]));
    }

    /** Declares an input port of one bit. */
    public Wire input(String name) {
        return input(name, 1).bit(0);
    }

    /** Declares an output port. */
    public void output(String name, Bus bus) {
        declare(outputs, name, bus);
        if (words != null) {
            words.output(name, Recording.literals(bus));
        }
    }

    private void declare(Map<String, Bus> ports, String name, Bus bus) {
        checkArgument(PORT_NAME.matcher(name).matches(), "\"%s\" is not a port name", name);
        checkArgument(!inputs.containsKey(name) && !outputs.containsKey(name), "port %s is declared twice", name);
        checkArgument(bus.width() >= 1 && bus.width() <= 1 << 20, "port %s must have 1 to 1,048,576 bits", name);
        for (int i = 0; i < bus.width(); i++) {
            GateTable owner = bus.bit(i).gates;
            checkArgument(owner == null || owner == gates, "port %s has a wire of another circuit", name);
        }
        ports.put(name, bus);
    }

    /**
     * Books the gates that {@code body} emits to a named part. Parts nest, as {@code outer/inner}. A gate that two parts
     * ask for belongs to the first.
     */
    public <T> T part(String name, Supplier<T> body) {
        int outer = gates.currentPart;
        String path = outer == 0 ? name : parts.get(outer) + "/" + name;
        if (!parts.contains(path)) {
            parts.add(path);
        }
        enter(parts.indexOf(path));
        try {
            return body.get();
        } finally {
            enter(outer);
        }
    }

    private void enter(int part) {
        gates.currentPart = part;
        if (words != null) {
            words.moveTo(new Word.Place(
                    part == 0 ? "" : parts.get(part), words.place().comment()));
        }
    }

    /** Begins a block of the RTL, under this line of comment. Without any, each block is headed by its part's name. */
    public void comment(String line) {
        if (words != null) {
            words.moveTo(new Word.Place(words.place().part(), line));
        }
    }

    static String checkedName(String name) {
        checkArgument(PORT_NAME.matcher(name).matches(), "\"%s\" is not a name for a bus", name);
        return name;
    }

    /** Names a bus in the portable netlist, and returns it {@linkplain Bus#named named} for the RTL too. */
    @CanIgnoreReturnValue
    public Bus name(String name, Bus bus) {
        labels.add(Map.entry(checkedName(name), bus));
        return bus.named(name);
    }

    /** The circuit so far, without the gates that no output depends on. */
    public Netlist build() {
        boolean[] live = new boolean[gates.size];
        for (Bus bus : outputs.values()) {
            for (int i = 0; i < bus.width(); i++) {
                live[bus.bit(i).literal >> 1] = true;
            }
        }
        int count = 0;
        for (int node = gates.size - 1; node >= 0; node--) {
            live[node] |= gates.kinds[node].arity() == 0;
            if (live[node]) {
                count++;
                for (int pin = 0; pin < 3; pin++) {
                    live[gates.inputs[3 * node + pin] >> 1] = true;
                }
            }
        }
        int[] renamed = new int[gates.size];
        Gate[] kinds = new Gate[count];
        int[] pins = new int[3 * count];
        int[] owners = new int[count];

        int next = 0;
        for (int node = 0; node < gates.size; node++) {

            if (live[node]) {
                renamed[node] = 2 * next;
                kinds[next] = gates.kinds[node];
                owners[next] = gates.parts[node];
                for (int pin = 0; pin < 3; pin++) {
                    pins[3 * next + pin] = rename(gates.inputs[3 * node + pin], renamed);
                }
                next++;
            }
        }
        if (words != null) {
            words.renumberGates(literal -> live[literal >> 1] ? rename(literal, renamed) : -1);
        }
        List<Port> named = new ArrayList<>();
        for (Map.Entry<String, Bus> label : labels) {
            int[] literals = new int[label.getValue().width()];
            Arrays.setAll(literals, i -> {
                int literal = label.getValue().bit(i).literal;
                return live[literal >> 1] ? rename(literal, renamed) : -1;
            });
            named.add(new Port(label.getKey(), literals));
        }
        return new Netlist(
                kinds,
                pins,
                owners,
                List.copyOf(parts),
                ports(inputs, renamed),
                ports(outputs, renamed),
                List.copyOf(named),
                gates.blocks.stream()
                        .flatMap(block -> block.finished(gates, live, literal -> rename(literal, renamed)).stream())
                        .toList());
    }

    private static int rename(int literal, int[] renamed) {
        return renamed[literal >> 1] | (literal & 1);
    }

    private static List<Port> ports(Map<String, Bus> buses, int[] renamed) {
        List<Port> ports = new ArrayList<>();
        buses.forEach((name, bus) -> {
            int[] literals = new int[bus.width()];
            Arrays.setAll(literals, i -> rename(bus.bit(i).literal, renamed));
            ports.add(new Port(name, literals));
        });
        return List.copyOf(ports);
    }
}
