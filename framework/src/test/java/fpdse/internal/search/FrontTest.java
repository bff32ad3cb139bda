package fpdse.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FrontTest {
    @Property(seed = "1", tries = 100)
    void holdsExactlyTheUndominatedAndKeepsTies(@ForAll long seed) {
        Random random = new Random(seed);
        List<Fitness> points = Stream.generate(() ->
                        Fitness.feasible(random.ints(3, 0, 7).asDoubleStream().toArray()))
                .limit(150)
                .toList();
        Front<Integer> front = new Front<>();
        IntStream.range(0, points.size()).forEach(i -> front.add(i, points.get(i)));
        List<Integer> expected = IntStream.range(0, points.size())
                .filter(i -> points.stream().noneMatch(other -> dominates(other, points.get(i))))
                .boxed()
                .toList();
        assertEquals(expected, front.items().stream().sorted().toList());
        assertEquals(expected.size(), front.size());
    }

    private static boolean dominates(Fitness a, Fitness b) {
        return !a.equals(b) && IntStream.range(0, 3).allMatch(i -> a.objective(i) <= b.objective(i));
    }

    @Test
    void hypervolumeIsTheDominatedShareOfTheLogBox() {
        Hypervolume volume = new Hypervolume(2);
        assertEquals(0, volume.step(2, List.of(Fitness.feasible(1, 100), Fitness.feasible(100, 1))));
        assertEquals(1, volume.step(3, List.of(Fitness.feasible(10, 10))));
        assertEquals(0.21 / 1.21, volume.steps().get(0).value(), 0.015);
        assertEquals(0.46 / 1.21, volume.steps().get(1).value(), 0.015);
        assertFalse(volume.stalled(1));
        assertEquals(2, volume.step(10, List.of()));
        assertTrue(volume.stalled(7));
    }
}
