package fpdse.evaluators.internal.mapping.rewriting;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import fpdse.evaluators.internal.mapping.graph.LogicGraph;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A {@link LogicGraph} whose nodes can be replaced. It knows each node's readers, and its numbers say nothing of order. */
final class EditableGraph {
    private final LogicGraph source;
    private final int[] outputs;
    private LogicGraph.Kind[] kinds;
    private int[] fanins;
    private int[] parts;
    private int[] references;

    /** By node, the first link of a list of readers. A list may also hold nodes that read it no longer. */
    private int[] firstLinks;

    /** Two entries a link: the reader, and the next link. Link 0 ends a list. */
    private int[] links;

    private int linkCount = 1;
    private int size;

    EditableGraph(LogicGraph source) {
        this.source = source;
        outputs = source.outputs.clone();
        size = source.size();
        kinds = new LogicGraph.Kind[2 * size];
        fanins = new int[3 * kinds.length];
        parts = new int[kinds.length];
        firstLinks = new int[kinds.length];
        references = Arrays.copyOf(source.fanouts(), kinds.length);
        links = new int[8 * size];
        for (int node = 0; node < size; node++) {
            kinds[node] = source.kind(node);
            parts[node] = source.partOf(node);
            for (int pin = 0; pin < source.arity(node); pin++) {
                connect(node, pin, source.fanin(node, pin));
            }
        }
    }

    int size() {
        return size;
    }

    boolean isLogic(int node) {
        return kinds[node] == LogicGraph.Kind.AND || isXor(node);
    }

    boolean isXor(int node) {
        return kinds[node] == LogicGraph.Kind.XOR;
    }

    int fanin(int node, int pin) {
        return fanins[3 * node + pin];
    }

    int references(int node) {
        return references[node];
    }

    /** Returns the new count. */
    @CanIgnoreReturnValue
    int reference(int node, int change) {
        references[node] += change;
        return references[node];
    }

    int firstLink(int node) {
        return firstLinks[node];
    }

    int reader(int link) {
        return links[2 * link];
    }

    int nextLink(int link) {
        return links[2 * link + 1];
    }

    private void connect(int reader, int pin, int literal) {
        fanins[3 * reader + pin] = literal;
        if (2 * linkCount == links.length) {
            links = Arrays.copyOf(links, 2 * links.length);
        }
        links[2 * linkCount] = reader;
        links[2 * linkCount + 1] = firstLinks[literal >> 1];
        firstLinks[literal >> 1] = linkCount++;
    }

    /** A new gate, booked to the part of another node. It counts as a reader of its inputs. */
    int add(LogicGraph.Kind kind, int a, int b, int like) {
        if (size == kinds.length) {
            kinds = Arrays.copyOf(kinds, 2 * size);
            fanins = Arrays.copyOf(fanins, 6 * size);
            parts = Arrays.copyOf(parts, 2 * size);
            firstLinks = Arrays.copyOf(firstLinks, 2 * size);
            references = Arrays.copyOf(references, 2 * size);
        }
        kinds[size] = kind;
        parts[size] = parts[like];
        connect(size, 0, a);
        connect(size, 1, b);
        references[a >> 1]++;
        references[b >> 1]++;
        return 2 * size++;
    }

    /** Gives all of a node's readers to a literal. The caller has released the node's own inputs. */
    void replace(int node, int literal) {
        for (int link = firstLinks[node]; link != 0; link = nextLink(link)) {
            for (int pin = 0; pin < 3; pin++) {
                if (fanin(reader(link), pin) >> 1 == node) {
                    connect(reader(link), pin, literal ^ (fanin(reader(link), pin) & 1));
                }
            }
        }
        for (int bit = 0; bit < outputs.length; bit++) {
            outputs[bit] = outputs[bit] >> 1 == node ? literal ^ (outputs[bit] & 1) : outputs[bit];
        }
        references[literal >> 1] += references[node];
        references[node] = 0;
    }

    /** The nodes that some output depends on, by rising depth. */
    LogicGraph finish() {
        int[] depths = depths();
        long[] order = IntStream.range(1, size)
                .filter(node -> depths[node] > 0)
                .mapToLong(node -> ((long) depths[node] << 32) | node)
                .sorted()
                .toArray();
        LogicGraph built = new LogicGraph(order.length);
        int[] literals = new int[size];
        IntUnaryOperator renamed = literal -> literals[literal >> 1] ^ (literal & 1);
        for (long entry : order) {
            int node = (int) entry;
            built.part = parts[node];
            built.copy(kinds[node], node, fanins, literals, renamed);
        }
        built.inputs = Arrays.stream(source.inputs).map(renamed).toArray();
        built.outputs = Arrays.stream(outputs).map(renamed).toArray();
        return built;
    }

    /** From 1 at the inputs, and 0 where no output depends on a node. It keeps a stack of its own, since chains are long. */
    private int[] depths() {
        int[] depths = new int[size];
        Arrays.stream(source.inputs).forEach(literal -> depths[literal >> 1] = 1);
        depths[0] = 1;
        Deque<Integer> stack = new ArrayDeque<>();
        Arrays.stream(outputs).forEach(literal -> stack.push(literal >> 1));
        while (!stack.isEmpty()) {
            int node = stack.element();
            int waiting = stack.size();
            int depth = 0;
            for (int pin = 0; depths[node] == 0 && pin < 3; pin++) {
                int input = kinds[node] == LogicGraph.Kind.SUM ? node - 1 : fanin(node, pin) >> 1;
                depth = Math.max(depth, depths[input]);
                if (depths[input] == 0) {
                    stack.push(input);
                }
            }
            if (stack.size() == waiting) {
                depths[node] = depths[node] == 0 ? depth + 1 : depths[node];
                stack.pop();
            }
        }
        return depths;
    }
}
