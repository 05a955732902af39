/** Failures that are the user's to mend. */
@NullMarked
package org.splitlink.formats.failure;

import org.jspecify.annotations.NullMarked;
