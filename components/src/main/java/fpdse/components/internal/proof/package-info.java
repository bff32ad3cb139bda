/** Proves the adders, shifters, detectors, cores and trees of a design equal to their word operations. */
@NullMarked
package fpdse.components.internal.proof;

import org.jspecify.annotations.NullMarked;
