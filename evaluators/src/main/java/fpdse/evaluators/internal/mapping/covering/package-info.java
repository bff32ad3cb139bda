/** Step 3: the graph is covered with cells, first for delay and then for area. */
@NullMarked
package fpdse.evaluators.internal.mapping.covering;

import org.jspecify.annotations.NullMarked;
