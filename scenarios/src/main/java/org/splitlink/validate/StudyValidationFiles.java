package org.splitlink.validate;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.splitlink.config.study.Outline;
import org.splitlink.formats.table.Table;
import org.splitlink.formats.table.TableCsv;
import org.splitlink.formats.table.TableJson;
import org.splitlink.formats.table.TableMat;
import org.splitlink.formats.text.JsonText;
import org.splitlink.formats.text.Version;
import org.splitlink.measure.results.Verdict;
import org.splitlink.report.Page;
import org.splitlink.report.RunReport;

/** Saves a study's validation: its tables, and a report with the usual figure. */
public record StudyValidationFiles(StudyValidation validation) {
    /** The content of validation.json. */
    public ObjectNode json() {
        ObjectNode json = fields();
        json.set("study", validation.study().definition());
        json.set("scenario", validation.study().scenario());
        new StudyTables(validation).all().forEach((name, table) -> json.set(name, TableJson.streamed(table)));
        return json;
    }

    /** Returns warnings about plots, one line each. */
    public List<String> write(Path folder, boolean report) {
        Outline study = validation.study();
        Map<String, Table<?>> tables = new StudyTables(validation).all();
        JsonText.write(folder.resolve("validation.json"), json());
        TableMat.write(
                folder.resolve("validation.mat"),
                fields().put("study", JsonText.of(study.definition())).put("scenario", JsonText.of(study.scenario())),
                tables);
        TableCsv.Origin origin =
                new TableCsv.Origin("study_seed", study.seed(), Version.current(), "study", study.definition());
        tables.remove("disagreeing");
        tables.forEach((name, table) ->
                TableCsv.write(folder.resolve((name.equals("streams") ? "validation" : name) + ".csv"), table, origin));
        return report ? page().write(folder) : List.of();
    }

    private ObjectNode fields() {
        Request request = validation.request();
        return JsonNodeFactory.instance
                .objectNode()
                .put("format", 1)
                .put("version", Version.current())
                .put("seed", validation.study().seed())
                .put("verdict", validation.verdict().label())
                .put("complete", validation.complete())
                .put("tested", validation.noun() + "s")
                .put("as", request.kind().label())
                .put("tolerance", request.tolerance().relative())
                .put("tolerance_se", request.tolerance().se())
                .put("blocks", validation.blocks());
    }

    private Page page() {
        Verdict verdict = validation.verdict();
        Page page = new Page(validation.study().title())
                .fact(
                        "Verdict on the " + validation.noun() + "s",
                        verdict.label(),
                        validation.meaning(),
                        RunReport.tone(verdict))
                .heading("Validation")
                .text(validation.setting());
        validation.details().forEach(page::text);
        new StudyFigure(validation).plots().forEach(page::plot);
        page.heading("Points").table(new StudyTables(validation).summary(validation.points()));
        validation
                .termsOfRefuted()
                .forEach(terms ->
                        page.heading("Term by term").text(terms.title() + ":").table(terms.table()));
        return page.text("validation.csv has every tested SINR of every point and drop.");
    }
}
