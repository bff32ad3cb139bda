/** Heaps of bits, and the trees of adders that reduce them. */
@NullMarked
package fpdse.components.tree;

import org.jspecify.annotations.NullMarked;
