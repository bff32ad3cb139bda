/** What follows from a unit's word operations: which bits matter, their stages, and gates that compute the same. */
@NullMarked
package fpdse.evaluators.internal.words;

import org.jspecify.annotations.NullMarked;
