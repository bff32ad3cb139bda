/** The experiments of the two papers, run on the netlists. */
@NullMarked
package fpdse.cli.internal.papers;

import org.jspecify.annotations.NullMarked;
