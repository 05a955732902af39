package org.splitlink.sweep.cluster;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.security.cert.CertificateException;
import java.util.Optional;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.SSLSocketFactory;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.failure.BadInputException;

/** A first contact with the coordinator. Akka would retry a refused connection in silence; this says what is wrong. */
final class Probe {
    private static final int PATIENCE_MS = 5000;
    private static final int ALERT_MS = 500;

    private enum Handshake {
        ACCEPTED,
        UNTRUSTED_PEER,
        REFUSED,
        UNANSWERED
    }

    private Probe() {}

    /** Gives this machine's address on the way to the coordinator, or nothing if none answers. */
    static Optional<InetAddress> reach(InetSocketAddress coordinator, @Nullable Credentials tls) {
        try (Socket socket = new Socket()) {
            socket.connect(coordinator, PATIENCE_MS);
            socket.setSoTimeout(PATIENCE_MS);
            InetAddress own = socket.getLocalAddress();
            Handshake handshake = shakeHands(socket, tls);
            if (handshake == Handshake.UNANSWERED) {
                return Optional.empty();
            }
            requireMatch(handshake, Endpoint.of(coordinator), tls);
            return Optional.of(own);
        } catch (IOException nobodyThere) {
            return Optional.empty();
        }
    }

    /** A worker without TLS tries a handshake too, which shows whether the coordinator wants one. */
    private static Handshake shakeHands(Socket socket, @Nullable Credentials tls) {
        SSLSocketFactory factory = tls == null
                ? (SSLSocketFactory) SSLSocketFactory.getDefault()
                : tls.context().getSocketFactory();
        boolean completed = false;
        try (SSLSocket secure = (SSLSocket) factory.createSocket(socket, null, socket.getPort(), true)) {
            secure.startHandshake();
            completed = true;
            // In TLS 1.3 the server's refusal comes after the client's side of the handshake is done.
            secure.setSoTimeout(ALERT_MS);
            return secure.getInputStream().read() < 0 ? Handshake.REFUSED : Handshake.ACCEPTED;
        } catch (SocketTimeoutException silence) {
            return completed ? Handshake.ACCEPTED : Handshake.UNANSWERED;
        } catch (IOException failure) {
            return failure.getCause() instanceof CertificateException ? Handshake.UNTRUSTED_PEER : Handshake.REFUSED;
        }
    }

    private static void requireMatch(Handshake handshake, Endpoint coordinator, @Nullable Credentials tls) {
        String sweep = "the sweep at " + coordinator;
        if (tls == null) {
            if (handshake != Handshake.REFUSED) {
                throw new BadInputException(sweep + " turned this worker away: it needs --tls with the sweep's file");
            }
        } else if (handshake == Handshake.UNTRUSTED_PEER) {
            throw new BadInputException(
                    tls.file() + ": " + sweep + " has another certificate; give both the same file");
        } else if (handshake == Handshake.REFUSED) {
            throw new BadInputException(tls.file() + ": " + sweep
                    + " turned this worker away: it does not trust this certificate, or was started without --tls");
        }
    }
}
