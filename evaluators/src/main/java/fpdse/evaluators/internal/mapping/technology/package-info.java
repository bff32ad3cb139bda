/** A library made ready for mapping, and the conditions that its cells are timed under. */
@NullMarked
package fpdse.evaluators.internal.mapping.technology;

import org.jspecify.annotations.NullMarked;
