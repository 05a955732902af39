package org.splitlink.math.algebra;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** Keeps a tile of four rows by two vectors in registers through a whole panel, whose factors it packs first. */
public final class VectorPanelKernel implements PanelKernel {
    private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;
    private static final int WIDTH = DOUBLES.length();
    private static final int ROWS = 4;
    private static final int COLUMNS = 2 * WIDTH;

    @Override
    public void add(Panel panel, int firstRow, int endRow) {
        int depth = panel.to() - panel.from();
        int tiled = panel.right()[panel.from()].length / COLUMNS * COLUMNS;
        double[] right = new double[depth * tiled];
        for (int r = 0; r < depth; r++) {
            packRight(panel.right()[panel.from() + r], tiled, right, r, depth);
        }
        double[] left = new double[depth * ROWS];
        int row = firstRow;
        for (; row + ROWS <= endRow; row += ROWS) {
            packLeft(panel, row, left);
            int end = Math.min(tiled, panel.width(row + ROWS - 1));
            for (int column = 0; column < end; column += COLUMNS) {
                addTile(left, right, depth, panel.target(), row, column);
            }
            for (int i = row; i < row + ROWS; i++) {
                panel.addToRow(i, tiled);
            }
        }
        for (; row < endRow; row++) {
            panel.addToRow(row, 0);
        }
    }

    private static void packRight(double[] terms, int tiled, double[] packed, int r, int depth) {
        for (int column = 0; column < tiled; column += COLUMNS) {
            System.arraycopy(terms, column, packed, column * depth + r * COLUMNS, COLUMNS);
        }
    }

    private static void packLeft(Panel panel, int row, double[] packed) {
        for (int at = 0; at < packed.length; at++) {
            packed[at] = panel.sign() * panel.left()[row + at % ROWS][panel.from() + at / ROWS];
        }
    }

    /** The sums are arguments of {@code add}, so that the JIT never boxes them. */
    private static void addTile(double[] left, double[] right, int depth, double[][] target, int row, int column) {
        DoubleVector a0 = DoubleVector.fromArray(DOUBLES, target[row], column);
        DoubleVector a1 = DoubleVector.fromArray(DOUBLES, target[row], column + WIDTH);
        DoubleVector b0 = DoubleVector.fromArray(DOUBLES, target[row + 1], column);
        DoubleVector b1 = DoubleVector.fromArray(DOUBLES, target[row + 1], column + WIDTH);
        DoubleVector c0 = DoubleVector.fromArray(DOUBLES, target[row + 2], column);
        DoubleVector c1 = DoubleVector.fromArray(DOUBLES, target[row + 2], column + WIDTH);
        DoubleVector d0 = DoubleVector.fromArray(DOUBLES, target[row + 3], column);
        DoubleVector d1 = DoubleVector.fromArray(DOUBLES, target[row + 3], column + WIDTH);
        for (int r = 0; r < depth; r++) {
            DoubleVector x = DoubleVector.fromArray(DOUBLES, right, column * depth + r * COLUMNS);
            DoubleVector y = DoubleVector.fromArray(DOUBLES, right, column * depth + r * COLUMNS + WIDTH);
            DoubleVector factor = DoubleVector.broadcast(DOUBLES, left[r * ROWS]);
            a0 = x.mul(factor).add(a0);
            a1 = y.mul(factor).add(a1);
            factor = DoubleVector.broadcast(DOUBLES, left[r * ROWS + 1]);
            b0 = x.mul(factor).add(b0);
            b1 = y.mul(factor).add(b1);
            factor = DoubleVector.broadcast(DOUBLES, left[r * ROWS + 2]);
            c0 = x.mul(factor).add(c0);
            c1 = y.mul(factor).add(c1);
            factor = DoubleVector.broadcast(DOUBLES, left[r * ROWS + 3]);
            d0 = x.mul(factor).add(d0);
            d1 = y.mul(factor).add(d1);
        }
        a0.intoArray(target[row], column);
        a1.intoArray(target[row], column + WIDTH);
        b0.intoArray(target[row + 1], column);
        b1.intoArray(target[row + 1], column + WIDTH);
        c0.intoArray(target[row + 2], column);
        c1.intoArray(target[row + 2], column + WIDTH);
        d0.intoArray(target[row + 3], column);
        d1.intoArray(target[row + 3], column + WIDTH);
    }
}
