/** What code that knows only the built-in operations meets in a unit with another operator. */
@NullMarked
package fpdse.number.internal;

import org.jspecify.annotations.NullMarked;
