/** How a HUB adder deals with a difference that could be negative. */
@NullMarked
package fpdse.components.internal.ordering;

import org.jspecify.annotations.NullMarked;
