package org.splitlink.formats.table;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.splitlink.formats.matrices.MatTable;
import org.splitlink.formats.matrices.MatWriter;

/** Tables in a MAT-file. Each is a struct of columns, as {@code struct2table} takes it. */
public final class TableMat {
    private TableMat() {}

    /** Writes the object's fields, and then the tables under their names. */
    public static void write(Path file, ObjectNode variables, Map<String, Table<?>> tables) {
        List<MatTable> structs = new ArrayList<>();
        tables.forEach((name, table) -> structs.add(struct(name, table)));
        MatWriter.write(file, variables, structs);
    }

    private static <R> MatTable struct(String name, Table<R> table) {
        List<MatTable.Column> columns = new ArrayList<>();
        for (Column<R> column : table.columns()) {
            columns.add(new MatTable.Column(column.name(), column.isText(), row -> {
                Object cell = column.cell().of(table.rows().get(row));
                return TableJson.value(column.isText() ? Objects.toString(cell, "") : cell);
            }));
        }
        return new MatTable(name, table.rows().size(), columns);
    }
}
