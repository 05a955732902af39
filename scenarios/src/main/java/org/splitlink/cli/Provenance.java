package org.splitlink.cli;

import java.util.function.Consumer;
import org.splitlink.formats.text.Document;
import org.splitlink.formats.text.Version;
import org.splitlink.report.files.ResultJson;

/** What a result.json says of its making, where that keeps its scenario from giving the same figures again. */
record Provenance(Document version, Document ownCode) {
    static Provenance of(Document result) {
        return new Provenance(result.get("version"), result.get(ResultJson.OWN_CODE));
    }

    void requireBuiltInRules() {
        if (ownCode.isPresent()) {
            throw ownCode.error("shows that a program's own rules gave this result, so it cannot be replayed");
        }
    }

    void warn(Consumer<String> notices) {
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
