package org.splitlink.formats.matrices;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A table that a MAT-file holds as a struct of columns. An array's length precedes it in the file, so the cells are
 * made once to be measured and once to be written, and no more than one column of numbers is ever in memory.
 */
public record MatTable(String name, int rows, List<Column> columns) {
    /** Text becomes a cell array. */
    public record Column(String name, boolean text, IntFunction<JsonNode> cell) {}

    private static final class Counter extends OutputStream {
        private long bytes;

        @Override
        public void write(int value) {
            bytes++;
        }

        @Override
        public void write(byte[] values, int offset, int length) {
            bytes += length;
        }
    }

    void writeTo(OutputStream out) throws IOException {
        MatElementWriter elements = new MatElementWriter();
        Counter all = new Counter();
        long[] cellBytes = new long[columns.size()];
        for (int c = 0; c < cellBytes.length; c++) {
            writeHead(columns.get(c), 0, elements, all);
            long before = all.bytes;
            writeCells(columns.get(c), elements, all);
            cellBytes[c] = all.bytes - before;
        }
        int start = elements.begin(name, MatElementWriter.STRUCT_CLASS, 1, 1);
        elements.fieldNames(
                MatTree.identifiers(columns.stream().map(Column::name).toList()));
        elements.end(start, all.bytes);
        elements.drainTo(out);
        for (int c = 0; c < cellBytes.length; c++) {
            writeHead(columns.get(c), cellBytes[c], elements, out);
            writeCells(columns.get(c), elements, out);
        }
    }

    private boolean isCellArray(Column column) {
        return column.text && rows > 0;
    }

    private void writeHead(Column column, long cellBytes, MatElementWriter elements, OutputStream out)
            throws IOException {
        if (isCellArray(column)) {
            elements.end(elements.begin("", MatElementWriter.CELL_CLASS, rows, 1), cellBytes);
            elements.drainTo(out);
        }
    }

    private void writeCells(Column column, MatElementWriter elements, OutputStream out) throws IOException {
        MatTree tree = new MatTree(elements);
        if (isCellArray(column)) {
            for (int row = 0; row < rows; row++) {
                tree.add("", column.cell.apply(row));
                elements.drainTo(out);
            }
        } else {
            ArrayNode numbers = JsonNodeFactory.instance.arrayNode(rows);
            for (int row = 0; row < rows; row++) {
                numbers.add(column.cell.apply(row));
            }
            tree.add("", numbers);
            elements.drainTo(out);
        }
    }
}
