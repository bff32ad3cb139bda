package fpdse.internal.lowering;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.primitives.ImmutableIntArray;
import fpdse.internal.words.LiveBits;
import fpdse.internal.words.Word;
import fpdse.internal.words.WordRules;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gathers chains of additions, subtractions and products into single sums, as a synthesis tool does. So a + b + carry takes one
 * adder, and a × b + c one tree. Everything here is in literals.
 */
final class SumTerms {
    /** Rows that are as wide as the sum, and the two factors of each product. */
    record Terms(List<int[]> rows, List<List<int[]>> products) {}

    private final LiveBits live;

    /** By word, the operands and outputs that read any of its bits. */
    private final Multiset<Word> readers = HashMultiset.create();

    private final Map<Word, Terms> sums = new HashMap<>();

    SumTerms(LiveBits live) {
        this.live = live;
        Stream.concat(
                        live.words().stream().flatMap(word -> live.operands(word).stream()),
                        live.graph().outputs().values().stream().map(ImmutableIntArray::toArray))
                .forEach(operand -> IntStream.of(operand)
                        .filter(literal -> literal >= 2)
                        .mapToObj(live.graph()::wordOf)
                        .distinct()
                        .forEach(readers::add));
        live.words().stream().filter(word -> word.kind().isModular()).forEach(word -> sums.put(word, gather(word)));
    }

    /** Empty for a word that is no sum, or is part of a larger one. */
    Optional<Terms> of(Word word) {
        return Optional.ofNullable(sums.get(word));
    }

    private Terms gather(Word word) {
        int width = live.literals(word).length;
        List<int[]> operands = live.operands(word);
        Terms terms = new Terms(new ArrayList<>(), new ArrayList<>());
        switch (word.kind()) {
            case PRODUCT -> terms.products().add(operands);
            case DIFFERENCE -> {
                add(operands.get(0), terms);
                terms.rows()
                        .add(IntStream.of(operands.get(1))
                                .map(literal -> literal ^ 1)
                                .toArray());
                terms.rows().add(Arrays.copyOf(new int[] {1}, width));
            }
            default -> operands.forEach(operand -> add(operand, terms));
        }
        return terms;
    }

    /** An operand that is all of a sum which nothing else reads gives way to that sum's terms. */
    private void add(int[] operand, Terms terms) {
        Word inner = operand[0] < 2 ? null : live.graph().wordOf(operand[0]);
        Terms own = inner == null ? null : sums.get(inner);
        if (inner == null
                || own == null
                || readers.count(inner) > 1
                || !Arrays.equals(operand, Arrays.copyOf(live.literals(inner), operand.length))
                || (live.literals(inner).length < operand.length
                        && largest(own).bitLength() > live.literals(inner).length)) {
            terms.rows().add(operand);
            return;
        }
        sums.remove(inner);
        own.rows().forEach(row -> terms.rows().add(Arrays.copyOf(row, operand.length)));
        terms.products().addAll(own.products());
    }

    static boolean isOneBit(int[] row) {
        return IntStream.of(row).skip(1).allMatch(literal -> literal == 0);
    }

    private static BigInteger largest(Terms terms) {
        return Stream.concat(
                        terms.rows().stream().map(SumTerms::largest),
                        terms.products().stream()
                                .map(factors -> largest(factors.get(0)).multiply(largest(factors.get(1)))))
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    private static BigInteger largest(int[] literals) {
        return WordRules.value(
                IntStream.of(literals).map(literal -> Math.min(literal, 1)).toArray());
    }
}
