/** The readers of format 1, whose fields go by position. They are frozen: users' stored work depends on them. */
@NullMarked
package org.splitlink.store.format1;

import org.jspecify.annotations.NullMarked;
