/** Conversions between IEEE, small, HUB and integer formats. */
@NullMarked
package fpdse.components.internal.conversion;

import org.jspecify.annotations.NullMarked;
