/** Stored state: trees of plain records as CBOR, with field names. */
@NullMarked
package org.splitlink.formats.cbor;

import org.jspecify.annotations.NullMarked;
