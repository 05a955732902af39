package org.splitlink.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.splitlink.formats.failure.FileFailures;
import org.splitlink.formats.text.AtomicFile;
import org.splitlink.report.files.OwnFiles;

/** Saves plots as SVG, PDF and PNG. A plot that cannot be drawn costs a warning, and nothing else. */
final class PlotFiles {
    /**
     * What became of one plot.
     *
     * @param svg empty if the plot could not be drawn, or there is no room for it
     * @param files those that were written, by name
     */
    record Saved(String svg, List<String> files, List<String> warnings) {}

    /** A PNG takes about 10 MB while it is drawn, and the results that it shows are still in memory. */
    private static final long HEAP_PER_PLOT = 64 << 20;

    private PlotFiles() {}

    /** Draws the plots on as many cores as the heap allows, and keeps as much of their SVG as fits {@code mostBytes}. */
    static List<Saved> save(List<Plot> plots, Path folder, long mostBytes) {
        Set<String> taken = new HashSet<>();
        List<String> names = new ArrayList<>();
        for (Plot plot : plots) {
            String name = plot.fileName();
            for (int copy = 2; !taken.add(name); copy++) {
                name = plot.fileName() + "-" + copy;
            }
            names.add(name);
        }
        int atOnce =
                (int) Math.max(1, Math.min(plots.size(), Runtime.getRuntime().maxMemory() / HEAP_PER_PLOT));
        List<Saved> all = new ArrayList<>();
        long room = mostBytes;
        for (int from = 0; from < plots.size(); from += atOnce) {
            List<Saved> drawn = IntStream.range(from, Math.min(plots.size(), from + atOnce))
                    .parallel()
                    .mapToObj(index -> save(plots.get(index), folder, names.get(index)))
                    .toList();
            for (Saved saved : drawn) {
                int bytes = saved.svg.getBytes(StandardCharsets.UTF_8).length;
                boolean fits = bytes <= room;
                room -= fits ? bytes : 0;
                all.add(fits ? saved : new Saved("", saved.files, saved.warnings));
            }
        }
        return all;
    }

    private static Saved save(Plot plot, Path folder, String name) {
        List<String> files = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        String svg = "";
        try {
            Drawing drawing = PlotPainter.paint(plot);
            svg = Svg.of(drawing, plot.title());
            write(folder, name + ".svg", svg.getBytes(StandardCharsets.UTF_8), files, warnings);
            write(folder, name + ".pdf", Pdf.of(drawing), files, warnings);
            Optional<byte[]> png = rasterise(drawing, warnings);
            if (png.isPresent()) {
                write(folder, name + ".png", png.get(), files, warnings);
            }
        } catch (UncheckedIOException failure) {
            throw failure;
        } catch (FileAlreadyExistsException notAFolder) {
            warnings.add(folder + ": plots cannot be saved here");
        } catch (IOException failure) {
            throw new UncheckedIOException(folder + ": cannot be written: " + FileFailures.reason(failure), failure);
        } catch (RuntimeException failure) {
            warnings.add("the plot '" + plot.title() + "' could not be drawn: " + failure);
        }
        return new Saved(svg, files, warnings);
    }

    /** A Java without fonts or graphics libraries fails with any of several errors, depending on its version. */
    static Optional<byte[]> rasterise(Drawing drawing, List<String> warnings) {
        try {
            Png.Image image = Png.of(drawing);
            if (!image.legible()) {
                warnings.add("this machine's fonts lack letters of some names, which the PNG plots show as boxes;"
                        + " the SVG plots and report.html have them");
            }
            return Optional.of(image.bytes());
        } catch (IOException | RuntimeException | Error failure) {
            String cause = canDrawText()
                    ? "drawing them failed with " + failure
                    : "this Java cannot draw text (install fontconfig and a font)";
            warnings.add("no PNG plots, because " + cause + "; the SVG plots and report.html are complete");
            return Optional.empty();
        }
    }

    private static boolean canDrawText() {
        try {
            return Png.hasFonts();
        } catch (RuntimeException | Error noGraphics) {
            return false;
        }
    }

    private static void write(Path folder, String name, byte[] content, List<String> files, List<String> warnings)
            throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Path file = folder.resolve(name);
        if (Files.exists(file) && !OwnFiles.isPlot(file)) {
            warnings.add(file + ": left as it is, because splitlink did not draw it");
        } else {
            AtomicFile.write(file, content);
            files.add(name);
        }
    }
}
