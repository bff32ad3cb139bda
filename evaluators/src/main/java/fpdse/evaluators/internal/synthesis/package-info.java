/** Puts designs through Yosys and OpenSTA. */
@NullMarked
package fpdse.evaluators.internal.synthesis;

import org.jspecify.annotations.NullMarked;
