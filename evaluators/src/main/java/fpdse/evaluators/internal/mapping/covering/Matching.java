package fpdse.evaluators.internal.mapping.covering;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import fpdse.evaluators.internal.liberty.Truth;
import fpdse.evaluators.internal.mapping.graph.LogicGraph;
import fpdse.evaluators.internal.mapping.technology.Match;
import fpdse.evaluators.internal.mapping.technology.MatchIndex;
import fpdse.evaluators.internal.mapping.technology.Technology;

/**
 * The first pass. It tries every cell on every cut, in both phases, and gives the fastest cover. Of all those ways it keeps for
 * the later passes only the fastest, the few with the least area flow, and the one that best combines the two.
 */
public final class Matching {
    /** In that combination, the inverter areas that an FO4 of delay is worth. */
    private static final float AREAS_PER_FO4 = 1.5f;

    private static final int MATCH_BITS = 16;

    private final Cover cover;
    private final LogicGraph graph;
    private final MatchIndex matches;
    private final Cuts cuts;
    private final LoadModel loads;
    private final float price;

    /** The arrival and the flow of each literal of the cut at hand. Those of {@link Match#SPARE} stay 0. */
    private final float[] leafArrivals = new float[Match.SPARE + 1];

    private final float[] leafFlows = new float[Match.SPARE + 1];

    /** For the literal at hand. A candidate is its cut's place among the node's, and below that its match's among the cut's. */
    private final Shortlist fastest = new Shortlist(1);

    private final Shortlist combined = new Shortlist(1);
    private final Shortlist smallest;

    private Matching(Cover cover, Technology technology, Effort effort, int[] fanouts) {
        this.cover = cover;
        graph = cover.graph;
        matches = technology.matches();
        cuts = new Cuts(graph, fanouts, matches, effort);
        loads = new LoadModel(graph, fanouts, technology.environment());
        price = AREAS_PER_FO4
                * cover.inverterArea
                / (float) technology.environment().fo4();
        smallest = new Shortlist(effort.options());
    }

    /**
     * Finds the fastest cover.
     *
     * @param starts by input bit, when it is driven
     * @param margins by output bit, how long before the deadline it is needed
     */
    public static Cover fastest(
            LogicGraph graph, Technology technology, Effort effort, float[] starts, float[] margins) {
        Cover cover = new Cover(graph, technology, margins);
        int[] fanouts = graph.fanouts();
        Matching matching = new Matching(cover, technology, effort, fanouts);
        for (int bit = 0; bit < starts.length; bit++) {
            cover.arrivals[graph.inputs[bit]] =
                    starts[bit] + matching.loads.delay(graph.inputs[bit] >> 1, technology.portDriver().resistance);
        }
        cover.options.close(0);
        cover.options.close(1);
        for (int node = 1; node < graph.size(); node++) {
            cover.expectedReaders[node] = Math.max(1, fanouts[node]);
            cover.inverterDelays[node] = matching.loads.inverterDelay(node, technology.inverter());
            if (graph.isLogic(node)) {
                matching.match(node);
            } else {
                matching.give(node);
            }
        }
        return cover;
    }

    private void give(int node) {
        if (graph.kind(node) == LogicGraph.Kind.CARRY) {
            float saving = 0;
            for (int pin = 0; pin < 3; pin++) {
                saving += cover.flows[graph.fanin(node, pin)] - cover.flows[graph.fanin(node, pin) ^ 1];
            }
            cover.flipped[node] = saving > 0 ? 1 : 0;
        }
        int literal = cover.given(node);
        cover.choices[literal] = Cover.GIVEN;
        cover.choices[literal ^ 1] = Cover.INVERTER;
        cover.flows[literal ^ 1] = cover.inverterArea / cover.expectedReaders[node];
        cover.options.close(2 * node);
        cover.options.close(2 * node + 1);
        cover.time(node);
    }

    private void match(int node) {
        float[] flows = cover.flows;
        float[] arrivals = cover.arrivals;
        for (int literal = 2 * node; literal < 2 * node + 2; literal++) {
            shortlist(literal);
            flows[literal] = smallest.leastCost();
            arrivals[literal] = fastest.leastCost();
            cover.choices[literal] = store(literal);
        }
        int slower = arrivals[2 * node] > arrivals[2 * node + 1] ? 2 * node : 2 * node + 1;
        if (arrivals[slower ^ 1] + cover.inverterDelays[node] <= arrivals[slower]) {
            cover.choices[slower] = Cover.INVERTER;
            arrivals[slower] = arrivals[slower ^ 1] + cover.inverterDelays[node];
        }
        float least = Math.min(flows[2 * node], flows[2 * node + 1]);
        for (int literal = 2 * node; literal < 2 * node + 2; literal++) {
            flows[literal] = Math.min(flows[literal], least + cover.inverterArea) / cover.expectedReaders[node];
        }
    }

    private void shortlist(int literal) {
        int node = literal >> 1;
        fastest.clear();
        combined.clear();
        smallest.clear();
        for (int cut = cuts.first(node); cut < cuts.end(node); cut++) {
            Match[] found = matchesOf(literal, cut);
            for (int place = 0; found.length > 0 && place < 2 * cuts.size(cut); place++) {
                int leaf = 2 * cuts.leaf(cut, place >> 1) + (place & 1);
                leafArrivals[place] = cover.arrivals[leaf];
                leafFlows[place] = cover.flows[leaf];
            }
            for (int i = 0; i < found.length; i++) {
                weigh(found[i], ((cut - cuts.first(node)) << MATCH_BITS) | i, node);
            }
        }
    }

    private Match[] matchesOf(int literal, int cut) {
        return matches.of(cuts.truth(cut) ^ (-(literal & 1) & Truth.TRUE));
    }

    private void weigh(Match match, int candidate, int node) {
        int a = match.literal(0);
        int b = match.literal(1);
        int c = match.literal(2);
        int d = match.literal(3);
        float[] delays = match.delays;
        float flow = match.area + leafFlows[a] + leafFlows[b] + leafFlows[c] + leafFlows[d];
        float arrival = loads.delay(node, match.resistance)
                + Cover.latest(
                        leafArrivals[a] + delays[0],
                        leafArrivals[b] + delays[1],
                        leafArrivals[c] + delays[2],
                        leafArrivals[d] + delays[3]);
        smallest.offer(flow, candidate);
        fastest.offer(arrival, candidate);
        combined.offer(flow + price * arrival, candidate);
    }

    /** Stores the shortlists without repeats, the fastest first, and returns that one's number. */
    private int store(int literal) {
        int first = fastest.candidate(0);
        int second = combined.candidate(0);
        int option = add(literal, first);
        add(literal, second == first ? Shortlist.EMPTY : second);
        for (int place = 0; place < smallest.length(); place++) {
            int other = smallest.candidate(place);
            add(literal, other == first || other == second ? Shortlist.EMPTY : other);
        }
        cover.options.close(literal);
        return option;
    }

    @CanIgnoreReturnValue
    private int add(int literal, int candidate) {
        if (candidate == Shortlist.EMPTY) {
            return Cover.NONE;
        }
        int cut = cuts.first(literal >> 1) + (candidate >> MATCH_BITS);
        Match match = matchesOf(literal, cut)[candidate & ((1 << MATCH_BITS) - 1)];
        return cover.options.add(match, cuts, cut, loads.delay(literal >> 1, match.resistance));
    }
}
