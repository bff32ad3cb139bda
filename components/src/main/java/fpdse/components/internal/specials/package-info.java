/** Which HUB words are special. */
@NullMarked
package fpdse.components.internal.specials;

import org.jspecify.annotations.NullMarked;
