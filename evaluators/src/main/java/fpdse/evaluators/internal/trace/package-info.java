/** Reads users' own operands from CSV files, as programs and spreadsheets save them. */
@NullMarked
package fpdse.evaluators.internal.trace;

import org.jspecify.annotations.NullMarked;
