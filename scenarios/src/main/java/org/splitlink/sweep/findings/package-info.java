/** What a sweep found: means over drops, paired differences, and the files, tables and plots that show them. */
@NullMarked
package org.splitlink.sweep.findings;

import org.jspecify.annotations.NullMarked;
