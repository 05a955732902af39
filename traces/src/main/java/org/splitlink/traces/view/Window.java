package org.splitlink.traces.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.splitlink.traces.format.BlockRange;
import org.splitlink.traces.format.Message;
import org.splitlink.traces.format.Query;
import org.splitlink.traces.format.Trace;

/**
 * The part of a trace that one page holds. A page must open quickly, so it has limits, and holds payloads only near the
 * block that it opens on.
 *
 * @param opensAt the block shown first
 * @param shortened whether the limit on messages cut the range that was asked for
 * @param payloadBlocks those whose messages carry their payloads
 * @param earlierGrants of a frame that began before the window
 * @param previousFailure the nearest block before the window with a failed decode, or −1
 */
public record Window(
        BlockRange blocks,
        long opensAt,
        boolean shortened,
        BlockRange payloadBlocks,
        List<Message> messages,
        List<Message> earlierGrants,
        long previousFailure,
        long nextFailure) {

    /** The length of a window whose range was not given. */
    public static final int DEFAULT_BLOCKS = 1000;

    /** How much a page holds, give or take one block. */
    record Limits(int messages, int payloadFloats) {
        static final Limits OF_A_PAGE = new Limits(400_000, 4_000_000);
    }

    /** Takes the query's blocks or, if it has no range, those around {@code at}, or else around its first message. */
    public static Window of(Trace trace, Query query, @Nullable Long at) {
        return of(trace, query, at, Limits.OF_A_PAGE);
    }

    static Window of(Trace trace, Query query, @Nullable Long at, Limits limits) {
        BlockRange asked = query.blocks().intersect(trace.blocks());
        long opensAt = at != null && asked.contains(at) ? at : firstMatch(trace, query.in(asked));
        long messagesPerBlock = 1;
        long floatsPerBlock = 1;
        for (Message message : trace.messages(
                query.in(new BlockRange(opensAt, opensAt + 1).intersect(asked)).withoutPayloads())) {
            messagesPerBlock++;
            floatsPerBlock += message.form().payloadFloats();
        }
        long from = Math.max(asked.from(), opensAt - limits.messages / messagesPerBlock / 2);
        long to = asked.to();
        if (query.blocks().equals(BlockRange.ALL)) {
            from = Math.max(from, Math.min(opensAt - DEFAULT_BLOCKS / 2, to - DEFAULT_BLOCKS));
            to = Math.min(to, from + DEFAULT_BLOCKS);
            asked = new BlockRange(from, to);
        }

        List<Message> messages = new ArrayList<>();
        to = take(trace, query.in(new BlockRange(from, to)).withoutPayloads(), message -> 1, limits.messages, messages);
        BlockRange blocks = new BlockRange(from, to);

        BlockRange payloadBlocks = new BlockRange(from, from);
        if (query.payloads() && trace.header().full()) {
            long room = limits.payloadFloats / floatsPerBlock;
            long start = Math.min(to, Math.max(from, Math.min(opensAt - room / 2, to - room)));
            List<Message> loaded = new ArrayList<>();
            long end = take(
                    trace,
                    query.in(new BlockRange(start, to)),
                    message -> message.form().payloadFloats(),
                    limits.payloadFloats,
                    loaded);
            payloadBlocks = new BlockRange(start, end);
            messages.removeIf(message -> start <= message.block() && message.block() < end);
            messages.addAll(loaded);
            messages.sort(Comparator.comparingLong(Message::block));
        }

        return new Window(
                blocks,
                opensAt,
                !blocks.equals(asked),
                payloadBlocks,
                messages,
                earlierGrants(trace, query, blocks),
                trace.lastFailure(query.in(new BlockRange(0, from))).orElse(-1),
                trace.firstFailure(query.in(new BlockRange(to, BlockRange.OPEN)))
                        .orElse(-1));
    }

    private static long firstMatch(Trace trace, Query query) {
        Iterator<Message> matches = trace.messages(query.withoutPayloads()).iterator();
        return matches.hasNext() ? matches.next().block() : query.blocks().from();
    }

    /** Collects whole blocks until their cost reaches the limit, and returns the first block that is left out. */
    private static long take(Trace trace, Query query, ToLongFunction<Message> cost, long limit, List<Message> taken) {
        long spent = 0;
        long block = -1;
        for (Message message : trace.messages(query)) {
            if (message.block() != block && spent >= limit) {
                return message.block();
            }
            block = message.block();
            spent += cost.applyAsLong(message);
            taken.add(message);
        }
        return query.blocks().to();
    }

    private static List<Message> earlierGrants(Trace trace, Query query, BlockRange blocks) {
        List<Message> grants = new ArrayList<>();
        if (blocks.isEmpty()) {
            return grants;
        }
        long frameBlocks =
                Math.max(1, trace.header().scenario().at("/link/frame_blocks").asLong());
        BlockRange before = new BlockRange(Math.max(0, blocks.from() - frameBlocks + 1), blocks.from());
        for (Message message :
                trace.messages(new Query(before, query.actors(), List.of("grant", "decode"), false, false))) {
            if (message.form().type().equals("grant")) {
                grants.add(message);
            } else {
                grants.clear();
            }
        }
        return grants;
    }
}
