package fpdse.internal.study;

import fpdse.internal.assembly.Evaluation;
import fpdse.internal.space.Design;
import java.util.Collection;
import java.util.Map;

/** Where a study gets its figures from. Each is a full evaluation of a design, as in the search. */
public interface Measurements {

    /** The findings by id. */
    Map<String, Evaluation> of(Collection<Design> designs);
}
