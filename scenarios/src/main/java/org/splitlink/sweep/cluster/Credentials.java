package org.splitlink.sweep.cluster;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.UnrecoverableKeyException;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.Collections;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.TrustManagerFactory;
import org.splitlink.formats.failure.BadInputException;

/** One end of mutual TLS: a PKCS #12 file with a key to prove itself by, and the only certificates that it trusts. */
public final class Credentials {
    static final String PASSWORD_VARIABLE = "SPLITLINK_TLS_PASSWORD";
    private static final String PROTOCOL = "TLSv1.3";

    private final Path file;
    private final SSLContext context;

    private Credentials(Path file, SSLContext context) {
        this.file = file;
        this.context = context;
    }

    /** The format demands a password. Without one of the user's, the file's permissions are its protection. */
    static String password() {
        String chosen = System.getenv(PASSWORD_VARIABLE);
        return chosen == null || chosen.isEmpty() ? "splitlink" : chosen;
    }

    public static Credentials read(Path file) {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new BadInputException(file + ": there is no such file to read; `splitlink certificates` makes one");
        }
        char[] password = password().toCharArray();
        try (InputStream in = Files.newInputStream(file)) {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(in, password);
            requireCurrentKey(file, store);
            KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
            keys.init(store, password);
            TrustManagerFactory trusted = TrustManagerFactory.getInstance("PKIX");
            trusted.init(store);
            SSLContext context = SSLContext.getInstance(PROTOCOL);
            context.init(keys.getKeyManagers(), trusted.getTrustManagers(), null);
            return new Credentials(file, context);
        } catch (IOException | GeneralSecurityException failure) {
            String cause = failure.getCause() instanceof UnrecoverableKeyException
                    ? "has another password; give it in " + PASSWORD_VARIABLE
                    : "is not a PKCS #12 file such as `splitlink certificates` makes";
            throw new BadInputException(file + ": " + cause, failure);
        }
    }

    private static void requireCurrentKey(Path file, KeyStore store) throws GeneralSecurityException {
        for (String alias : Collections.list(store.aliases())) {
            if (store.isKeyEntry(alias) && store.getCertificate(alias) instanceof X509Certificate own) {
                try {
                    own.checkValidity();
                    return;
                } catch (CertificateException outOfDate) {
                    throw new BadInputException(
                            file + ": the certificate holds only from "
                                    + own.getNotBefore().toInstant() + " to "
                                    + own.getNotAfter().toInstant() + "; `splitlink certificates` makes a new one",
                            outOfDate);
                }
            }
        }
        throw new BadInputException(file + ": holds no private key");
    }

    Path file() {
        return file;
    }

    SSLContext context() {
        return context;
    }

    /** Host names are not checked: a member is whoever holds a trusted key, on whatever machine. */
    SSLEngine engine(boolean client) {
        SSLEngine engine = context.createSSLEngine();
        engine.setEnabledProtocols(new String[] {PROTOCOL});
        engine.setUseClientMode(client);
        engine.setNeedClientAuth(true);
        return engine;
    }
}
