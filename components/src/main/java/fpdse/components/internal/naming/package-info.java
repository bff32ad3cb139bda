/** The names of values in the RTL. */
@NullMarked
package fpdse.components.internal.naming;

import org.jspecify.annotations.NullMarked;
