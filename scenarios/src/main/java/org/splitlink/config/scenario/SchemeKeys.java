package org.splitlink.config.scenario;

import static org.splitlink.config.scenario.Key.choice;
import static org.splitlink.config.scenario.Key.defaulted;
import static org.splitlink.config.scenario.Key.flag;
import static org.splitlink.config.scenario.Key.optional;
import static org.splitlink.config.scenario.Key.section;
import static org.splitlink.config.scenario.Key.whole;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.splitlink.config.scenario.Kinds.Choice;
import org.splitlink.config.scenario.Kinds.ChoiceOrList;
import org.splitlink.config.scenario.Kinds.ListOf;
import org.splitlink.config.scenario.Kinds.Real;
import org.splitlink.design.Rules;
import org.splitlink.formats.text.Document;
import org.splitlink.network.settings.Scheme;
import org.splitlink.network.settings.StreamPower;

/** The keys of the transmission scheme. */
final class SchemeKeys {
    private static final Kind SHARE = new Real(0, 1);

    private static final Kind MILLIWATTS = new Real(0, 1e20);

    static final Key SCHEME = section(
            "scheme",
            "How the sites serve the users.",
            flag("rate_splitting", true, "RSMA, with common streams. false gives SDMA, or NOMA with noma."),
            defaulted(
                    "layers",
                    new ListOf(new Choice(List.of("all", "cell", "pilot", "group")), 1, 4),
                    JsonNodeFactory.instance.arrayNode().add("cell"),
                    "A common stream for each such set of users, in decoding order. Unused without rate_splitting."),
            choice(
                    "noma",
                    "none",
                    List.of("none", "all", "cell", "pilot", "group"),
                    "Within each such set, users also decode the weaker users' private streams."),
            choice("estimator", "mmse", Rules.estimators(), "Channel estimator."),
            optional(
                    "error_variance", SHARE, "0.1", "With gaussian-error: the error's share v of the channel's power."),
            optional(
                    "error_exponent", new Real(0, 10), "0.6", "In place of error_variance: v = min(1, SNR^-exponent)."),
            Key.rule(
                    "precoder",
                    "mr",
                    Rules.precoders(),
                    "Precoder of the private streams. wmmse chooses all precoders and powers in each block."),
            choice(
                    "cooperation",
                    "local",
                    List.of("local", "central"),
                    "Whether each site precodes alone, or a stream's sites as one array."),
            optional(
                    "regularisation_dbm",
                    new Real(-300, 300),
                    "20",
                    "The power p in a precoder's I/p. Default: a site's budget over the users that it serves."),
            choice(
                    "normalisation",
                    "average",
                    List.of("average", "per-block"),
                    "Whether a precoder has unit power on average, or in every block."),
            defaulted(
                            "common_weights",
                            new ChoiceOrList(
                                    new Choice(List.of("max-min", "equal")),
                                    new ListOf(new Real(-1e100, 1e100), 1, Limits.USERS)),
                            TextNode.valueOf("max-min"),
                            "Weights of the users' estimates in a common precoder: a rule, or a list at any scale.")
                    .as(SchemeKeys::commonWeights),
            choice(
                    "bound",
                    "hardening",
                    List.of("hardening", "ergodic"),
                    "hardening: users know their mean gains. ergodic: they know their gains in every block."),
            optional(
                    "user_weights",
                    new ListOf(new Real(0, 1e100), 1, Limits.USERS),
                    "[1, 2]",
                    "Each user's weight in the sum SE that is maximised, at any scale."),
            optional(
                    "max_stream_se",
                    new Real(1e-3, 100),
                    "7",
                    "An allocation counts no stream for more than this, in bit/s/Hz."),
            Key.rule(
                    "allocation",
                    "ila-wf",
                    Rules.allocations(),
                    "Power allocation. The default is sum-se where ila-wf does not apply."),
            optional("common_share", SHARE, "0.5", "With fixed: the common streams' share of the power."),
            optional(
                    "private_shares",
                    new ListOf(SHARE, 1, Limits.USERS),
                    "[0.3, 0.2]",
                    "With fixed: each user's share. All shares add up to at most 1."),
            optional(
                            "powers_mw",
                            new Named(new Either(Document::isMapping, new Named(MILLIWATTS), MILLIWATTS)),
                            "{\"cell:bs\": 50, ue1: 30, ue2: 20}",
                            "With fixed, in place of the shares: each stream's power at each of its sites, or by site. One that is left out is off.")
                    .as(SchemeKeys::powers),
            choice(
                    "sic",
                    "mean-gain",
                    Rules.cancellers(),
                    "The gain with which SIC subtracts a decoded stream: its mean, or a fit in each block."),
            whole(
                    "moment_blocks",
                    20_000,
                    100,
                    100_000_000,
                    "Monte Carlo blocks for bounds that have no closed form. 2,000 with wmmse."));

    private SchemeKeys() {}

    private static Map<String, StreamPower> powers(JsonNode listed) {
        Map<String, StreamPower> powers = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> stream : listed.properties()) {
            Map<String, Double> bySite = new LinkedHashMap<>();
            stream.getValue()
                    .properties()
                    .forEach(site -> bySite.put(site.getKey(), site.getValue().doubleValue()));
            powers.put(stream.getKey(), new StreamPower(stream.getValue().doubleValue(), bySite));
        }
        return powers;
    }

    private static Scheme.CommonWeights commonWeights(JsonNode weights) {
        if (weights.isArray()) {
            return new Scheme.ListedWeights(Binding.numbers(weights));
        }
        return weights.asText().equals("equal") ? new Scheme.EqualWeights() : new Scheme.MaxMinWeights();
    }
}
