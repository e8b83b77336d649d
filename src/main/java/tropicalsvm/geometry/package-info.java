/**
 * Max-plus geometry in the tropical projective torus, where adding one constant to all coordinates
 * leaves a point as it is: sections 2 to 4 of Tang, Wang and Yoshida, arXiv 2003.00677. For
 * min-plus, negate the points.
 */
@NullMarked
package tropicalsvm.geometry;

import org.jspecify.annotations.NullMarked;
