/** What a run leaves behind: its folder, its result files and the summary on the screen. */
@NullMarked
package org.splitlink.report.files;

import org.jspecify.annotations.NullMarked;
