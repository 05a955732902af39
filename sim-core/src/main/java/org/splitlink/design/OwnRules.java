package org.splitlink.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.splitlink.channel.ChannelSource;
import org.splitlink.design.estimation.Estimation;
import org.splitlink.design.power.Allocation;
import org.splitlink.design.power.PowerProblem;
import org.splitlink.design.power.Split;
import org.splitlink.design.precoding.Directions;
import org.splitlink.design.precoding.JointPrecoder;
import org.splitlink.design.precoding.Precoder;
import org.splitlink.math.algebra.Ids;
import org.splitlink.network.settings.Scheme;
import org.splitlink.network.settings.Setup;
import org.splitlink.network.settings.UnsupportedSetupException;

/**
 * The rules that a calling program supplies, by the names that its scenarios give them. Such a name starts with {@code
 * own:}, and means nothing without the program, so no file ever starts code.
 *
 * @param channel the one among {@code channels} that the scenario names
 */
public record OwnRules(
        Map<String, Precoder> precoders,
        Map<String, Allocation> allocations,
        Map<String, ChannelSource> channels,
        @Nullable ChannelSource channel) {
    public static final String CHANNEL = "channel";
    public static final String PREFIX = "own:";

    /** The name of a rule that replaces whichever the scenario names. */
    public static final String EVERY = "*";

    public static final OwnRules NONE = new OwnRules(Map.of(), Map.of(), Map.of(), null);

    /** Lets a scenario be checked and sized before {@link #bind} has put the rule in. */
    enum Unbound implements Precoder, Allocation {
        RULE;

        @Override
        public Directions directions(Estimation estimation, Ids served, double powerPerUser) {
            throw new IllegalStateException("an own precoder was not bound");
        }

        @Override
        public boolean usesAllEstimates() {
            return true;
        }

        @Override
        public double[] withoutSplitting(PowerProblem problem) {
            throw new IllegalStateException("an own allocation was not bound");
        }

        @Override
        public Split withSplitting(PowerProblem problem, double[] unsplit) {
            return new Split(withoutSplitting(problem), problem.silentCommonBeams());
        }
    }

    public static boolean isOwn(String name) {
        return name.startsWith(PREFIX);
    }

    public OwnRules with(String name, Precoder rule) {
        return new OwnRules(plus(precoders, name, rule), allocations, channels, channel);
    }

    public OwnRules withAllocation(String name, Allocation rule) {
        return new OwnRules(precoders, plus(allocations, name, rule), channels, channel);
    }

    public OwnRules withChannel(String name, ChannelSource rule) {
        return new OwnRules(precoders, allocations, plus(channels, name, rule), channel);
    }

    /** With the channel of that name in use. If there is none, {@code missing} is told the key and the cause. */
    public OwnRules usingChannel(String name, BiConsumer<String, String> missing) {
        findMissing(CHANNEL, name, channels, missing);
        return new OwnRules(precoders, allocations, channels, channels.get(name));
    }

    private static <T> Map<String, T> plus(Map<String, T> rules, String name, T rule) {
        Map<String, T> more = new TreeMap<>(rules);
        more.put(name, rule);
        return Collections.unmodifiableMap(more);
    }

    /** The keys of a scheme whose rules come from here. */
    public List<String> keys(Scheme scheme) {
        List<String> keys = new ArrayList<>();
        if (find(precoders, scheme.precoder()) != null) {
            keys.add("scheme.precoder");
        }
        if (find(allocations, scheme.allocation()) != null) {
            keys.add("scheme.allocation");
        }
        if (channel != null) {
            keys.add(CHANNEL);
        }
        return keys;
    }

    /** Tells {@code missing} the key and the cause of each own name that has no rule here. */
    public void findMissing(Scheme scheme, BiConsumer<String, String> missing) {
        findMissing("scheme.precoder", scheme.precoder(), precoders, missing);
        findMissing("scheme.allocation", scheme.allocation(), allocations, missing);
    }

    private static void findMissing(String key, String name, Map<String, ?> rules, BiConsumer<String, String> missing) {
        if (isOwn(name) && find(rules, name) == null) {
            missing.accept(
                    key,
                    key + " is " + name
                            + (rules.isEmpty()
                                    ? ", which is code that only a calling program can supply; do without it, or"
                                            + " run it from Python, Octave or Java"
                                    : ", but the program supplied only " + String.join(", ", rules.keySet())));
        }
    }

    /** The scheme's rules with these in their places. */
    Rules bind(Setup setup, Rules named) {
        Scheme scheme = setup.scheme();
        findMissing(scheme, (key, cause) -> {
            throw new UnsupportedSetupException(cause);
        });
        Precoder precoder = find(precoders, scheme.precoder());
        Allocation allocation = find(allocations, scheme.allocation());
        Rules rules = named.withPrecoder((precoder == null ? named.precoder() : precoder).in(setup));
        if (allocation != null && rules.precoder() instanceof JointPrecoder) {
            throw new UnsupportedSetupException("scheme.precoder is " + scheme.precoder()
                    + ", which chooses the powers too, so an allocation of your own would have no effect");
        }
        return allocation == null ? rules : rules.withAllocation(allocation);
    }

    private static <T> @Nullable T find(Map<String, T> rules, String name) {
        return rules.containsKey(EVERY) ? rules.get(EVERY) : rules.get(name);
    }
}
