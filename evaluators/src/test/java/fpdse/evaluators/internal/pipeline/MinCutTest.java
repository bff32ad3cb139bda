package fpdse.evaluators.internal.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MinCutTest {
    private record Edge(int from, int to, int capacity) {}

    private static int solve(int vertices, List<Edge> edges) {
        MinCut network = new MinCut(vertices);
        edges.forEach(edge -> network.connect(edge.from(), edge.to(), edge.capacity()));
        boolean[] side = network.solve();
        return IntStream.range(0, vertices)
                .map(vertex -> side[vertex] ? 1 << vertex : 0)
                .sum();
    }

    /** Of the cut whose source side has a bit for each vertex. */
    private static long capacity(List<Edge> edges, int side) {
        long sum = 0;
        for (Edge edge : edges) {
            sum += ((side >> edge.from()) & ~(side >> edge.to()) & 1) * (long) edge.capacity();
        }
        return sum;
    }

    /** With cycles and parallel edges. Unbounded edges never leave the lower half of the vertices for the upper, or the sink. */
    private static List<Edge> randomNetwork(Random random, int vertices) {
        List<Edge> edges = new ArrayList<>();
        for (int count = random.nextInt(5 * vertices); count > 0; count--) {
            int from = random.nextInt(vertices);
            int to = random.nextInt(vertices);
            boolean crosses = isLower(from, vertices) && !isLower(to, vertices);
            edges.add(new Edge(from, to, !crosses && random.nextInt(3) == 0 ? MinCut.UNBOUNDED : 1));
        }
        return edges;
    }

    private static boolean isLower(int vertex, int vertices) {
        return vertex != MinCut.SINK && vertex <= vertices / 2;
    }

    @Test
    void itFindsTheMinimumCutNearestTheSource() {
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            int vertices = 2 + random.nextInt(9);
            List<Edge> edges = randomNetwork(random, vertices);
            long least = Long.MAX_VALUE;
            int nearest = 0;
            // Every side that has the source, vertex 0, and lacks the sink, vertex 1.
            for (int side = 1; side < 1 << vertices; side += 4) {
                long capacity = capacity(edges, side);
                // The intersection of minimum cuts is one too.
                nearest = capacity < least ? side : capacity == least ? nearest & side : nearest;
                least = Math.min(least, capacity);
            }
            assertEquals(nearest, solve(vertices, edges), edges::toString);
        }
    }

    @Test
    void aLongPathIsCutAtItsOneBoundedEdge() {
        int length = 20_000;
        MinCut network = new MinCut(length + 2);
        network.connect(MinCut.SOURCE, 2, MinCut.UNBOUNDED);
        for (int vertex = 2; vertex <= length; vertex++) {
            network.connect(vertex, vertex + 1, vertex == 15_000 ? 1 : MinCut.UNBOUNDED);
        }
        network.connect(length + 1, MinCut.SINK, MinCut.UNBOUNDED);
        boolean[] side = network.solve();
        for (int vertex = 2; vertex < side.length; vertex++) {
            assertEquals(vertex <= 15_000, side[vertex]);
        }
    }
}
