package org.splitlink.api;

import java.util.Map;
import org.splitlink.design.OwnRules;

/**
 * Your own rules by name. A scenario, a timeline or a study's variant refers to the rule {@code rzf} as {@code own:rzf},
 * and is refused without it. Immutable.
 */
public final class OwnCode {
    final OwnRules rules;

    private OwnCode(OwnRules rules) {
        this.rules = rules;
    }

    public static OwnCode none() {
        return new OwnCode(OwnRules.NONE);
    }

    /** A copy with one more value for {@code scheme.precoder}. */
    public OwnCode withPrecoder(String name, BatchPrecoder rule) {
        return new OwnCode(rules.with(OwnRules.PREFIX + name, new OwnBatchPrecoder(rule, Map.of())));
    }

    /** A copy with one more value for {@code scheme.precoder}, which also takes the place of the allocation. */
    public OwnCode withJointRule(String name, JointRule rule) {
        return new OwnCode(rules.with(OwnRules.PREFIX + name, new OwnJointPrecoder(rule)));
    }

    /** A copy with one more value for the scenario's key {@code channel}. */
    public OwnCode withChannel(String name, ChannelRule rule) {
        return new OwnCode(rules.withChannel(OwnRules.PREFIX + name, new OwnChannel(rule)));
    }

    /** A copy with one more value for {@code scheme.allocation}. */
    public OwnCode withAllocation(String name, PowerRule rule) {
        return new OwnCode(rules.withAllocation(OwnRules.PREFIX + name, new OwnPowerRule(rule)));
    }
}
