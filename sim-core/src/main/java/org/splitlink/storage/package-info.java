/** Helpers for state that a checkpoint keeps as bytes. */
@NullMarked
package org.splitlink.storage;

import org.jspecify.annotations.NullMarked;
