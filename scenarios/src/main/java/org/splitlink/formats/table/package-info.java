/**
 * A table is declared once, as a {@link org.splitlink.formats.table.Table}, and rendered from there: for people by
 * {@code TableText} and {@code TableHtml}, and for programs by {@code TableCsv}, {@code TableJson} and
 * {@code TableMat}. Each renderer keeps users' text as text.
 */
@NullMarked
package org.splitlink.formats.table;

import org.jspecify.annotations.NullMarked;
