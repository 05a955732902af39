package org.splitlink.mac;

import java.util.List;
import java.util.Map;

/**
 * What the base station sends in a frame.
 *
 * @param dispatches by stream; none for a stream that has no power or is too weak to carry anything
 * @param abandoned parts that it gives up, because their user has left or their stream has lost its power
 */
public record FramePlan(Map<String, Dispatch> dispatches, List<Part> abandoned, long oldestOpenBlock) {
    public Control controlFor(String user) {
        Dispatch common = dispatches.get(TransportBlockId.COMMON);
        Dispatch own = dispatches.get(user);
        return new Control(
                common == null ? null : common.noticeFor(user),
                own == null ? null : own.noticeFor(user),
                oldestOpenBlock);
    }
}
