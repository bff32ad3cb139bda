/** Variable shifters. */
@NullMarked
package fpdse.components.shifter;

import org.jspecify.annotations.NullMarked;
