package fpdse.internal.study;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.ImmutableMap;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InfluenceTest {
    /** The figure is 0 only where two choices meet. A third has a value of its own for almost every design, and a fourth a slight effect. */
    @Test
    void findsTheChoicesThatDecideAndNoOthers() {
        Random random = new Random(5);
        Map<String, List<Integer>> choices = new LinkedHashMap<>();
        ImmutableMap.of("many", 300, "slight", 4, "partner", 2, "main", 3)
                .forEach((name, values) ->
                        choices.put(name, random.ints(600, 0, values).boxed().toList()));
        double[] figures = IntStream.range(0, 600)
                .mapToDouble(row -> choices.get("main").get(row) == 0
                                && choices.get("partner").get(row) == 0
                        ? 0
                        : Math.pow(8, choices.get("main").get(row))
                                * (1 + 0.01 * choices.get("slight").get(row)))
                .toArray();
        Influence influence = new Influence(figures);
        assertEquals(List.of("main"), influence.deciding(choices, 3));
        assertEquals(0, influence.of(choices.get("many")), 0.15);
        figures = Arrays.stream(figures).map(value -> value == 0 ? 0.01 : value).toArray();
        assertEquals(List.of("main", "partner"), new Influence(figures).deciding(choices, 16));
    }
}
