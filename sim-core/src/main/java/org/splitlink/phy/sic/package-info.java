/** Successive interference cancellation of the common stream. */
@NullMarked
package org.splitlink.phy.sic;

import org.jspecify.annotations.NullMarked;
