/** Step 4: cells are sized and nets buffered, by the worth of each arc's delay and by the library's rules. */
@NullMarked
package fpdse.evaluators.internal.mapping.sizing;

import org.jspecify.annotations.NullMarked;
