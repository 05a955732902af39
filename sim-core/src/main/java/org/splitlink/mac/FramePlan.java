package org.splitlink.mac;

import java.util.List;
import java.util.Map;

/**
 * What the network sends in a frame.
 *
 * @param dispatches by stream; none for a stream that has no power or is too weak to carry anything
 * @param controls by user
 * @param abandoned parts that are given up, because their user has left the stream or the stream has lost its power
 */
public record FramePlan(Map<Integer, Dispatch> dispatches, List<Control> controls, List<Part> abandoned) {}
