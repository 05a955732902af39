package org.splitlink.config.scenario;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.matrices.ArrayFile;
import org.splitlink.formats.matrices.Capacity;
import org.splitlink.formats.matrices.ChannelFile;
import org.splitlink.formats.matrices.CovarianceFile;
import org.splitlink.formats.matrices.ImportedLinks;
import org.splitlink.formats.text.Document;
import org.splitlink.formats.text.InputFile;
import org.splitlink.formats.text.InputTable;
import org.splitlink.formats.text.Terminal;
import org.splitlink.formats.text.TextFile;

/**
 * The files that a scenario names. Sources made from one another share them, so a sweep reads and checks each once and
 * never sees one change. Thread-safe.
 */
final class Imports {
    private static final List<String> FILE_KEYS = List.of("users_file", "covariances_file", "channels_file");

    /** The stored name is made from the content, so that saving it never replaces another file. */
    record Links(ImportedLinks links, String storedName, byte[] bytes) {}

    record Content(String path, byte[] bytes) {
        Content {
            Objects.requireNonNull(path);
            Objects.requireNonNull(bytes);
        }
    }

    /** Null once unpacked: what came from another machine never reaches for this one's files. */
    private final @Nullable Path base;

    private final Map<String, Content> contents = new HashMap<>();
    private final Map<List<Object>, Links> links = new HashMap<>();

    Imports(@Nullable Path base) {
        this.base = base;
    }

    synchronized UsersFile users(Document name, boolean furtherColumns) {
        Content content = content(name, InputTable.MAX_MEBIBYTES);
        return UsersFile.parse(TextFile.decode(content.path(), content.bytes()), furtherColumns);
    }

    /** @param kind "covariances" or "channels", with which the file's keys begin */
    synchronized Links links(String kind, Document scenario, List<String> axes, int sites, int antennas) {
        Document name = scenario.get(kind + "_file");
        Document variable = scenario.get(kind + "_variable");
        String chosen = variable.isNull() ? null : variable.asText();
        return links.computeIfAbsent(Arrays.asList(kind, name.asText(), chosen, axes, sites, antennas), key -> {
            Content content = content(name, ArrayFile.MAX_MEBIBYTES);
            ArrayFile file = new ArrayFile(content.path(), content.bytes());
            if (file.extension().equals(".npy") && chosen != null) {
                throw variable.error("is given, but a .npy file has no variables");
            }
            Capacity capacity = new Capacity(
                    Limits.ANTENNAS,
                    Limits.USERS,
                    Limits.SITES,
                    Runtime.getRuntime().maxMemory());
            ImportedLinks.Reading reading =
                    new ImportedLinks.Reading(chosen, axes, sites, antennas, capacity, Users::defaultName);
            return new Links(
                    kind.equals("channels") ? ChannelFile.read(file, reading) : CovarianceFile.read(file, reading),
                    kind + "-" + digest(content.bytes()) + file.extension(),
                    content.bytes());
        });
    }

    /** Where the files that this scenario names are on this machine. */
    List<Path> paths(Document scenario) {
        List<Path> paths = new ArrayList<>();
        for (Document name : names(scenario)) {
            if (base != null) {
                paths.add(resolve(base, name));
            }
        }
        return paths;
    }

    /** The files that this scenario names, by the names as written. */
    synchronized Map<String, Content> pack(Document scenario) {
        Map<String, Content> files = new LinkedHashMap<>();
        names(scenario).forEach(name -> files.put(name.asText(), content(name, ArrayFile.MAX_MEBIBYTES)));
        return files;
    }

    static Imports unpack(Map<String, Content> files) {
        Imports imports = new Imports(null);
        imports.contents.putAll(files);
        return imports;
    }

    private static List<Document> names(Document scenario) {
        List<Document> names = new ArrayList<>();
        for (String key : FILE_KEYS) {
            if (!scenario.get(key).isNull()) {
                names.add(scenario.get(key));
            }
        }
        return names;
    }

    private Content content(Document name, int maxMebibytes) {
        return contents.computeIfAbsent(name.asText(), written -> {
            if (base == null) {
                throw name.error("is " + Terminal.quoted(written) + ", which did not travel with the scenario");
            }
            Path file = resolve(base, name);
            if (Files.notExists(file)) {
                throw name.error("is " + Terminal.quoted(written) + ", but there is no file "
                        + file.toAbsolutePath().normalize() + " (names are relative to the scenario)");
            }
            return new Content(file.toString(), InputFile.read(file, maxMebibytes));
        });
    }

    private static Path resolve(Path base, Document name) {
        try {
            Path file = base.resolve(name.asText());
            return Files.exists(file) ? file : base.resolve(name.asText().replace('\\', '/'));
        } catch (InvalidPathException unusable) {
            throw name.mustBe("a file name that this system and its locale allow");
        }
    }

    private static String digest(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes), 0, 6);
        } catch (NoSuchAlgorithmException everyJvmHasIt) {
            throw new IllegalStateException(everyJvmHasIt);
        }
    }
}
