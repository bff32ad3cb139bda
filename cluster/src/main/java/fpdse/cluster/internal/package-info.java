/** Evaluates designs on Apache Spark. */
@NullMarked
package fpdse.cluster.internal;

import org.jspecify.annotations.NullMarked;
