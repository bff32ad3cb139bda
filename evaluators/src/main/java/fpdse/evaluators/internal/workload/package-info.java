/** The built-in workloads. */
@NullMarked
package fpdse.evaluators.internal.workload;

import org.jspecify.annotations.NullMarked;
