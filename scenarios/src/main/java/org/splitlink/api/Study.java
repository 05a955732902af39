package org.splitlink.api;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.splitlink.formats.text.Document;

/** The content of a study file. Immutable. Its keys and values are checked by {@link Sweeper#of}. */
public final class Study {
    private final Path file;
    private final Document written;
    private final List<String> settings;

    private Study(Path file, Document written, List<String> settings) {
        this.file = file;
        this.written = written;
        this.settings = settings;
    }

    /** Reads a YAML or JSON study, or the one inside a sweep's results.json. File names are relative to it. */
    public static Study read(Path file) {
        return new Study(file, InvalidInputException.translating(() -> Document.readSettings(file)), List.of());
    }

    /** Reads YAML or JSON text. File names are relative to the working directory. */
    public static Study parse(String text) {
        return new Study(
                Path.of("study"), InvalidInputException.translating(() -> Document.parse("study", text)), List.of());
    }

    /** Reads JSON that a program made, so that messages name no line. File names are relative to {@code folder}. */
    public static Study fromJson(String json, Path folder) {
        return new Study(folder.resolve("study"), Scenario.unlined("study", json), List.of());
    }

    /** A copy with a setting of the command line's {@code --set}, such as {@code drops=50} or {@code array.antennas=64}. */
    public Study withSetting(String setting) {
        return new Study(
                file,
                written,
                Stream.concat(settings.stream(), Stream.of(setting)).toList());
    }

    /** False if what was read is a scenario, or the result of a run. */
    public boolean isStudy() {
        return org.splitlink.config.study.Study.isStudy(written);
    }

    org.splitlink.config.study.Study check(OwnCode code) {
        return InvalidInputException.translating(
                () -> org.splitlink.config.study.Study.of(file, written, settings, code.rules));
    }
}
