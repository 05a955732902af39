/** Plots, and the offline pages that show them. */
@NullMarked
package org.splitlink.report;

import org.jspecify.annotations.NullMarked;
