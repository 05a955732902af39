package org.splitlink.validate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.splitlink.formats.text.Spelling;
import org.splitlink.formats.text.Terminal;
import org.splitlink.network.Reception;
import org.splitlink.network.StreamLayout;
import org.splitlink.network.User;
import org.splitlink.network.settings.Setup;

/** What claims and results call users, streams and receptions. */
record ReceptionNames(List<String> users, StreamLayout layout) {
    static final String COMMON = "common";
    static final String PRIVATE = "private";

    static ReceptionNames of(Setup setup, StreamLayout layout) {
        return new ReceptionNames(setup.users().stream().map(User::name).toList(), layout);
    }

    /** {@code private} for the user's own, {@code common} if there is just one such stream, and otherwise its name. */
    String stream(int user, int stream) {
        if (stream == layout.privateStream(user)) {
            return PRIVATE;
        }
        boolean onlyCommon = !layout.isPrivate(stream) && layout.size() == layout.users() + 1;
        return onlyCommon ? COMMON : layout.stream(stream).name();
    }

    String stream(Reception reception) {
        return stream(reception.user(), reception.stream());
    }

    /** As in "ue2 private" or "cell:bs1 at ue2". */
    String title(Reception reception) {
        String user = users.get(reception.user());
        String stream = stream(reception);
        return stream.equals(PRIVATE) || stream.equals(COMMON) ? user + " " + stream : stream + " at " + user;
    }

    /** The reception that a claim means. {@code error} turns a cause into the exception that is thrown. */
    Reception find(String userName, String streamName, Function<String, ? extends RuntimeException> error) {
        List<String> alike = matches(userName, users);
        if (alike.size() != 1) {
            throw error.apply(
                    userName.isEmpty()
                            ? "user is empty"
                            : "unknown user " + Terminal.quoted(userName) + "; "
                                    + Terminal.plain(Spelling.advice(userName, users)));
        }
        int user = users.indexOf(alike.get(0));
        Map<String, Reception> decoded = new LinkedHashMap<>();
        for (Reception reception : layout.receptionsAt(user)) {
            decoded.put(stream(reception), reception);
        }
        List<String> choices = new ArrayList<>(decoded.keySet());
        Reception common = layout.firstCommonReception(user);
        if (common != null) {
            decoded.put(COMMON, common);
        }
        // These two words come before the user's own name, which may be "Common".
        List<String> fitting = matches(streamName, decoded.keySet());
        if (fitting.size() != 1) {
            for (Reception reception : layout.receptionsAt(user)) {
                decoded.put(layout.stream(reception.stream()).name(), reception);
            }
            fitting = matches(streamName, decoded.keySet());
        }
        if (fitting.size() != 1) {
            throw error.apply("stream is " + (streamName.isEmpty() ? "empty" : Terminal.quoted(streamName))
                    + ", but must be " + Terminal.plain(String.join(" or ", choices)) + ", which "
                    + Terminal.quoted(users.get(user)) + " decodes");
        }
        return Objects.requireNonNull(decoded.get(fitting.get(0)));
    }

    /** In splitlink's own tables an apostrophe stands before a name that looks like a formula. */
    private static List<String> matches(String written, Collection<String> names) {
        return names.contains(written)
                ? List.of(written)
                : names.stream()
                        .filter(name -> name.equalsIgnoreCase(written) || written.equals("'" + name))
                        .toList();
    }

    /** With the names that results use, whichever it was written with. */
    Claim claim(Reception reception, double sinr) {
        return new Claim(users.get(reception.user()), stream(reception), sinr);
    }
}
