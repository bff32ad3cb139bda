package fpdse.evaluators.internal.mapping.covering;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import fpdse.evaluators.internal.mapping.technology.Match;
import java.util.Arrays;

/**
 * The ways to make each literal with one cell that are worth a second look. Each has four inputs; those that its cell lacks are
 * literal 0, with no delay.
 */
final class Options {
    private final int[] firsts;
    private Match[] matches;
    private float[] areas;
    private int[] inputs;
    private float[] delays;
    private int count;

    Options(int literals) {
        firsts = new int[literals + 1];
        matches = new Match[3 * literals];
        areas = new float[matches.length];
        inputs = new int[4 * matches.length];
        delays = new float[inputs.length];
    }

    /** Adds one to the literal that is not yet {@linkplain #close closed}, and returns its number. */
    @CanIgnoreReturnValue
    int add(Match match, Cuts cuts, int cut, float loadDelay) {
        if (count == matches.length) {
            matches = Arrays.copyOf(matches, 2 * count);
            areas = Arrays.copyOf(areas, 2 * count);
            inputs = Arrays.copyOf(inputs, 8 * count);
            delays = Arrays.copyOf(delays, 8 * count);
        }
        matches[count] = match;
        areas[count] = match.area;
        for (int pin = 0; pin < match.literals.length; pin++) {
            inputs[4 * count + pin] = 2 * cuts.leaf(cut, match.literals[pin] >> 1) + (match.literals[pin] & 1);
            delays[4 * count + pin] = match.delays[pin] + loadDelay;
        }
        return count++;
    }

    /** Literals are closed in order, every one of them. */
    void close(int literal) {
        firsts[literal + 1] = count;
    }

    int first(int literal) {
        return firsts[literal];
    }

    int end(int literal) {
        return firsts[literal + 1];
    }

    Match match(int option) {
        return matches[option];
    }

    float area(int option) {
        return areas[option];
    }

    int input(int option, int pin) {
        return inputs[4 * option + pin];
    }

    float delay(int option, int pin) {
        return delays[4 * option + pin];
    }
}
