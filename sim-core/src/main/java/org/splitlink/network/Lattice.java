package org.splitlink.network;

/**
 * The points p·a + q·b of the plane, for whole p and q. The vectors a and b are either perpendicular, or equally long
 * and 60° apart.
 */
public record Lattice(double ax, double ay, double bx, double by) {
    /** In metres. */
    public record Point(double x, double y) {
        public double length() {
            return StrictMath.hypot(x, y);
        }
    }

    public Point at(double p, double q) {
        return new Point(p * ax + q * bx, p * ay + q * by);
    }

    /** The way to a place from the lattice's point nearest to it. */
    public Point shortest(double x, double y) {
        double area = ax * by - ay * bx;
        double p = Math.floor((x * by - y * bx) / area);
        double q = Math.floor((y * ax - x * ay) / area);
        // For such vectors the nearest point is a corner of the parallelogram that holds the place.
        Point best = new Point(x, y);
        for (int corner = 0; corner < 4; corner++) {
            Point from = at(p + (corner & 1), q + (corner >> 1));
            Point way = new Point(x - from.x, y - from.y);
            if (way.x * way.x + way.y * way.y < best.x * best.x + best.y * best.y) {
                best = way;
            }
        }
        return best;
    }
}
