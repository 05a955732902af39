package org.splitlink.traces.format;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * What a trace says about its run.
 *
 * @param scenarioJson the complete scenario
 * @param version of the program that wrote the trace
 * @param samplesPerBlock τ
 * @param full whether messages carry payloads
 * @param sites their names
 * @param users everyone who is in the network at some time
 */
public record TraceHeader(
        String scenarioJson,
        long seed,
        String version,
        int samplesPerBlock,
        boolean full,
        List<String> sites,
        List<String> users) {
    /** The sites of a trace whose header lists none. */
    static final List<String> ONE_SITE = List.of("bs");

    public TraceHeader {
        sites = List.copyOf(sites);
        users = List.copyOf(users);
    }

    /** Everyone who can send or receive a message. */
    public List<String> actors() {
        List<String> actors = new ArrayList<>(List.of("clock", "statistics"));
        actors.addAll(sites);
        actors.add("channel");
        actors.addAll(users);
        return actors;
    }

    /** The scenario as a tree, whose paths are all missing if it is no JSON. */
    public JsonNode scenario() {
        byte[] bytes = HeaderJson.scenario(this);
        try {
            return Json.read(bytes, 0, bytes.length);
        } catch (IOException notJson) {
            return MissingNode.getInstance();
        }
    }
}
