/** The choices for the adder slot. */
@NullMarked
package fpdse.components.internal.adder;

import org.jspecify.annotations.NullMarked;
