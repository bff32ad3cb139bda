/** Whether an IEEE unit handles subnormal numbers. */
@NullMarked
package fpdse.components.internal.subnormals;

import org.jspecify.annotations.NullMarked;
