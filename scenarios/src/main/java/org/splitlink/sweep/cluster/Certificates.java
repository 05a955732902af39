package org.splitlink.sweep.cluster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import org.splitlink.formats.failure.BadInputException;

/** Makes the file that the members of a cluster share. Java has no API that signs a certificate, so keytool does it. */
public final class Certificates {
    private Certificates() {}

    /** Writes a new key with its self-signed certificate, readable by the owner alone. */
    public static void create(Path file, int days) {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new BadInputException(file + ": exists already; remove it, or name another file");
        }
        Path folder = file.toAbsolutePath().resolveSibling("");
        if (!Files.isDirectory(folder)) {
            throw new BadInputException(file + ": its folder does not exist");
        }
        if (Credentials.password().length() < 6) {
            throw new BadInputException(Credentials.PASSWORD_VARIABLE + " must have at least 6 characters");
        }
        try {
            // Only the owner can enter a temporary folder, so the key is never open to others.
            Path scratch = Files.createTempDirectory(folder, ".splitlink");
            Path made = scratch.resolve("key.p12");
            try {
                runKeytool(made, days);
                if (Files.getFileAttributeView(made, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(made, PosixFilePermissions.fromString("rw-------"));
                }
                Files.move(made, file);
            } finally {
                Files.deleteIfExists(made);
                Files.delete(scratch);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(file + ": cannot be made: " + failure.getMessage(), failure);
        }
    }

    private static void runKeytool(Path store, int days) throws IOException {
        String keytool =
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
        // The certificate starts a day early, for machines whose clocks are behind.
        ProcessBuilder builder = new ProcessBuilder(
                keytool,
                "-genkeypair",
                "-alias",
                "member",
                "-keyalg",
                "EC",
                "-groupname",
                "secp256r1",
                "-dname",
                "CN=splitlink cluster",
                "-startdate",
                "-1d",
                "-validity",
                Integer.toString(days + 1),
                "-storetype",
                "PKCS12",
                "-keystore",
                store.toString(),
                "-storepass:env",
                Credentials.PASSWORD_VARIABLE);
        builder.environment().put(Credentials.PASSWORD_VARIABLE, Credentials.password());
        Process process = builder.redirectErrorStream(true).start();
        process.getOutputStream().close();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(said.strip());
        }
    }
}
