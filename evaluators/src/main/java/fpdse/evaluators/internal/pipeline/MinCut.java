package fpdse.evaluators.internal.pipeline;

import java.util.Arrays;

/** The minimum cut of a network whose edges carry a few units, or any amount. Every path must have an edge of the first kind. */
final class MinCut {
    static final int SOURCE = 0;
    static final int SINK = 1;
    static final int UNBOUNDED = Integer.MAX_VALUE / 2;

    /** By vertex, its first edge, and by edge the next one. An edge's reverse differs from it in the lowest bit. */
    private final int[] firsts;

    private int[] nexts = new int[1024];
    private int[] targets = new int[1024];
    private int[] room = new int[1024];
    private int edges;

    MinCut(int vertices) {
        firsts = new int[vertices];
        Arrays.fill(firsts, -1);
    }

    void connect(int from, int to, int capacity) {
        if (edges == nexts.length) {
            nexts = Arrays.copyOf(nexts, 2 * edges);
            targets = Arrays.copyOf(targets, 2 * edges);
            room = Arrays.copyOf(room, 2 * edges);
        }
        add(from, to, capacity);
        add(to, from, 0);
    }

    private void add(int from, int to, int capacity) {
        nexts[edges] = firsts[from];
        targets[edges] = to;
        room[edges] = capacity;
        firsts[from] = edges++;
    }

    /** By vertex, whether it lies on the source's side. */
    boolean[] solve() {
        boolean[] seen = new boolean[firsts.length];
        boolean grew = true;
        while (grew) {
            Arrays.fill(seen, false);
            grew = augment(seen);
        }
        return seen;
    }

    /** One depth-first search, which sends a unit along each path to the sink that it finds, and goes on from the source. */
    private boolean augment(boolean[] seen) {
        int[] cursors = firsts.clone();
        int[] path = new int[firsts.length];
        int depth = 0;
        boolean grew = false;
        seen[SOURCE] = true;
        while (depth > 0 || cursors[SOURCE] >= 0) {
            int vertex = depth == 0 ? SOURCE : targets[path[depth - 1]];
            int edge = cursors[vertex];
            if (vertex == SINK) {
                for (; depth > 0; depth--) {
                    room[path[depth - 1]]--;
                    room[path[depth - 1] ^ 1]++;
                }
                seen[SINK] = false;
                grew = true;
            } else if (edge < 0) {
                depth--;
            } else {
                cursors[vertex] = nexts[edge];
                if (room[edge] > 0 && !seen[targets[edge]]) {
                    seen[targets[edge]] = true;
                    path[depth++] = edge;
                }
            }
        }
        return grew;
    }
}
