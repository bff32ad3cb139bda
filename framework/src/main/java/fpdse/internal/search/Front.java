package fpdse.internal.search;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The feasible items that nothing added so far dominates. Ties all stay, and cost no more to compare against than one. */
public final class Front<T> {
    private final List<Fitness> points = new ArrayList<>();
    private final Map<Fitness, List<T>> ties = new HashMap<>();
    private int size;

    /** Returns whether the item opened a new point of the front. */
    @CanIgnoreReturnValue
    public boolean add(T item, Fitness fitness) {
        if (!fitness.isFeasible()) {
            return false;
        }
        List<T> equal = ties.get(fitness);
        if (equal != null) {
            equal.add(item);
            size++;
            return false;
        }
        int kept = 0;
        for (int i = 0; i < points.size(); i++) {
            Fitness point = points.get(i);
            int order = fitness.compareTo(point);
            if (order < 0) {
                // Nothing was removed before this. Points that dominate often drift to the head, and end later scans
                // early.
                Collections.swap(points, i, i / 2);
                return false;
            }
            if (order == 0) {
                points.set(kept++, point);
            } else {
                size -= requireNonNull(ties.remove(point)).size();
            }
        }
        points.subList(kept, points.size()).clear();
        points.add(fitness);
        ties.put(fitness, new ArrayList<>(List.of(item)));
        size++;
        return true;
    }

    public int size() {
        return size;
    }

    /** The distinct points, in no useful order, but the same one for the same additions. */
    public List<Fitness> points() {
        return Collections.unmodifiableList(points);
    }

    public List<T> at(Fitness point) {
        return Collections.unmodifiableList(ties.getOrDefault(point, List.of()));
    }

    public List<T> items() {
        return points.stream().flatMap(point -> at(point).stream()).toList();
    }
}
