/** The command line. */
@NullMarked
package org.splitlink.cli;

import org.jspecify.annotations.NullMarked;
