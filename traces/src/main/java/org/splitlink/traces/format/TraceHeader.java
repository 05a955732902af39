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
 * @param users everyone who is in the cell at some time
 */
public record TraceHeader(
        String scenarioJson, long seed, String version, int samplesPerBlock, boolean full, List<String> users) {
    public TraceHeader {
        users = List.copyOf(users);
    }

    /** Everyone who can send or receive a message. */
    public List<String> actors() {
        List<String> actors = new ArrayList<>(List.of("clock", "statistics", "bs", "channel"));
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
