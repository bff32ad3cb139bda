/** What becomes of an idle core's inputs. */
@NullMarked
package fpdse.components.internal.isolation;

import org.jspecify.annotations.NullMarked;
