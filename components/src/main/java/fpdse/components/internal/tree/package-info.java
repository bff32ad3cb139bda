/** The built-in reduction trees. */
@NullMarked
package fpdse.components.internal.tree;

import org.jspecify.annotations.NullMarked;
