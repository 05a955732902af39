/**
 * The figures of a result, each declared once as a column. The summary, the report, the JSON, CSV and .mat files and
 * the sweeps all read them here. A dot in a name nests the field in JSON, and is an underscore in CSV.
 */
@NullMarked
package org.splitlink.report.figures;

import org.jspecify.annotations.NullMarked;
