/** Dense double-precision linear algebra for set-up, real where it can be and complex where it must. */
@NullMarked
package org.splitlink.math.algebra;

import org.jspecify.annotations.NullMarked;
