/** The built-in multiplier cores. */
@NullMarked
package fpdse.components.internal.multiplier;

import org.jspecify.annotations.NullMarked;
