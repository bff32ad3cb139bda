/** Outside programs, and the folders that they run in. */
@NullMarked
package fpdse.internal.tool;

import org.jspecify.annotations.NullMarked;
