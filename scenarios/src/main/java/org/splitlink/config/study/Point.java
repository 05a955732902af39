package org.splitlink.config.study;

import com.fasterxml.jackson.databind.node.LongNode;
import java.util.List;
import org.splitlink.config.scenario.ScenarioSource;

/**
 * One combination of a study's values.
 *
 * @param index its number in the {@link Grid}
 * @param seed that of its scenario, and so of drop 0
 */
public record Point(int index, List<Setting> settings, long seed) {
    public Point {
        settings = List.copyOf(settings);
    }

    /** The point's scenario in one drop. */
    public ScenarioSource source(ScenarioSource base, int drop) {
        return apply(settings, base).with("seed", LongNode.valueOf(Drops.seed(seed, drop)));
    }

    static ScenarioSource apply(List<Setting> settings, ScenarioSource base) {
        ScenarioSource source = base;
        for (Setting setting : settings) {
            source = setting.applyTo(source);
        }
        return source;
    }
}
