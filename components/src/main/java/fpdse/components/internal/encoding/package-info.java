/** The special words of each encoding. */
@NullMarked
package fpdse.components.internal.encoding;

import org.jspecify.annotations.NullMarked;
