package fpdse.components.internal.adder;

import fpdse.plugin.Component;

/** The named prefix adders. */
public final class TextbookAdders {
    private TextbookAdders() {}

    /** Brent and Kung's tree. */
    @Component(name = "brent-kung", summary = "Prefix tree with the fewest nodes and about twice the least depth")
    public static final class BrentKung extends PrefixAdder {
        @Override
        PrefixGraph graph(int width) {
            return sparse(width, width, false);
        }
    }

    /** Sklansky's tree. */
    @Component(name = "sklansky", summary = "Prefix tree of the least depth, with few nodes and high fan-out")
    public static final class Sklansky extends PrefixAdder {
        @Override
        PrefixGraph graph(int width) {
            return sparse(width, 1, false);
        }
    }

    /** Han and Carlson's tree. */
    @Component(name = "han-carlson", summary = "Kogge-Stone on every other column: half the nodes for one more level")
    public static final class HanCarlson extends PrefixAdder {
        @Override
        PrefixGraph graph(int width) {
            return sparse(width, 2, true);
        }
    }

    /** Kogge and Stone's tree. */
    @Component(name = "kogge-stone", summary = "Prefix tree of the least depth and fan-out, with the most nodes")
    public static final class KoggeStone extends PrefixAdder {
        @Override
        PrefixGraph graph(int width) {
            return sparse(width, 1, true);
        }
    }

    /**
     * A Brent-Kung tree within groups of {@code sparsity} columns, and between the groups' last columns a Kogge-Stone
     * tree if {@code dense}, or else a Sklansky tree.
     */
    static PrefixGraph sparse(int width, int sparsity, boolean dense) {
        PrefixGraph graph = new PrefixGraph(width);
        for (int column = 0; column < width; column++) {
            for (int span = 2; span <= column; span *= 2) {
                if ((column + 1) % span == 0 || (dense && (column + 1) % sparsity == 0)) {
                    graph.add(column, column + 1 - span);
                } else if ((column + 1) % sparsity == 0) {
                    graph.add(column, column & -span);
                }
            }
        }
        return graph.legalised();
    }
}
