package org.splitlink.config.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.splitlink.design.OwnRules;
import org.splitlink.formats.cbor.Cbor;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.formats.text.Document;
import org.splitlink.formats.text.PackedDocument;
import org.splitlink.formats.text.Place;
import org.splitlink.formats.text.Spelling;
import org.splitlink.formats.text.Terminal;

/** A scenario as written, with any settings on top, before it is checked. Immutable and thread-safe. */
public final class ScenarioSource {
    private record Packed(String name, String label, PackedDocument written, Map<String, Imports.Content> files) {}

    private final Document written;
    private final String name;
    private final String label;
    private final List<Path> files;
    private final Imports imports;

    private final OwnRules own;

    private ScenarioSource(Document written, String name, String label, List<Path> files, Imports imports) {
        this(written, name, label, files, imports, OwnRules.NONE);
    }

    private ScenarioSource(
            Document written, String name, String label, List<Path> files, Imports imports, OwnRules own) {
        this.own = own;
        this.written = written;
        this.name = name;
        this.label = label;
        this.files = files;
        this.imports = imports;
    }

    /** Reads a scenario file, or the scenario inside a result.json. */
    public static ScenarioSource read(Path file) {
        return read(file, result -> {});
    }

    /** The same, and shows {@code ifResult} the rest of a result.json, since a pipe cannot be read again. */
    public static ScenarioSource read(Path file, Consumer<Document> ifResult) {
        return of(file, Document.readSettings(file), ifResult);
    }

    /** The same for what has been read from {@code file} already. */
    public static ScenarioSource of(Path file, Document document, Consumer<Document> ifResult) {
        boolean result = document.get("scenario").isMapping()
                && (document.get("sum").isPresent()
                        || document.get("fingerprint").isPresent());
        if (result) {
            ifResult.accept(document);
        }
        return new ScenarioSource(
                (result ? document.get("scenario") : document).asRoot(),
                stem(String.valueOf(file.getFileName())),
                file.toString(),
                List.of(file),
                new Imports(file.resolveSibling("")));
    }

    /** A scenario inside another file, whose file names are relative to the folder {@code base}. */
    public static ScenarioSource of(Document subtree, Path base) {
        String label = subtree.place().source();
        String file = label.substring(Math.max(label.lastIndexOf('/'), label.lastIndexOf('\\')) + 1);
        return new ScenarioSource(subtree.asRoot(), stem(file), label, List.of(), new Imports(base));
    }

    /** YAML or JSON text, whose file names are relative to the folder {@code base}. */
    public static ScenarioSource parse(String text, Path base) {
        return of(Document.parse("scenario", text), base);
    }

    /** The dotted keys that a scenario can have, without those inside lists. */
    public static List<String> scenarioKeys() {
        return Keys.DOTTED;
    }

    /** With a new value, whose own place is named if it is refused. Null removes the key. */
    public ScenarioSource with(String dottedKey, Document value) {
        return new ScenarioSource(SchemeCheck.set(written, dottedKey, value), name, label, files, imports, own);
    }

    /** With the calling program's rules. {@link #pack} leaves them behind. */
    public ScenarioSource with(OwnRules rules) {
        return new ScenarioSource(written, name, label, files, imports, rules);
    }

    public ScenarioSource with(String dottedKey, JsonNode value) {
        return with(dottedKey, value, label);
    }

    /** With a new value that was written at {@code place}, such as "study.yaml:7". */
    public ScenarioSource with(String dottedKey, JsonNode value, String place) {
        return with(dottedKey, Document.of(value, new Place(place, 0)));
    }

    /** Applies one {@code --set KEY=VALUE}, whose value is YAML. */
    public ScenarioSource withSetting(String setting) {
        Place place = new Place(label + " (--set)", 0);
        int equals = setting.indexOf('=');
        if (equals < 0 || setting.substring(equals + 1).isBlank()) {
            throw place.error(Terminal.quoted(setting) + " must be KEY=VALUE, as in power.downlink_dbm=30");
        }
        String key = setting.substring(0, equals).strip();
        Document value = Document.ofValue(setting.substring(equals + 1), place);
        if (value.isNull() && !has(key) && !isKnown(key)) {
            throw place.error("unknown key " + Terminal.quoted(key)
                    + Spelling.closest(key, Keys.DOTTED)
                            .map(meant -> "; did you mean " + meant + "?")
                            .orElse(""));
        }
        return with(key, value);
    }

    /** Whether the key is given, and not left to its default. */
    public boolean has(String dottedKey) {
        return !written.at(dottedKey).isNull();
    }

    /** A copy of the scenario as written, with the settings applied. */
    public JsonNode tree() {
        return written.json();
    }

    public LoadedScenario load() {
        return ScenarioReader.load(written, imports, name, files, own);
    }

    /** The scenario and the files that it names now, for another machine. */
    public byte[] pack() {
        return Cbor.bytes(new Packed(name, label, written.pack(), imports.pack(written)));
    }

    /** The inverse of {@link #pack}. What it gives never reads this machine's files. */
    public static ScenarioSource unpack(byte[] packed) {
        try {
            Packed source = Cbor.read(packed, Packed.class);
            return new ScenarioSource(
                    Document.unpack(source.written),
                    source.name,
                    source.label,
                    List.of(),
                    Imports.unpack(source.files));
        } catch (IOException damaged) {
            throw new BadInputException("a packed scenario is damaged or from another version of splitlink", damaged);
        }
    }

    private static boolean isKnown(String key) {
        return Keys.DOTTED.stream()
                .anyMatch(known -> (known + ".").startsWith(key + ".") || key.startsWith(known + "."));
    }

    private static String stem(String fileName) {
        int dot = fileName.lastIndexOf('.');
        return dot > 0 ? fileName.substring(0, dot) : fileName;
    }
}
