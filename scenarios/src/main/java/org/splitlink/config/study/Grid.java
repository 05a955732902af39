package org.splitlink.config.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Every combination of the dimensions' values. Points are numbered from 0, with the last dimension running fastest. */
public record Grid(List<Dimension> dimensions) {
    public Grid {
        dimensions = List.copyOf(dimensions);
    }

    /** The grid of a study in the form of {@link Study#definition}. */
    public static Grid of(JsonNode definition) {
        List<Dimension> dimensions = new ArrayList<>();
        for (Map.Entry<String, JsonNode> varied : definition.path("vary").properties()) {
            dimensions.add(new Dimension(
                    varied.getKey(), varied.getValue().valueStream().toList()));
        }
        if (definition.has("variants")) {
            List<JsonNode> names = new ArrayList<>();
            definition.get("variants").fieldNames().forEachRemaining(name -> names.add(TextNode.valueOf(name)));
            dimensions.add(new Dimension(Dimension.VARIANT, names));
        }
        return new Grid(dimensions);
    }

    public int points() {
        return stride(-1);
    }

    /** Which of a dimension's values a point has. */
    public int choice(int point, int dimension) {
        return point / stride(dimension) % dimensions.get(dimension).size();
    }

    /** The point that has another value in one dimension, and is otherwise the same. */
    public int withChoice(int point, int dimension, int choice) {
        return point + (choice - choice(point, dimension)) * stride(dimension);
    }

    /** The points that have one of a dimension's values. */
    public int[] pointsWith(int dimension, int choice) {
        int stride = stride(dimension);
        int size = dimensions.get(dimension).size();
        return IntStream.range(0, points() / size)
                .map(i -> (i / stride * size + choice) * stride + i % stride)
                .toArray();
    }

    /** A point's value in each dimension. */
    public List<JsonNode> values(int point) {
        return IntStream.range(0, dimensions.size())
                .mapToObj(d -> dimensions.get(d).values().get(choice(point, d)))
                .toList();
    }

    public List<String> labels(int point) {
        return values(point).stream().map(Dimension::label).toList();
    }

    public String describe(int point) {
        return dimensions.isEmpty() ? "the scenario" : describe(point, dimension -> true);
    }

    /** Describes a point by some of its dimensions. */
    public String describe(int point, IntPredicate included) {
        return IntStream.range(0, dimensions.size())
                .filter(included)
                .mapToObj(d -> dimensions.get(d).describe(choice(point, d)))
                .collect(Collectors.joining(", "));
    }

    private int stride(int dimension) {
        int stride = 1;
        for (int later = dimension + 1; later < dimensions.size(); later++) {
            stride = Math.multiplyExact(stride, dimensions.get(later).size());
        }
        return stride;
    }
}
