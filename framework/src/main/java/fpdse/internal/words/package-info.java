/** The word operations of a circuit, recorded beside its gates. */
@NullMarked
package fpdse.internal.words;

import org.jspecify.annotations.NullMarked;
