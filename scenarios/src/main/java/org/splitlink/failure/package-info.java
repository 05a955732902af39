/** Failures that are the user's to mend. */
@NullMarked
package org.splitlink.failure;

import org.jspecify.annotations.NullMarked;
