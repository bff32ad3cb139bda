/** The command line. Its commands and flags are the contract; none of these classes is. */
@NullMarked
package fpdse.cli.internal;

import org.jspecify.annotations.NullMarked;
