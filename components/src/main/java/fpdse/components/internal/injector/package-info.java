/** The few gates that send half of a HUB adder's ties down. */
@NullMarked
package fpdse.components.internal.injector;

import org.jspecify.annotations.NullMarked;
