/** The choices for the shifter slot, and the logic that goes round any shifter. */
@NullMarked
package fpdse.components.internal.shifter;

import org.jspecify.annotations.NullMarked;
