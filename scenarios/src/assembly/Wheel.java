import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDateTime;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Makes the Python wheel from the package's sources and the zip. A wheel is a zip with a list of its files' hashes, so
 * the build needs no Python. Arguments: the folder of this module, its build folder, and the version.
 */
public final class Wheel {
    private final ZipOutputStream out;
    private final StringBuilder record = new StringBuilder();

    private Wheel(ZipOutputStream out) {
        this.out = out;
    }

    public static void main(String[] args) throws IOException, NoSuchAlgorithmException {
        Path python = Path.of(args[0], "python");
        String name = "splitlink-" + args[2];
        Path file = Path.of(args[1], name + "-py3-none-any.whl");
        try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)));
                ZipFile installation = new ZipFile(Path.of(args[1], "splitlink.zip").toFile())) {
            Wheel wheel = new Wheel(out);
            for (Path source : filesIn(python.resolve("splitlink"))) {
                wheel.add("splitlink/" + source.getFileName(), Files.readAllBytes(source));
            }
            for (ZipEntry entry : Collections.list(installation.entries())) {
                if (!entry.isDirectory()) {
                    wheel.add(
                            "splitlink/installation/" + entry.getName(),
                            installation.getInputStream(entry).readAllBytes());
                }
            }
            for (Path source : filesIn(python.resolve("dist-info"))) {
                String text = Files.readString(source).replace("@VERSION@", args[2]);
                wheel.add(name + ".dist-info/" + source.getFileName(), text.getBytes(StandardCharsets.UTF_8));
            }
            String record = name + ".dist-info/RECORD";
            wheel.write(record, (wheel.record + record + ",,\n").getBytes(StandardCharsets.UTF_8));
        }
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    private void add(String name, byte[] content) throws IOException, NoSuchAlgorithmException {
        byte[] hash = MessageDigest.getInstance("SHA-256").digest(content);
        record.append(name + ",sha256=" + Base64.getUrlEncoder().withoutPadding().encodeToString(hash) + ","
                + content.length + "\n");
        write(name, content);
    }

    private void write(String name, byte[] content) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        out.setLevel(name.endsWith(".jar") ? Deflater.NO_COMPRESSION : Deflater.DEFAULT_COMPRESSION);
        out.putNextEntry(entry);
        out.write(content);
    }
}
