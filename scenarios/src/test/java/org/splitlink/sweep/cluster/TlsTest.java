package org.splitlink.sweep.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.splitlink.cli.Invocation;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.formats.text.Version;
import org.splitlink.sweep.cluster.Protocol.Hello;

@Timeout(180)
@DisabledOnOs(OS.WINDOWS)
class TlsTest {
    @TempDir
    Path folder;

    @Test
    void onlyAWorkerWithTheSweepsKeyGetsWork() throws Exception {
        Path right = certificates("right.p12");
        Path wrong = certificates("wrong.p12");
        Path trusting = trusting(wrong, right);
        Credentials tls = Credentials.read(right);
        BlockingQueue<String> news = new LinkedBlockingQueue<>();
        Queue<Integer> done = new ConcurrentLinkedQueue<>();
        JobLedger ledger =
                new JobLedger(3, JobLedgerTest::job, result -> done.add(JobLedgerTest.numberOf(result)), news::add);
        AtomicBoolean stop = new AtomicBoolean();
        Coordinator coordinator = new Coordinator(new Endpoint("localhost", 0), tls, news::add);
        CompletableFuture<Void> sweep = CompletableFuture.runAsync(() -> coordinator.run(ledger, stop::get));
        try {
            String address = news.take().replaceAll(".*--join (\\S+).*", "$1");
            Endpoint endpoint = Endpoint.parse("--join", address);

            assertRefused(Invocation.of("worker", "--join", address), "needs --tls");
            assertRefused(Invocation.of("worker", "--join", address, "--tls", wrong), "has another certificate");
            assertRefused(Invocation.of("worker", "--join", address, "--tls", trusting), "turned this worker away");
            // The refusal is the coordinator's, and holds for a worker that skips the first contact.
            try (Connection direct =
                    new Connection(new Endpoint("127.0.0.1", 0).resolve(), endpoint, Credentials.read(trusting))) {
                assertThat(direct.call(new Hello(Version.current(), 1))).isEmpty();
            }
            assertThat(news).isEmpty();
            assertThatThrownBy(() -> new Coordinator(endpoint, tls, line -> {}).run(ledger, () -> true))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageStartingWith("cannot listen on " + address);

            new Worker(endpoint, null, tls, 2, Duration.ofSeconds(60), line -> {})
                    .run(() -> (job, stopped) -> job, stop::get);

            assertThat(done).containsExactlyInAnyOrder(0, 1, 2);
        } finally {
            stop.set(true);
            sweep.join();
        }
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(right)))
                .isEqualTo("rw-------");
    }

    @Test
    void filesThatAreNotCertificatesAreNeitherUsedNorReplaced() throws IOException {
        Path notes = Files.writeString(folder.resolve("notes.txt"), "mine");

        assertRefused(Invocation.of("certificates", "--out", notes), "exists already");
        assertThatThrownBy(() -> Credentials.read(notes)).hasMessageContaining("is not a PKCS #12 file");
        assertThatThrownBy(() -> Credentials.read(folder)).hasMessageContaining("no such file");
        assertThat(notes).hasContent("mine");
    }

    private Path certificates(String name) {
        Path file = folder.resolve(name);
        Invocation made = Invocation.of("certificates", "--out", file);
        assertThat(made.status()).as(made.err()).isZero();
        return file;
    }

    /** Has the sweep's public certificate, and so trusts it, but a key of its own. */
    private Path trusting(Path ownKey, Path sweep) throws IOException, GeneralSecurityException {
        char[] password = Credentials.password().toCharArray();
        KeyStore store = KeyStore.getInstance(ownKey.toFile(), password);
        store.setCertificateEntry(
                "sweep", KeyStore.getInstance(sweep.toFile(), password).getCertificate("member"));
        Path file = folder.resolve("trusting.p12");
        try (OutputStream out = Files.newOutputStream(file)) {
            store.store(out, password);
        }
        return file;
    }

    private static void assertRefused(Invocation invocation, String reason) {
        assertThat(invocation.err()).contains(reason).hasLineCount(1);
        assertThat(invocation.status()).isEqualTo(2);
    }
}
