package org.splitlink.formats.matrices;

import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.text.Place;
import org.splitlink.formats.text.Terminal;
import org.splitlink.network.Fading;

/**
 * A variable of a MAT-file, whose numbers are read only if it is chosen.
 *
 * @param kind "numeric", "cell" or what else MATLAB would call it
 */
record MatVariable(String name, String kind, List<Integer> shape, Supplier<List<Fading.Imported>> matrices) {
    static final String NUMERIC = "numeric";
    static final String CELL = "cell";

    /** Whether it is M×M×K, M×M, or a cell array that may hold M×M matrices. */
    boolean fits() {
        return kind.equals(CELL)
                ? shape.stream().filter(length -> length != 1).count() <= 1
                : kind.equals(NUMERIC)
                        && shape.get(0).equals(shape.get(1))
                        && shape.stream().skip(3).allMatch(length -> length == 1);
    }

    boolean isScalar() {
        return kind.equals(NUMERIC) && shape.stream().allMatch(length -> length == 1);
    }

    String description() {
        return name + " (" + shape.stream().map(String::valueOf).collect(Collectors.joining("x")) + " " + kind + ")";
    }

    /** The one that is named; without a name R, or else the only one that fits. */
    static MatVariable choose(Place file, List<MatVariable> saved, @Nullable String name) {
        // Octave's save -append leaves the earlier variable of that name in the file, and load takes the last.
        Map<String, MatVariable> latest = new LinkedHashMap<>();
        saved.forEach(variable -> latest.put(variable.name, variable));
        List<MatVariable> variables = List.copyOf(latest.values());
        String held = variables.isEmpty() ? "it holds no variables" : "it holds " + describe(variables);
        for (MatVariable variable : variables) {
            if (variable.name.equals(name) || (name == null && variable.name.equals("R") && !variable.isScalar())) {
                if (!variable.fits()) {
                    throw file.error(
                            variable.description() + " must be a full numeric MxMxK array" + variable.remedy());
                }
                return variable;
            }
        }
        if (name != null) {
            throw file.error("has no variable " + Terminal.quoted(name) + "; " + held);
        }
        boolean onlyScalars = variables.stream().allMatch(MatVariable::isScalar);
        List<MatVariable> fitting = variables.stream()
                .filter(variable -> variable.fits() && (onlyScalars || !variable.isScalar()))
                .toList();
        if (fitting.isEmpty()) {
            throw file.error("has no numeric MxMxK array; " + held
                    + variables.stream()
                            .map(MatVariable::remedy)
                            .filter(remedy -> !remedy.isEmpty())
                            .findFirst()
                            .orElse(""));
        }
        if (fitting.size() > 1) {
            throw file.error("has several arrays that could be the covariances: " + describe(fitting)
                    + "; name one with covariances_variable");
        }
        return fitting.get(0);
    }

    private String remedy() {
        if (kind.equals("sparse")) {
            return "; save full(" + name + ")";
        }
        if (kind.equals("struct")) {
            return "; a struct's fields are not read, so save the one with the covariances: R = " + name
                    + ".FIELD; save('R.mat', 'R', '-v7')";
        }
        if (kind.equals(CELL)) {
            return "; a cell array must be one row or column, so save one, such as " + name + "(:,1)";
        }
        if (kind.equals(NUMERIC) && shape.size() > 3 && shape.get(0).equals(shape.get(1))) {
            return "; splitlink simulates one cell, so save one base station's own users, such as R = " + name
                    + "(:,:,:" + ",1".repeat(shape.size() - 3) + ")";
        }
        return shape.size() == 3 && shape.get(1).equals(shape.get(2)) ? "; save permute(" + name + ", [2 3 1])" : "";
    }

    private static String describe(List<MatVariable> variables) {
        return variables.stream().limit(10).map(MatVariable::description).collect(Collectors.joining(", "));
    }

    /** Reads one part of one matrix, which MATLAB stores column by column. */
    static double[] rowByRow(ByteBuffer columns, Element element, int size) {
        double[] part = new double[size * size];
        for (int column = 0; column < size; column++) {
            for (int row = 0; row < size; row++) {
                part[row * size + column] = element.next(columns);
            }
        }
        return part;
    }
}
