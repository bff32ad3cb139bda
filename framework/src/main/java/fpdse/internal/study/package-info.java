/** What a finished search says beyond its front: what each deciding choice costs, and how the references fare. */
@NullMarked
package fpdse.internal.study;

import org.jspecify.annotations.NullMarked;
