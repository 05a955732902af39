package org.splitlink.math.algebra;

import org.splitlink.math.signal.Simd;

/** Where large products and solves spend their time. */
interface PanelKernel {
    PanelKernel SCALAR = (panel, firstRow, endRow) -> {
        for (int row = firstRow; row < endRow; row++) {
            panel.addToRow(row, 0);
        }
    };

    PanelKernel FASTEST = Simd.choose(PanelKernel.class, SCALAR);

    void add(Panel panel, int firstRow, int endRow);
}
