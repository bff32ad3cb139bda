/** Where an IEEE unit's rounding mode comes from. */
@NullMarked
package fpdse.components.internal.rounding;

import org.jspecify.annotations.NullMarked;
