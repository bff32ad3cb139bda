/** The strategies that choose designs, and the archive of what they found. */
@NullMarked
package fpdse.internal.search;

import org.jspecify.annotations.NullMarked;
