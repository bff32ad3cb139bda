/** Step 2: the graph is restructured, for delay or for area. */
@NullMarked
package fpdse.evaluators.internal.mapping.rewriting;

import org.jspecify.annotations.NullMarked;
