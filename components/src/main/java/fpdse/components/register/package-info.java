/** The slot for an accumulator's running sum. */
@NullMarked
package fpdse.components.register;

import org.jspecify.annotations.NullMarked;
