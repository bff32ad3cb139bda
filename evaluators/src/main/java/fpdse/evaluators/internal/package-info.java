/** Registers the built-in workloads, evaluators and cell library. */
@NullMarked
package fpdse.evaluators.internal;

import org.jspecify.annotations.NullMarked;
