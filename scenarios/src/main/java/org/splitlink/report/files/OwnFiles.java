package org.splitlink.report.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.splitlink.formats.text.AtomicFile;

/** Tells splitlink's results from whatever else a user keeps in an output folder. */
public final class OwnFiles {
    /** The subfolder for a report's plots. */
    public static final String PLOTS = "plots";

    /** Stands near the start of every plot file, whose name alone could also be that of a user's figure. */
    public static final String PLOT_MARK = "Drawn by splitlink";

    private static final int MARK_WITHIN_BYTES = 256;

    private static final Pattern RESULT_NAME = Pattern.compile(
            "(result|results|validation)\\.(json|csv|mat)"
                    + "|(epochs|streams|series|delays|summary|differences|user-results|terms)\\.csv|sweep\\.journal|report\\.html|trace\\.(slt|slt\\.index|html|csv|perfetto\\.json)|checkpoint\\.bin");

    private OwnFiles() {}

    /** The results of earlier commands, by name. Exported and imported matrices are not among them. */
    public static List<Path> in(Path folder) throws IOException {
        List<Path> own = new ArrayList<>();
        for (Path entry : list(folder)) {
            String name = entry.getFileName().toString();
            if (!Files.isDirectory(entry) && RESULT_NAME.matcher(name).matches()) {
                own.add(entry);
            }
        }
        for (Path entry : list(folder.resolve(PLOTS))) {
            if (isPlot(entry)) {
                own.add(entry);
            }
        }
        return own;
    }

    /** What a process that was killed left half-written. */
    static List<Path> unfinishedIn(Path folder) throws IOException {
        List<Path> entries = list(folder);
        entries.addAll(list(folder.resolve(PLOTS)));
        entries.removeIf(entry -> !entry.toString().endsWith(AtomicFile.UNFINISHED));
        return entries;
    }

    /** Whether this is a plot that splitlink drew. */
    public static boolean isPlot(Path file) throws IOException {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) || !Files.isReadable(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(MARK_WITHIN_BYTES), StandardCharsets.ISO_8859_1).contains(PLOT_MARK);
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        List<Path> entries = new ArrayList<>();
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
                for (Path entry : listing) {
                    entries.add(entry);
                }
            }
        }
        Collections.sort(entries);
        return entries;
    }
}
