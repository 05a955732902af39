package org.splitlink.formats.matrices;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.splitlink.formats.text.Terminal;
import org.splitlink.network.Fading;

/** Realisations of each user's channel at each site. */
public final class ChannelFile {
    private static final String AXES = "channels_axes";

    /** More antennas or users than this, and than realisations, are more likely realisations. */
    private static final int PLAUSIBLE = 256;

    private ChannelFile() {}

    /** A link that is zero in all realisations has no gain. */
    public static ImportedLinks read(ArrayFile file, ImportedLinks.Reading reading) {
        SavedArray array = file.choose(
                reading.variable(),
                new ArrayFile.Wanted(
                        "channels",
                        "H",
                        "array",
                        saved -> saved.kind().equals(SavedArray.NUMERIC)
                                || (saved.kind().equals(SavedArray.CELL)
                                        && !reading.axes().isEmpty()),
                        saved -> saved.kind().equals(SavedArray.CELL)
                                ? "; for a cell array, " + AXES + " names the matrices' axes and then the cells'"
                                : ""));
        SavedArray.Numbers numbers = array.numbers().get();
        List<String> names = reading.axes().isEmpty()
                ? usualAxes(
                        file, file.isMatlab() ? array.rank() : numbers.shape().size(), array, reading.sites())
                : reading.axes();
        NamedAxes axes = new NamedAxes(file.place(), numbers, names, AXES, file.isMatlab());
        reading.capacity().require(file.place(), axes, AXES);
        int antennas = axes.length("antenna");
        int blocks = axes.length("block");

        List<String> warnings = new ArrayList<>();
        long longest = Math.max(antennas == reading.antennas() ? 0 : antennas, axes.users());
        if (reading.axes().isEmpty() && longest > blocks && (blocks > 1 || longest > PLAUSIBLE)) {
            String doubt = "would be " + blocks + " realisations of " + axes.users() + " users and " + antennas
                    + " antennas; say so with " + AXES + ": " + names + ", or name another order";
            if (longest > PLAUSIBLE) {
                throw file.place().error("has axes that are open to doubt: it " + doubt);
            }
            warnings.add(Terminal.plain(file.place().source() + ": " + doubt.replace("would be", "is read as")));
        }

        float[][] samples = new float[(int) axes.users() * axes.sites()][2 * blocks * antennas];
        axes.read(
                "block",
                "antenna",
                (link, entry, imaginary, value) -> samples[link][2 * entry + (imaginary ? 1 : 0)] = (float) value);
        List<Fading> links = new ArrayList<>();
        for (float[] link : samples) {
            Fading.Recorded recorded = Fading.Recorded.of(antennas, link);
            if (!(recorded.gainDb() < Double.POSITIVE_INFINITY)) {
                throw file.place()
                        .error("the channel of user " + reading.userName().apply(links.size() / axes.sites()) + ", "
                                + axes.slice("H", links.size(), file.isMatlab()) + ", has NaN or an infinity");
            }
            links.add(Double.isFinite(recorded.gainDb()) ? recorded : new Fading.None());
        }
        return ImportedLinks.of(file.place(), axes, links, reading, warnings);
    }

    private static List<String> usualAxes(ArrayFile file, int rank, SavedArray array, int sites) {
        boolean bySite = rank == 4
                || (sites > 1 && file.isMatlab() && rank == 3 && array.shape().get(1) == sites);
        if (rank > 4 || (rank < 3 && !file.isMatlab())) {
            throw file.place()
                    .error("holds an array of the shape " + array.shape()
                            + ", whose axes could mean several things; name them, as in " + AXES + ": "
                            + (rank > 4
                                    ? "[antenna, block, user, cell, site]"
                                    : rank == 2 ? "[user, antenna]" : "[antenna]"));
        }
        List<String> names = new ArrayList<>(
                bySite ? List.of("block", "user", "site", "antenna") : List.of("block", "user", "antenna"));
        if (file.isMatlab()) {
            Collections.reverse(names);
        }
        return names;
    }
}
