package fpdse.evaluators.internal.mapping.covering;

/**
 * Makes a cover smaller within a deadline: first by area flow, which sees the whole graph roughly, and then by exact area,
 * which sees one node's own cone exactly. Both are from Mishchenko, Chatterjee and Brayton, 2007.
 */
public final class AreaRecovery {
    private static final int NEITHER = -1;

    private final Cover cover;
    private final Options options;
    private final int[] choices;
    private final int[] references;
    private final int[] visited;
    private int visit;

    /** What {@link #pick} found, by phase. */
    private final int[] picked = new int[2];

    private final float[] pickedCosts = new float[2];
    private final float[] pickedArrivals = new float[2];

    /** How many readers each phase of the node at hand has, its own inverter left out. */
    private final int[] wanted = new int[2];

    private AreaRecovery(Cover cover) {
        this.cover = cover;
        options = cover.options;
        choices = cover.choices;
        references = cover.references;
        visited = new int[choices.length];
    }

    public static void run(Cover cover, float deadline, Effort effort) {
        AreaRecovery recovery = new AreaRecovery(cover);
        for (int pass = 0; pass <= effort.recoveries(); pass++) {
            cover.walkBack(deadline);
            recovery.sweep(pass > 0);
        }
        cover.walkBack(deadline);
    }

    private void sweep(boolean exact) {
        for (int node = 1; node < cover.graph.size(); node++) {
            if (options.first(2 * node) == options.end(2 * node + 1)) {
                cover.time(node);
            } else if (!exact) {
                chooseByFlow(node);
            } else if (references[2 * node] + references[2 * node + 1] > 0) {
                chooseByArea(node);
            } else {
                cover.time(node);
            }
        }
    }

    /** The cheapest option that is in time, or the fastest if none is. */
    private void pick(int literal, boolean exact) {
        float deadline = cover.required[literal];
        int best = Cover.NONE;
        float bestCost = Cover.NEVER;
        float bestArrival = Cover.NEVER;
        for (int option = options.first(literal); option < options.end(literal); option++) {
            float arrival = cover.arrivalOf(option);
            boolean late = bestArrival > deadline;
            if (arrival <= deadline || arrival < bestArrival) {
                visit++;
                float cost = exact ? addedArea(option, late ? Cover.NEVER : bestCost) : flow(option);
                if (late || cost < bestCost || (cost == bestCost && arrival < bestArrival)) {
                    best = option;
                    bestCost = cost;
                    bestArrival = arrival;
                }
            }
        }
        picked[literal & 1] = best;
        pickedCosts[literal & 1] = bestCost;
        pickedArrivals[literal & 1] = bestArrival;
    }

    private float flow(int option) {
        float[] flows = cover.flows;
        return options.area(option)
                + flows[options.input(option, 0)]
                + flows[options.input(option, 1)]
                + flows[options.input(option, 2)]
                + flows[options.input(option, 3)];
    }

    private void chooseByFlow(int node) {
        pick(2 * node, false);
        pick(2 * node + 1, false);
        int inverted = isBetterInverted(node, 0) ? 0 : isBetterInverted(node, 1) ? 1 : NEITHER;
        settle(node, inverted);
        for (int phase = 0; phase < 2; phase++) {
            float cost = phase == inverted ? pickedCosts[1 - phase] + cover.inverterArea : pickedCosts[phase];
            cover.flows[2 * node + phase] = cost / cover.expectedReaders[node];
        }
    }

    private boolean isBetterInverted(int node, int phase) {
        float arrival = pickedArrivals[1 - phase] + cover.inverterDelays[node];
        float deadline = cover.required[2 * node + phase];
        return pickedArrivals[phase] > deadline
                ? arrival < pickedArrivals[phase]
                : arrival <= deadline && pickedCosts[1 - phase] + cover.inverterArea < pickedCosts[phase];
    }

    private void chooseByArea(int node) {
        release(node);
        pick(2 * node, true);
        pick(2 * node + 1, true);
        int inverted = bestWay(node);
        settle(node, inverted);
        for (int phase = 0; phase < 2; phase++) {
            references[2 * node + phase] = wanted[phase] + (inverted == 1 - phase && wanted[1 - phase] > 0 ? 1 : 0);
            if (references[2 * node + phase] > 0 && phase != inverted) {
                referenceInputs(2 * node + phase, 1);
            }
        }
    }

    /** Takes a node's cells out of the cover, with all that only they read. */
    private void release(int node) {
        wanted[0] = references[2 * node];
        wanted[1] = references[2 * node + 1];
        for (int phase = 0; phase < 2; phase++) {
            if (references[2 * node + phase] > 0 && choices[2 * node + phase] == Cover.INVERTER) {
                wanted[1 - phase]--;
            } else if (references[2 * node + phase] > 0) {
                referenceInputs(2 * node + phase, -1);
            }
        }
    }

    /** Which phase to make by an inverter, if either. The least late way wins, and then the smallest. */
    private int bestWay(int node) {
        int best = NEITHER;
        float bestLateness = Cover.NEVER;
        float bestCost = Cover.NEVER;
        for (int way = NEITHER; way < 2; way++) {
            if ((way != 0 && picked[0] == Cover.NONE) || (way != 1 && picked[1] == Cover.NONE)) {
                continue;
            }
            float lateness = Math.max(lateness(node, 0, way), lateness(node, 1, way));
            float cost = cost(0, way) + cost(1, way);
            // On a tie, a phase that nobody wants yet is best offered through an inverter, which shares the cell.
            boolean cheaper = cost < bestCost || (cost == bestCost && way != NEITHER && wanted[way] == 0);
            if (lateness < bestLateness || (lateness == bestLateness && cheaper)) {
                best = way;
                bestLateness = lateness;
                bestCost = cost;
            }
        }
        return best;
    }

    private float lateness(int node, int phase, int way) {
        float arrival = phase == way ? pickedArrivals[1 - phase] + cover.inverterDelays[node] : pickedArrivals[phase];
        return wanted[phase] == 0 || arrival <= cover.required[2 * node + phase]
                ? 0
                : arrival - cover.required[2 * node + phase];
    }

    private float cost(int phase, int way) {
        if (wanted[phase] == 0) {
            return 0;
        }
        return phase != way
                ? pickedCosts[phase]
                : cover.inverterArea + (wanted[1 - phase] > 0 ? 0 : pickedCosts[1 - phase]);
    }

    private void settle(int node, int invertedPhase) {
        for (int phase = 0; phase < 2; phase++) {
            choices[2 * node + phase] = invertedPhase == phase ? Cover.INVERTER : picked[phase];
            cover.arrivals[2 * node + phase] = invertedPhase == phase
                    ? pickedArrivals[1 - phase] + cover.inverterDelays[node]
                    : pickedArrivals[phase];
        }
    }

    /** The area that an option would add to the cover. The count stops once it is past the limit. */
    private float addedArea(int option, float limit) {
        float area = options.area(option);
        for (int pin = 0; pin < 4 && area <= limit; pin++) {
            int literal = options.input(option, pin);
            if (references[literal] == 0) {
                if (choices[literal] == Cover.INVERTER && isAbsent(literal)) {
                    area += cover.inverterArea;
                    literal ^= 1;
                }
                if (choices[literal] >= 0 && isAbsent(literal)) {
                    area += addedArea(choices[literal], limit - area);
                }
            }
        }
        return area;
    }

    /** Whether a literal is neither in the cover nor already counted. It is counted from now on. */
    private boolean isAbsent(int literal) {
        boolean absent = references[literal] == 0 && visited[literal] != visit;
        visited[literal] = visit;
        return absent;
    }

    /** Adds or removes the references of a literal's cell, and of all that come or go with it. */
    private void referenceInputs(int literal, int change) {
        if (choices[literal] == Cover.INVERTER) {
            reference(literal ^ 1, change);
        }
        for (int pin = 0; choices[literal] >= 0 && pin < 4; pin++) {
            reference(options.input(choices[literal], pin), change);
        }
    }

    private void reference(int literal, int change) {
        references[literal] += change;
        if (references[literal] == (change > 0 ? 1 : 0)) {
            referenceInputs(literal, change);
        }
    }
}
