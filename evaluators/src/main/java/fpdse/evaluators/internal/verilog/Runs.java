package fpdse.evaluators.internal.verilog;

import com.google.common.primitives.ImmutableIntArray;
import fpdse.internal.words.LiveBits;
import fpdse.internal.words.Word;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Splits a row of literals into the pieces that Verilog can name: constants, slices of one word, and repeats of one bit. */
final class Runs {
    /** At least one literal. Either all are constants, or all are the same, or they follow one another in one word. */
    record Run(ImmutableIntArray literals) {
        int first() {
            return literals.get(0);
        }

        boolean isConstant() {
            return first() < 2;
        }

        boolean isRepeat() {
            return literals.length() > 1 && literals.get(1) == first();
        }
    }

    private final LiveBits live;

    /** By bit, its place among those of its word that are kept. */
    private final int[] places;

    Runs(LiveBits live) {
        this.live = live;
        places = new int[live.graph().size()];
        for (Word word : live.words()) {
            int[] literals = live.literals(word);
            IntStream.range(0, literals.length).forEach(place -> places[literals[place] >> 1] = place);
        }
    }

    int place(int literal) {
        return places[literal >> 1];
    }

    /** From the lowest. */
    List<Run> of(int[] literals) {
        List<Run> runs = new ArrayList<>();
        for (int from = 0, to = 1; from < literals.length; to++) {
            if (to == literals.length || !continues(literals, from, to)) {
                runs.add(new Run(ImmutableIntArray.copyOf(Arrays.copyOfRange(literals, from, to))));
                from = to;
            }
        }
        return runs;
    }

    private boolean continues(int[] literals, int from, int at) {
        int last = literals[at - 1];
        int next = literals[at];
        if (last < 2 || next < 2) {
            return last < 2 && next < 2;
        }
        boolean repeats = at - from > 1 ? literals[from + 1] == literals[from] : next == last;
        return repeats
                ? next == last
                : (next & 1) == (last & 1)
                        && live.graph().wordOf(next).equals(live.graph().wordOf(last))
                        && place(next) == place(last) + 1;
    }

    /** Whether a run reads all that is kept of its word. */
    boolean isWhole(Run run) {
        return (run.isRepeat() ? 1 : run.literals().length())
                == live.literals(live.graph().wordOf(run.first())).length;
    }
}
