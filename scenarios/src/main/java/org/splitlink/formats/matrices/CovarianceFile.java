package org.splitlink.formats.matrices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.splitlink.network.Fading;

/** The covariance of each user's channel at each site. */
public final class CovarianceFile {
    private static final String AXES = "covariances_axes";
    private static final String ANTENNA = "antenna";

    private CovarianceFile() {}

    /** Checks every matrix. With several sites, one that is all zero is a link with no gain. */
    public static ImportedLinks read(ArrayFile file, ImportedLinks.Reading reading) {
        boolean matlab = file.isMatlab();
        String form = !reading.axes().isEmpty()
                ? "array with the axes " + reading.axes()
                : matlab ? "MxMxK array" : "KxMxM array";
        SavedArray array = file.choose(
                reading.variable(),
                new ArrayFile.Wanted(
                        "covariances",
                        "R",
                        form,
                        saved -> fits(saved, matlab, reading),
                        saved -> remedy(saved, matlab)));
        SavedArray.Numbers numbers = array.numbers().get();
        NamedAxes axes = new NamedAxes(
                file.place(),
                numbers,
                reading.axes().isEmpty() ? usualAxes(file, numbers.shape(), reading.sites()) : reading.axes(),
                AXES,
                matlab);
        int size = axes.length(ANTENNA);
        if (size != axes.length(NamedAxes.COLUMN)) {
            throw file.place()
                    .error("holds matrices of size " + size + "x" + axes.length(NamedAxes.COLUMN)
                            + ", which are not square; see " + AXES);
        }
        reading.capacity().require(file.place(), axes, AXES);

        double[][][] parts = new double[(int) axes.users() * axes.sites()][2][size * size];
        axes.read(
                ANTENNA,
                NamedAxes.COLUMN,
                (link, entry, imaginary, value) -> parts[link][imaginary ? 1 : 0][entry] = value);
        List<Fading> links = new ArrayList<>();
        for (double[][] part : parts) {
            Fading.Imported matrix = new Fading.Imported(part[0], part[1]);
            boolean silent = axes.sites() > 1
                    && Arrays.stream(part).flatMapToDouble(Arrays::stream).allMatch(value -> value == 0);
            Optional<String> fault = silent ? Optional.empty() : CovarianceCheck.repair(matrix);
            if (fault.isPresent()) {
                throw file.place()
                        .error("the covariance of user " + reading.userName().apply(links.size() / axes.sites()) + ", "
                                + axes.slice("R", links.size(), matlab) + ", " + fault.get());
            }
            links.add(silent ? new Fading.None() : matrix);
        }
        return ImportedLinks.of(file.place(), axes, links, reading, List.of());
    }

    private static boolean fits(SavedArray saved, boolean matlab, ImportedLinks.Reading reading) {
        List<Integer> shape = saved.shape();
        int rank = matlab ? saved.rank() : shape.size();
        int mostAxes = reading.sites() > 1 ? 4 : 3;
        if (saved.kind().equals(SavedArray.CELL)) {
            return !reading.axes().isEmpty()
                    || shape.stream().filter(length -> length != 1).count() <= mostAxes - 2;
        }
        if (!saved.kind().equals(SavedArray.NUMERIC) || shape.size() < 2) {
            return false;
        }
        int row = matlab ? 0 : rank - 2;
        return reading.axes().isEmpty()
                ? rank <= mostAxes && shape.get(row).equals(shape.get(row + 1))
                : rank <= reading.axes().size();
    }

    /** The textbooks disagree on whether users or sites come first, so only the number of sites can tell. */
    private static List<String> usualAxes(ArrayFile file, List<Integer> shape, int sites) {
        List<Integer> outer =
                shape.size() < 4 ? List.of() : file.isMatlab() ? shape.subList(2, 4) : shape.subList(0, 2);
        List<String> axes = new ArrayList<>(shape.size() > 2 || file.isMatlab() ? List.of("user") : List.of());
        if (sites > 1 && !outer.isEmpty()) {
            if ((outer.get(0) == sites) == (outer.get(1) == sites)) {
                throw file.place()
                        .error("holds an array of the shape " + shape + ", which does not tell the " + sites
                                + " sites from the users; name its axes in " + AXES);
            }
            axes.add(outer.indexOf(sites), "site");
        }
        axes.addAll(file.isMatlab() ? 0 : axes.size(), List.of(ANTENNA, ANTENNA));
        return axes;
    }

    private static String remedy(SavedArray saved, boolean matlab) {
        List<Integer> shape = saved.shape();
        boolean cells = saved.kind().equals(SavedArray.CELL);
        if (!cells && (!saved.kind().equals(SavedArray.NUMERIC) || shape.size() < 3)) {
            return "";
        }
        String example = cells || shape.size() == 4
                ? (matlab ? "antenna, antenna, site, user" : "user, site, antenna, antenna")
                : shape.size() > 4
                        ? "antenna, antenna, user, cell, site"
                        : matlab ? "user, antenna, antenna" : "antenna, antenna, user";
        return "; for another order or several sites, name the axes, as in " + AXES + ": [" + example + "]";
    }
}
