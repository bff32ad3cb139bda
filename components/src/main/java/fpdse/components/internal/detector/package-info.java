/** The choices for the detector slot. */
@NullMarked
package fpdse.components.internal.detector;

import org.jspecify.annotations.NullMarked;
