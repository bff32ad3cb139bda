package fpdse.components.internal.tree;

import fpdse.components.tree.Heap;
import fpdse.components.tree.Tree;
import fpdse.netlist.Wire;
import fpdse.plugin.Component;
import java.util.ArrayList;
import java.util.List;

/** A tree whose adders stand in stages, each of which brings every column down to some height. */
public abstract class StagedTree implements Tree {
    /** The multiplier paper's carry-save array. */
    @Component(name = "array", summary = "A one-sided chain of carry-save adders, a row at a time (the paper's)")
    public static final class Array extends StagedTree {
        @Override
        int nextHeight(int height) {
            return height - 1;
        }

        @Override
        boolean chains() {
            return true;
        }
    }

    /** Wallace's tree, with half adders only where a stage needs them. */
    @Component(name = "wallace", summary = "Every three bits of a column are added as soon as they can be")
    public static final class Wallace extends StagedTree {
        @Override
        int nextHeight(int height) {
            return height - height / 3;
        }

        @Override
        boolean isEager() {
            return true;
        }
    }

    /** Dadda's tree. */
    @Component(name = "dadda", summary = "Bits are added as late as the least depth allows")
    public static final class Dadda extends StagedTree {
        @Override
        int nextHeight(int height) {
            int next = 2;
            while (next * 3 / 2 < height) {
                next = next * 3 / 2;
            }
            return next;
        }
    }

    private StagedTree() {}

    /** The height that one stage brings a heap down to. */
    abstract int nextHeight(int height);

    /** Whether a stage uses full adders beyond those that its height calls for. */
    boolean isEager() {
        return false;
    }

    /** Whether a stage's outputs are the first that the next one takes, rather than the last. */
    boolean chains() {
        return false;
    }

    @Override
    public final Rows reduce(Heap heap) {
        List<List<Wire>> columns = heap.columns();
        for (int height = height(columns); height > 2; height = height(columns)) {
            stage(columns, nextHeight(height));
        }
        return Rows.of(columns);
    }

    private static int height(List<List<Wire>> columns) {
        return columns.stream().mapToInt(List::size).max().orElse(0);
    }

    private void stage(List<List<Wire>> columns, int height) {
        List<Wire> carries = new ArrayList<>();
        for (List<Wire> column : columns) {
            List<Wire> outputs = carries;
            carries = new ArrayList<>();
            while (column.size() >= 2) {
                int excess = column.size() + outputs.size() - height;
                boolean full = column.size() >= 3 && (excess >= 2 || isEager());
                if (!full && excess <= 0) {
                    break;
                }
                outputs.add(Counters.take(column, full, carries));
            }
            column.addAll(chains() ? 0 : column.size(), outputs);
        }
    }
}
