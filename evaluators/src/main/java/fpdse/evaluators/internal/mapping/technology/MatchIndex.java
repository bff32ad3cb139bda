package fpdse.evaluators.internal.mapping.technology;

import fpdse.evaluators.internal.liberty.Truth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A library's cells, by every function that each can compute from signals and their complements. */
public final class MatchIndex {
    private static final Match[] NONE = {};
    private static final int XOR = Truth.input(0) ^ Truth.input(1);

    /**
     * A cover has one delay for both edges of a pin. Where an edge passes as it is, the slower one counts: a four-input OR falls five
     * times as slowly as it rises. Inverting gates alternate their edges, so only this share of the slower one's excess counts there.
     */
    private static final float INVERTING_SKEW = 0.3f;

    private final Match[][] matches = new Match[Truth.TRUE + 1][];
    private final double load;

    /** The driver is the one that a pin's load is taken to slow. */
    MatchIndex(List<Drive> drives, Drive driver, Environment environment) {
        load = 2 * environment.sinkLoad();
        Arrays.fill(matches, NONE);
        for (Drive drive : drives) {
            float[] delays = new float[Truth.MAX_INPUTS];
            for (int pin = 0; pin < drive.loads.length; pin++) {
                delays[pin] = drive.delay(pin, 0)
                        + (drive.inverts(pin) ? INVERTING_SKEW : 1) * drive.skew(pin, load)
                        + driver.resistance * (float) (drive.loads[pin] - environment.sinkLoad());
            }
            assign(drive, delays, new int[drive.loads.length], 0, 0);
        }
    }

    /** Tries every literal on each pin in turn. A signal may go to two pins in its two phases, as a multiplexer's select does. */
    private void assign(Drive drive, float[] delays, int[] literals, int pin, int used) {
        if (pin < literals.length) {
            for (int literal = 0; literal < 2 * literals.length; literal++) {
                if (((used >> literal) & 1) == 0) {
                    literals[pin] = literal;
                    assign(drive, delays, literals, pin + 1, used | (1 << literal));
                }
            }
            return;
        }
        int leaves = (used | (used >> 1)) & 0x55;
        int count = Integer.bitCount(leaves);
        if (count > 1 && leaves == (0x55 & ((1 << (2 * count)) - 1))) {
            int truth = apply(drive.cell.output().truth(), literals, literals.length - 1);
            if (needsAll(truth, used, count)) {
                offer(truth, new Match(drive, literals.clone(), delays));
            }
        }
    }

    /** A cell's function of these literals, by Shannon's expansion on its pins from the last. */
    private static int apply(int truth, int[] literals, int pin) {
        if (pin < 0 || truth == 0 || truth == Truth.TRUE) {
            return -(truth & 1) & Truth.TRUE;
        }
        int signal = Truth.input(literals[pin] >> 1) ^ (-(literals[pin] & 1) & Truth.TRUE);
        return (signal & apply(Truth.cofactor(truth, pin, true), literals, pin - 1))
                | (~signal & apply(Truth.cofactor(truth, pin, false), literals, pin - 1));
    }

    /** Whether the function depends on each leaf, and both ways on one that comes in both phases. */
    private static boolean needsAll(int truth, int used, int leaves) {
        for (int leaf = 0; leaf < leaves; leaf++) {
            int high = Truth.cofactor(truth, leaf, true);
            int low = Truth.cofactor(truth, leaf, false);
            if (high == low || (((used >> (2 * leaf)) & 3) == 3 && ((high & ~low) == 0 || (low & ~high) == 0))) {
                return false;
            }
        }
        return true;
    }

    /** Keeps the matches that no other beats in area and in speed with the same literals or fewer. */
    private void offer(int truth, Match match) {
        List<Match> kept = new ArrayList<>();
        for (Match other : matches[truth]) {
            if (beats(other, match)) {
                return;
            }
            if (!beats(match, other)) {
                kept.add(other);
            }
        }
        kept.add(match);
        matches[truth] = kept.toArray(NONE);
    }

    private boolean beats(Match first, Match second) {
        return (first.needs & ~second.needs) == 0
                && first.area <= second.area
                && first.slowness(load) / first.literals.length <= second.slowness(load) / second.literals.length;
    }

    public Match[] of(int truth) {
        return matches[truth];
    }

    public boolean hasEitherPhase(int truth) {
        return matches[truth].length + matches[truth ^ Truth.TRUE].length > 0;
    }

    public boolean hasXor() {
        return Stream.of(XOR, XOR ^ Truth.TRUE)
                .flatMap(truth -> Stream.of(matches[truth]))
                .anyMatch(match -> match.literals.length == 2);
    }

    /** The area of the smallest cell for a function, give or take inverters. */
    double smallest(int truth) {
        return Stream.of(truth, truth ^ Truth.TRUE)
                .flatMap(phase -> Stream.of(matches[phase]))
                .filter(match -> Integer.bitCount(match.needs & (match.needs >> 1) & 0x55) == 0)
                .mapToDouble(match -> match.area)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    Stream<Drive> drives() {
        return Stream.of(matches).flatMap(Stream::of).map(match -> match.drive);
    }
}
