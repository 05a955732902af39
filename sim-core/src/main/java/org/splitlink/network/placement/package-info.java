/** Where users stand, and the gains and cluster angles that follow from it. */
@NullMarked
package org.splitlink.network.placement;

import org.jspecify.annotations.NullMarked;
