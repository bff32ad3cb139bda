/** Guesses a space for a user's module, from its ports and from trying it. */
@NullMarked
package fpdse.cli.internal.module;

import org.jspecify.annotations.NullMarked;
