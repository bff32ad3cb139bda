/** Integer multiplier cores. */
@NullMarked
package fpdse.components.multiplier;

import org.jspecify.annotations.NullMarked;
