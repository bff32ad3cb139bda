/** Registers the built-in units and components. */
@NullMarked
package fpdse.components.internal;

import org.jspecify.annotations.NullMarked;
