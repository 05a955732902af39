/** Why a decode failed: what its frame carried, and what it would have carried under other conditions. */
@NullMarked
package org.splitlink.measure.failure;

import org.jspecify.annotations.NullMarked;
