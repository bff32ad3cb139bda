/** The bit-sliced simulator, and the vectors that it runs on. */
@NullMarked
package fpdse.evaluators.internal.sim;

import org.jspecify.annotations.NullMarked;
