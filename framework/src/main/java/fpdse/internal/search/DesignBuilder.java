package fpdse.internal.search;

import fpdse.internal.assembly.Structures;
import fpdse.internal.space.Design;
import java.util.List;
import java.util.Optional;

/** Builds designs for a search, which builds none on its own thread. Answers come in the order of the questions. */
public interface DesignBuilder {
    /** A design whose evolved structures are still open, and what fills them in. The filler may be called on any thread. */
    record Skeleton(Design design, Structures.Filler filler) {}

    /** The designs with their structures filled in, and fitted to their places. */
    List<Design> complete(List<Skeleton> skeletons);

    /** Empty for a design that cannot be built. */
    List<Optional<NetlistFacts>> preview(List<Design> designs);
}
