package org.splitlink.sweep.cluster;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.splitlink.formats.failure.BadInputException;

/** A host and a port as the user wrote them. Only {@link #resolve} looks a name up. */
public record Endpoint(String host, int port) {
    private static final Pattern FORM = Pattern.compile("([\\w.-]+|\\[[\\p{XDigit}:.]+\\]):(\\d{1,5})");
    private static final Pattern LOOPBACK = Pattern.compile(
            "localhost|127(\\.(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)){3}|\\[(::|(0:){7})1\\]", Pattern.CASE_INSENSITIVE);
    private static final Pattern WILDCARD = Pattern.compile("[0.]+|\\[[0:]+\\]");

    /** Reads HOST:PORT, with an IPv6 address in brackets. */
    public static Endpoint parse(String option, String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches() || Integer.parseInt(parts.group(2)) > 65535) {
            throw new BadInputException(
                    option + " is '" + text + "', but must be HOST:PORT with a port up to 65535, as in 127.0.0.1:2552");
        }
        if (WILDCARD.matcher(parts.group(1)).matches()) {
            throw new BadInputException(
                    option + " is " + text + ", but must name the one address at which the other machines reach it");
        }
        return new Endpoint(parts.group(1), Integer.parseInt(parts.group(2)));
    }

    /** The numeric form, which is how the members of a cluster know each other. */
    static Endpoint of(InetSocketAddress address) {
        String number = address.getAddress().getHostAddress();
        return new Endpoint(number.contains(":") ? "[" + number + "]" : number, address.getPort());
    }

    /** Judged by the text alone: what any other name stands for can change between the check and its use. */
    public boolean isLoopback() {
        return LOOPBACK.matcher(host).matches();
    }

    /** Refuses to let unencrypted traffic leave the machine. */
    public void requireLoopbackOrTls(String option, boolean tls) {
        if (!tls && !isLoopback()) {
            throw new BadInputException(option + " " + this
                    + " is not a loopback address, so it needs --tls FILE; `splitlink certificates` makes the file");
        }
    }

    InetSocketAddress resolve() {
        try {
            return new InetSocketAddress(
                    InetAddress.getByName(host.equalsIgnoreCase("localhost") ? "127.0.0.1" : host), port);
        } catch (UnknownHostException unknown) {
            throw new BadInputException(this + ": there is no such host", unknown);
        }
    }

    @Override
    public String toString() {
        return host + ":" + port;
    }
}
