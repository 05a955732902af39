/** Running a study: its jobs, the threads that take them, and the journal that keeps what they found. */
@NullMarked
package org.splitlink.sweep;

import org.jspecify.annotations.NullMarked;
