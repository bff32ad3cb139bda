package fpdse.evaluators.internal.mapping;

import fpdse.netlist.Netlist;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Chooses a cell for each literal in use, in three passes: the fastest cover; then, within that delay plus some slack, the
 * least area flow; then the least exact area, node by node. Loads are not known yet, so each pin has one typical delay.
 */
final class Cover {
    /** The literal is made by an inverter from its complement. */
    static final int INVERTER = -1;

    /** The literal is an input, a constant or an adder cell's output. */
    static final int GIVEN = -2;

    private static final int NONE = -3;
    private static final float SLACK = 1.1f;
    private static final float NEVER = 1e30f;

    private enum Goal {
        DELAY,
        FLOW,
        AREA
    }

    final Options options;

    /** By literal: an option's number, or one of the constants above. */
    final int[] choice;

    final int[] references;
    final float[] required;

    /** By carry node: 1 if its full adder works on the complements of its inputs, which it may since it is self-dual. */
    final int[] flipped;

    private final Technology technology;
    private final SubjectGraph subject;
    private final Netlist netlist;
    private final float inverterArea;
    private final float[] arrival;
    private final float[] flow;
    private final float[] expectedUses;
    private final int[] visited;
    private int visit;

    /** What {@link #pick} found, by phase. */
    private final int[] picked = new int[2];

    private final float[] pickedCost = new float[2];
    private final float[] pickedArrival = new float[2];

    Cover(Technology technology, SubjectGraph subject, Cuts cuts) {
        this.technology = technology;
        this.subject = subject;
        netlist = subject.netlist;
        options = new Options(technology, subject, cuts);
        inverterArea = (float) technology.environment().inverter().area();
        int literals = 2 * netlist.size();
        choice = new int[literals];
        references = new int[literals];
        required = new float[literals];
        arrival = new float[literals];
        flow = new float[literals];
        visited = new int[literals];
        flipped = new int[netlist.size()];
        expectedUses = new float[netlist.size()];
        for (int node = 1; node < netlist.size(); node++) {
            for (int pin = 0; pin < netlist.gate(node).arity(); pin++) {
                expectedUses[netlist.fanin(node, pin) >> 1]++;
            }
        }
        choice[0] = GIVEN;
        choice[1] = GIVEN;
        pass(Goal.DELAY);
        float deadline = 0;
        for (int literal : outputs()) {
            deadline = Math.max(deadline, SLACK * arrival[literal]);
        }
        for (Goal goal : List.of(Goal.FLOW, Goal.AREA)) {
            walkBack(deadline);
            pass(goal);
        }
        walkBack(deadline);
    }

    private int[] outputs() {
        return netlist.outputs().stream()
                .flatMapToInt(port -> IntStream.range(0, port.width()).map(port::literal))
                .toArray();
    }

    private void pass(Goal goal) {
        for (int node = 1; node < netlist.size(); node++) {
            if (!subject.isLogic(node)) {
                give(node, goal);
            } else if (goal != Goal.AREA) {
                chooseByEstimate(node, goal);
            } else if (references[2 * node] + references[2 * node + 1] > 0) {
                chooseByArea(node);
            } else {
                time(node);
            }
        }
    }

    AdderCell adder(int carry) {
        return (netlist.gate(carry).arity() == 3 ? technology.fullAdder : technology.halfAdder).orElseThrow();
    }

    int adderInput(int carry, int pin) {
        return netlist.fanin(carry, pin) ^ flipped[carry];
    }

    /** The phase in which an input or an adder cell delivers its node. */
    int given(int node) {
        if (subject.partner[node] == 0) {
            return 2 * node;
        }
        int carry = subject.isCarry(node) ? node : subject.partner[node];
        int phase = (node == carry ? adder(carry).carryInverted() : adder(carry).sumInverted()) ? 1 : 0;
        for (int pin = 0; node != carry && pin < netlist.gate(carry).arity(); pin++) {
            phase ^= adderInput(carry, pin) & 1;
        }
        return 2 * node + (phase ^ (node == carry ? flipped[carry] : 0));
    }

    private void give(int node, Goal goal) {
        float time = 0;
        if (subject.partner[node] != 0) {
            int carry = subject.isCarry(node) ? node : subject.partner[node];
            int arity = netlist.gate(carry).arity();
            float saving = 0;
            for (int pin = 0; pin < arity; pin++) {
                saving += flow[netlist.fanin(carry, pin)] - flow[netlist.fanin(carry, pin) ^ 1];
            }
            if (goal == Goal.DELAY && arity == 3) {
                flipped[carry] = saving > 0 ? 1 : 0;
            }
            for (int pin = 0; pin < arity; pin++) {
                time = Math.max(
                        time, arrival[adderInput(carry, pin)] + adder(carry).delay());
            }
        }
        int literal = given(node);
        choice[literal] = GIVEN;
        choice[literal ^ 1] = INVERTER;
        arrival[literal] = time;
        arrival[literal ^ 1] = time + technology.inverterDelay;
        flow[literal] = 0;
        flow[literal ^ 1] = inverterArea / Math.max(1, subject.partner[node] != 0 ? 1 : expectedUses[node]);
    }

    /** The cheapest option that is in time, or the fastest if none is. */
    private void pick(int literal, float deadline, Goal goal) {
        int best = NONE;
        float bestCost = NEVER;
        float bestArrival = NEVER;
        for (int option = options.first[literal]; option < options.first[literal + 1]; option++) {
            float time = arrivalOf(option);
            if (time > deadline && time > bestArrival) {
                continue;
            }
            float cost =
                    goal == Goal.AREA ? newArea(option, bestArrival > deadline ? NEVER : bestCost) : flowOf(option);
            if (bestArrival > deadline
                    ? time < bestArrival || cost < bestCost
                    : cost < bestCost || (cost == bestCost && time < bestArrival)) {
                best = option;
                bestCost = cost;
                bestArrival = time;
            }
        }
        picked[literal & 1] = best;
        pickedCost[literal & 1] = bestCost;
        pickedArrival[literal & 1] = bestArrival;
    }

    private float arrivalOf(int option) {
        float time = 0;
        for (int at = 4 * option; at < 4 * option + 4; at++) {
            float through = arrival[options.inputs[at]] + options.delays[at];
            time = through > time ? through : time;
        }
        return time;
    }

    private float flowOf(int option) {
        int[] inputs = options.inputs;
        return options.areas[option]
                + flow[inputs[4 * option]]
                + flow[inputs[4 * option + 1]]
                + flow[inputs[4 * option + 2]]
                + flow[inputs[4 * option + 3]];
    }

    private void chooseByEstimate(int node, Goal goal) {
        for (int phase = 0; phase < 2; phase++) {
            pick(2 * node + phase, goal == Goal.DELAY ? -1 : required[2 * node + phase], goal);
        }
        int inverted = -1;
        for (int phase = 0; phase < 2 && inverted < 0; phase++) {
            float time = pickedArrival[1 - phase] + technology.inverterDelay;
            float deadline = goal == Goal.DELAY ? -1 : required[2 * node + phase];
            boolean better = pickedArrival[phase] > deadline
                    ? time < pickedArrival[phase]
                    : time <= deadline && pickedCost[1 - phase] + inverterArea < pickedCost[phase];
            inverted = better || picked[phase] == NONE ? phase : -1;
        }
        settle(node, inverted);
        for (int phase = 0; phase < 2; phase++) {
            flow[2 * node + phase] = (phase == inverted ? pickedCost[1 - phase] + inverterArea : pickedCost[phase])
                    / Math.max(1, expectedUses[node]);
        }
    }

    private void chooseByArea(int node) {
        int[] wanted = {references[2 * node], references[2 * node + 1]};
        for (int phase = 0; phase < 2; phase++) {
            if (references[2 * node + phase] > 0) {
                if (choice[2 * node + phase] == INVERTER) {
                    wanted[1 - phase]--;
                } else {
                    referenceInputs(2 * node + phase, -1);
                }
            }
        }
        float[] deadlines = {required[2 * node], required[2 * node + 1]};
        pick(2 * node, deadlines[0], Goal.AREA);
        pick(2 * node + 1, deadlines[1], Goal.AREA);
        // Of the three ways to make both phases, the least late wins, and then the smallest.
        int inverted = -1;
        float bestLateness = NEVER;
        float bestCost = NEVER;
        for (int way = -1; way < 2; way++) {
            if ((way != 0 && picked[0] == NONE) || (way != 1 && picked[1] == NONE)) {
                continue;
            }
            float lateness = 0;
            float cost = 0;
            for (int phase = 0; phase < 2; phase++) {
                if (wanted[phase] > 0) {
                    lateness = Math.max(
                            lateness,
                            (phase == way ? pickedArrival[1 - phase] + technology.inverterDelay : pickedArrival[phase])
                                    - deadlines[phase]);
                    cost += phase != way
                            ? pickedCost[phase]
                            : wanted[1 - phase] > 0 ? inverterArea : inverterArea + pickedCost[1 - phase];
                }
            }
            // On a tie, a phase that nobody wants yet is best offered through an inverter, which shares the cell.
            if (lateness < bestLateness
                    || (lateness == bestLateness
                            && (cost < bestCost || (cost == bestCost && way >= 0 && wanted[way] == 0)))) {
                inverted = way;
                bestLateness = lateness;
                bestCost = cost;
            }
        }
        settle(node, inverted);
        for (int phase = 0; phase < 2; phase++) {
            references[2 * node + phase] = wanted[phase] + (inverted == 1 - phase && wanted[1 - phase] > 0 ? 1 : 0);
            if (references[2 * node + phase] > 0 && phase != inverted) {
                referenceInputs(2 * node + phase, 1);
            }
        }
    }

    private void settle(int node, int invertedPhase) {
        choice[2 * node] = invertedPhase == 0 ? INVERTER : picked[0];
        choice[2 * node + 1] = invertedPhase == 1 ? INVERTER : picked[1];
        time(node);
    }

    private void time(int node) {
        int direct = choice[2 * node] == INVERTER ? 2 * node + 1 : 2 * node;
        arrival[direct] = arrivalOf(choice[direct]);
        arrival[direct ^ 1] = choice[direct ^ 1] == INVERTER
                ? arrival[direct] + technology.inverterDelay
                : arrivalOf(choice[direct ^ 1]);
    }

    /** The area that an option would add to the cover. The count stops once it is past the limit. */
    private float newArea(int option, float limit) {
        visit++;
        return addedBy(option, limit);
    }

    private float addedBy(int option, float limit) {
        float area = options.areas[option];
        for (int at = 4 * option; at < 4 * option + 4 && area <= limit; at++) {
            int literal = options.inputs[at];
            if (choice[literal] == INVERTER && isAbsent(literal)) {
                area += inverterArea;
                literal ^= 1;
            }
            if (choice[literal] >= 0 && isAbsent(literal)) {
                area += addedBy(choice[literal], limit - area);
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
        if (choice[literal] == INVERTER) {
            reference(literal ^ 1, change);
        }
        for (int pin = 0; choice[literal] >= 0 && pin < 4; pin++) {
            reference(options.inputs[4 * choice[literal] + pin], change);
        }
    }

    private void reference(int literal, int change) {
        references[literal] += change;
        if (references[literal] == (change > 0 ? 1 : 0)) {
            referenceInputs(literal, change);
        }
    }

    /** Counts the uses of each literal in the present cover, and works out by when each is needed. */
    private void walkBack(float deadline) {
        Arrays.fill(references, 0);
        Arrays.fill(required, NEVER / 2);
        for (int literal : outputs()) {
            need(literal, deadline);
        }
        for (int node = netlist.size() - 1; node > 0; node--) {
            int uses = references[2 * node] + references[2 * node + 1];
            expectedUses[node] = (expectedUses[node] + 2 * Math.max(1, uses)) / 3;
            for (int literal = 2 * node; literal < 2 * node + 2; literal++) {
                if (references[literal] > 0 && choice[literal] == INVERTER) {
                    need(literal ^ 1, required[literal] - technology.inverterDelay);
                }
            }
            for (int literal = 2 * node; literal < 2 * node + 2; literal++) {
                for (int pin = 0; references[literal] > 0 && choice[literal] >= 0 && pin < 4; pin++) {
                    need(
                            options.inputs[4 * choice[literal] + pin],
                            required[literal] - options.delays[4 * choice[literal] + pin]);
                }
            }
            if (subject.partner[node] > node) {
                int carry = subject.isCarry(node) ? node : subject.partner[node];
                for (int pin = 0; pin < netlist.gate(carry).arity(); pin++) {
                    need(adderInput(carry, pin), adderRequired(carry));
                }
            }
        }
    }

    /** By when an adder cell needs its inputs. */
    float adderRequired(int carry) {
        return Math.min(required[given(carry)], required[given(subject.partner[carry])])
                - adder(carry).delay();
    }

    private void need(int literal, float time) {
        references[literal]++;
        // The margin keeps rounding from making the present choice look late.
        required[literal] =
                Math.min(required[literal], time + 1e-5f * technology.inverterDelay + 1e-6f * Math.abs(time));
    }
}
