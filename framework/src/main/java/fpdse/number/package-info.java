/** Number formats and the exact arithmetic that says what a unit should have computed. Nothing here knows of gates. */
@NullMarked
package fpdse.number;

import org.jspecify.annotations.NullMarked;
