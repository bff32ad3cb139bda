/** Leading-zero detectors. */
@NullMarked
package fpdse.components.detector;

import org.jspecify.annotations.NullMarked;
