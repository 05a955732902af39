package org.splitlink.traces;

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
}
