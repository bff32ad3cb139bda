/** The HUB units, after Villalba, Hormigo and González-Navarro, "Unbiased Rounding for HUB Floating-point Addition". */
@NullMarked
package fpdse.components.internal.hub;

import org.jspecify.annotations.NullMarked;
