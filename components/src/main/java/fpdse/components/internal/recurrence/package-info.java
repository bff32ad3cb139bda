/** The built-in recurrences, after Ercegovac and Lang, "Division and Square Root", 1994. */
@NullMarked
package fpdse.components.internal.recurrence;

import org.jspecify.annotations.NullMarked;
