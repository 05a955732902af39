package org.splitlink.report.files;

import java.util.function.Consumer;
import org.splitlink.formats.text.Document;
import org.splitlink.formats.text.Version;

/** What a result.json says of its making, where that keeps its scenario from giving the same figures again. */
public record Provenance(Document version, Document ownCode) {
    public static Provenance of(Document result) {
        return new Provenance(result.get("version"), result.get(ResultJson.OWN_CODE));
    }

    public void requireBuiltInRules() {
        if (ownCode.isPresent()) {
            throw ownCode.error("shows that a program's own rules gave this result, so it cannot be replayed");
        }
    }

    public void warn(Consumer<String> notices) {
        if (ownCode.isPresent()) {
            notices.accept("warning: "
                    + ownCode.message(
                            "shows that a program's own rules gave this result; the built-in ones take their place"));
        }
        if (version.isPresent() && !version.json().asText().equals(Version.current())) {
            notices.accept("warning: "
                    + version.message(
                            "is " + version.json() + ", whose figures may differ from those of " + Version.current()));
        }
    }
}
