package org.splitlink.network.placement;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.splitlink.network.Lattice;
import org.splitlink.network.Site;

/** The ground over which users or sites are spread uniformly. */
public sealed interface Area {
    /** From variates that are uniform in [0, 1). */
    Lattice.Point draw(DoubleSupplier uniform);

    record Rectangle(Lattice.Point centre, double widthM, double depthM) implements Area {
        @Override
        public Lattice.Point draw(DoubleSupplier uniform) {
            double x = (uniform.getAsDouble() - 0.5) * widthM;
            double y = (uniform.getAsDouble() - 0.5) * depthM;
            return new Lattice.Point(centre.x() + x, centre.y() + y);
        }
    }

    /** Around each centre, the places that are nearer to it than to any other point of the lattice. */
    record Cells(Lattice lattice, List<Lattice.Point> centres) implements Area {
        @Override
        public Lattice.Point draw(DoubleSupplier uniform) {
            Lattice.Point centre = centres.get((int) (uniform.getAsDouble() * centres.size()));
            Lattice.Point anywhere = lattice.at(uniform.getAsDouble(), uniform.getAsDouble());
            Lattice.Point way = lattice.shortest(anywhere.x(), anywhere.y());
            return new Lattice.Point(centre.x() + way.x(), centre.y() + way.y());
        }
    }

    /** The square around the middle of the sites that have positions. */
    static Area around(List<Site> sites, double sideM) {
        DoubleSummaryStatistics x = new DoubleSummaryStatistics();
        DoubleSummaryStatistics y = new DoubleSummaryStatistics();
        for (Site site : sites) {
            Site.Position position = site.position();
            if (position != null) {
                x.accept(position.xM());
                y.accept(position.yM());
            }
        }
        return new Rectangle(new Lattice.Point(middle(x), middle(y)), sideM, sideM);
    }

    private static double middle(DoubleSummaryStatistics values) {
        return values.getCount() == 0 ? 0 : (values.getMin() + values.getMax()) / 2;
    }
}
