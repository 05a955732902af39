package org.splitlink.mac;

import java.util.List;
import org.splitlink.phy.coding.Bits;

/** What a user hands up after a frame: its newly decoded parts, joined in the order of decoding. */
public record Delivery(List<Part> parts, Bits joined) {}
