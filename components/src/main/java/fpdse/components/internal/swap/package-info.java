/** When a HUB adder swaps its operands. */
@NullMarked
package fpdse.components.internal.swap;

import org.jspecify.annotations.NullMarked;
