package org.splitlink.config.scenario;

import static org.splitlink.config.scenario.Key.choice;
import static org.splitlink.config.scenario.Key.flag;
import static org.splitlink.config.scenario.Key.real;
import static org.splitlink.config.scenario.Key.section;
import static org.splitlink.config.scenario.Key.whole;

import java.util.List;

/** The keys of coding, the receiver and feedback. */
final class LinkKeys {
    static final Key LINK = section(
            "link",
            "What the streams carry.",
            choice("symbols", "coded", List.of("coded", "gaussian"), "5G NR coding, or the bound's own signal model."),
            whole("frame_blocks", 100, 1, Limits.FRAME_BLOCKS, "Coherence blocks that one transport block spans."),
            choice(
                    "receiver",
                    "mean-gain",
                    List.of("mean-gain", "tracking", "downlink-pilots", "known-gain"),
                    "The gain that the demapper uses. known-gain is a reference."),
            Key.optional(
                            "mcs",
                            new McsKind(),
                            "{common: {bits_per_symbol: 2, code_rate: 0.5}, private: 12}",
                            "Fixed formats, by stream name or for common or private. A number is an index of TS 38.214's table 5.1.3.1-2.")
                    .as(McsKind::table),
            section(
                    "feedback",
                    "What the base station does with acknowledgements.",
                    whole("delay_blocks", 10, 0, Limits.FRAME_BLOCKS, "From the end of a frame until they arrive."),
                    flag("harq", false, "Send failed transport blocks again, with soft combining."),
                    whole("max_transmissions", 4, 1, 16, "With harq: attempts, the first included."),
                    flag("rate_adaptation", false, "Steer the rates toward target_bler."),
                    real("target_bler", 0.03, 0.001, 0.9, "Block error rate of first attempts.")));

    private LinkKeys() {}
}
