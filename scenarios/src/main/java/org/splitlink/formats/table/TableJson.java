package org.splitlink.formats.table;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.text.JsonText;

/** A table as JSON: an object for each row, with a field for each column. */
public final class TableJson {
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

    private TableJson() {}

    /** To be put in a tree for {@link JsonText}, which makes and writes the rows one at a time. */
    public static <R> JsonNode streamed(Table<R> table) {
        return JsonText.streamed(
                table.rows().size(), row -> object(table.columns(), table.rows().get(row)));
    }

    public static <R> ObjectNode object(List<Column<R>> columns, R row) {
        ObjectNode fields = JSON.objectNode();
        for (Column<R> column : columns) {
            fields.set(column.name(), value(column.cell().of(row)));
        }
        return fields;
    }

    /** A number that is not finite becomes null. */
    public static JsonNode value(@Nullable Object cell) {
        if (cell instanceof Double number) {
            return Double.isFinite(number) ? JSON.numberNode(number.doubleValue()) : JSON.nullNode();
        }
        if (cell instanceof Number whole) {
            return JsonText.whole(whole.longValue());
        }
        if (cell instanceof Boolean flag) {
            return JSON.booleanNode(flag);
        }
        return cell == null ? JSON.nullNode() : JSON.textNode(cell.toString());
    }
}
