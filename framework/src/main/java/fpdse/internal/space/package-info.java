/** Space files, and the designs that a space holds. */
@NullMarked
package fpdse.internal.space;

import org.jspecify.annotations.NullMarked;
