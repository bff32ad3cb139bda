/** How a user's module departs from the arithmetic of its format. */
@NullMarked
package fpdse.evaluators.internal.departures;

import org.jspecify.annotations.NullMarked;
