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
            choice(
                    "symbols",
                    "coded",
                    List.of("coded", "gaussian"),
                    "QAM with 5G NR coding, or Gaussian symbols as the bounds assume."),
            whole("frame_blocks", 100, 1, Limits.FRAME_BLOCKS, "Coherence blocks that one transport block spans."),
            choice(
                    "receiver",
                    "mean-gain",
                    List.of("mean-gain", "tracking", "downlink-pilots", "known-gain"),
                    "How a user learns its gains for decoding. known-gain is a genie-aided reference."),
            Key.optional(
                            "mcs",
                            new McsKind(),
                            "{common: {bits_per_symbol: 2, code_rate: 0.5}, private: 12}",
                            "Fixed formats, by stream name or for common or private. A number is an index of TS 38.214's table 5.1.3.1-2.")
                    .as(McsKind::table),
            section(
                    "feedback",
                    "What the scheduler does with acknowledgements.",
                    whole(
                            "delay_blocks",
                            10,
                            0,
                            Limits.FRAME_BLOCKS,
                            "Blocks from the end of a frame until its acknowledgement reaches the base station."),
                    flag("harq", false, "Send failed transport blocks again, with soft combining."),
                    whole("max_transmissions", 4, 1, 16, "With harq: attempts, the first included."),
                    flag("rate_adaptation", false, "Outer-loop link adaptation toward target_bler."),
                    real(
                            "target_bler",
                            0.03,
                            0.001,
                            0.9,
                            "With rate_adaptation: the BLER that first transmissions aim at.")));

    private LinkKeys() {}
}
