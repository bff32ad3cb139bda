/** Gates for word operations. */
@NullMarked
package fpdse.internal.lowering;

import org.jspecify.annotations.NullMarked;
