/** Where users stand, and the gains and cluster angles that follow from it. */
@NullMarked
package org.splitlink.placement;

import org.jspecify.annotations.NullMarked;
