package org.splitlink.report.figures;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.splitlink.formats.text.Terminal;
import org.splitlink.measure.results.ReceptionResult;
import org.splitlink.measure.results.RunResult;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.measure.results.StreamResult;

/** What a span's streams are to a reader: which have power, which are shared, and which carry nothing. */
public final class StreamNotes {
    private static final int MOST_NAMED = 4;
    private static final int LONGEST_NAME = 24;

    private StreamNotes() {}

    /** At all sites together. */
    public static double powerMw(StreamResult stream) {
        double total = 0;
        for (double mw : stream.powerMw().values()) {
            total += mw;
        }
        return total;
    }

    /** Of all sites' budgets together. Only an epoch has shares, and not the total over several. */
    public static ToDoubleFunction<StreamResult> shares(SpanResult epoch) {
        double used = epoch.design().commonShare();
        for (double share : epoch.design().privateShares()) {
            used += share;
        }
        double usedMw = 0;
        for (StreamResult stream : epoch.streams()) {
            usedMw += powerMw(stream);
        }
        double perMw = usedMw > 0 ? used / usedMw : 0;
        return stream -> perMw * powerMw(stream);
    }

    /** Those with power that users cancel: the common ones, and with NOMA the private ones that several decode. */
    public static List<StreamResult> shared(SpanResult span) {
        List<StreamResult> shared = new ArrayList<>();
        for (StreamResult stream : span.streams()) {
            if (powerMw(stream) > 0
                    && (!stream.isPrivate() || stream.receptions().size() > 1)) {
                shared.add(stream);
            }
        }
        shared.sort(Comparator.comparing(StreamResult::isPrivate));
        return shared;
    }

    public static boolean anyCommonHasPower(SpanResult span) {
        List<StreamResult> shared = shared(span);
        return !shared.isEmpty() && !shared.get(0).isPrivate();
    }

    /** Whether the layout is one common stream beside plain private ones, so that the users' views show all of it. */
    public static boolean isOneLayer(SpanResult span) {
        int common = 0;
        for (StreamResult stream : span.streams()) {
            common += stream.isPrivate() ? 0 : 1;
            if (stream.isPrivate() && stream.receptions().size() > 1) {
                return false;
            }
        }
        return common <= 1;
    }

    /** The reception that sets a stream's bound. */
    public static ReceptionResult weakest(StreamResult stream) {
        return Collections.min(stream.receptions(), Comparator.comparingDouble(ReceptionResult::boundSe));
    }

    /** The users whom a shared stream with power does not reach in some epoch, by the stream's name. */
    public static Map<String, Set<String>> unreached(RunResult result) {
        Map<String, Set<String>> users = new LinkedHashMap<>();
        for (SpanResult span : result.epochs().isEmpty() ? List.of(result.total()) : result.epochs()) {
            for (StreamResult stream : shared(span)) {
                for (ReceptionResult reception : stream.receptions()) {
                    if (reception.boundSe() <= 0) {
                        users.computeIfAbsent(stream.name(), name -> new LinkedHashSet<>())
                                .add(reception.user());
                    }
                }
            }
        }
        return users;
    }

    /** Sentences on the streams that have power but carry nothing. They hold users' names as they are. */
    public static List<String> idle(RunResult result) {
        List<String> notes = new ArrayList<>();
        boolean oneLayer = isOneLayer(result.total());
        Map<String, Set<String>> unreached = unreached(result);
        if (!unreached.isEmpty()) {
            Set<String> deaf = new LinkedHashSet<>();
            unreached.values().forEach(deaf::addAll);
            boolean one = unreached.size() == 1;
            notes.add((result.epochs().size() > 1 ? "In some epochs the " : "The ")
                    + (oneLayer ? "common stream" : (one ? "stream " : "streams ") + listed(unreached.keySet()))
                    + (one ? " carries" : " carry") + " nothing, because " + listed(deaf) + " can't hear "
                    + (one ? "it" : "them"));
        }
        List<String> common = new ArrayList<>();
        List<String> owners = new ArrayList<>();
        for (StreamResult stream : result.total().streams()) {
            if (stream.receptions().stream().anyMatch(StreamNotes::isTooWeak)) {
                (stream.isPrivate() ? owners : common)
                        .addAll(stream.isPrivate() ? stream.portionsSe().keySet() : List.of(stream.name()));
            }
        }
        String weak = "Too weak to carry anything: the ";
        if (!common.isEmpty()) {
            notes.add(weak + "common stream" + (common.size() > 1 ? "s" : "") + (oneLayer ? "" : " " + listed(common)));
        }
        if (!owners.isEmpty()) {
            notes.add(weak + "private stream" + (owners.size() > 1 ? "s" : "") + " of " + listed(owners));
        }
        return notes;
    }

    private static boolean isTooWeak(ReceptionResult reception) {
        ReceptionResult.Decoding decoding = reception.decoding();
        return decoding != null && decoding.tooWeak();
    }

    /** The first few names, and a count of the rest. */
    private static String listed(Collection<String> names) {
        List<String> first = new ArrayList<>();
        int room = LONGEST_NAME + 2;
        for (String name : names) {
            String fitted = Terminal.fit(name, LONGEST_NAME);
            room -= Terminal.width(fitted) + 2;
            if (first.size() == MOST_NAMED || room < 0) {
                break;
            }
            first.add(fitted);
        }
        return String.join(", ", first)
                + (first.size() < names.size() ? " and " + (names.size() - first.size()) + " more" : "");
    }
}
