package org.splitlink.report;

/** The rectangle in which data are drawn, with the scales that place them. */
record PlotArea(Scale x, Scale y, double left, double top, double right, double bottom) {
    double across(double value) {
        return left + x.fraction(value) * (right - left);
    }

    double down(double value) {
        return bottom - y.fraction(value) * (bottom - top);
    }

    /** As {@link #down}, but what a logarithmic axis cannot show lies on the lower edge. */
    double downOrEdge(double value) {
        double position = down(value);
        return Double.isNaN(position) ? bottom : Math.max(top, Math.min(bottom, position));
    }

    boolean shows(double valueX, double valueY) {
        return Double.isFinite(across(valueX)) && Double.isFinite(down(valueY));
    }
}
