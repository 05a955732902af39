/** What a run keeps in its folder while it goes: the checkpoint and the trace. */
@NullMarked
package org.splitlink.run;

import org.jspecify.annotations.NullMarked;
