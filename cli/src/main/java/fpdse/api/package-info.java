/** Runs a search from Java. */
@NullMarked
package fpdse.api;

import org.jspecify.annotations.NullMarked;
