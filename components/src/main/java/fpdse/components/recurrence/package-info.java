/** The slot {@code recurrence}: how the digits of a quotient or a root are found. */
@NullMarked
package fpdse.components.recurrence;

import org.jspecify.annotations.NullMarked;
