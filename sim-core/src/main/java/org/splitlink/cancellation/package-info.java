/** Successive interference cancellation of the common stream. */
@NullMarked
package org.splitlink.cancellation;

import org.jspecify.annotations.NullMarked;
