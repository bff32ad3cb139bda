/** The built-in squarer cores. */
@NullMarked
package fpdse.components.internal.squarer;

import org.jspecify.annotations.NullMarked;
