package org.splitlink.sweep.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.formats.failure.BadInputException;

/** Everything here is judged from text: no test opens a socket or looks up a name. */
class EndpointTest {
    @ParameterizedTest
    @ValueSource(strings = {"127.0.0.1", "127.255.3.4", "localhost", "LocalHost", "[::1]", "[0:0:0:0:0:0:0:1]"})
    void loopbackNeedsNoTls(String host) {
        Endpoint endpoint = Endpoint.parse("--listen", host + ":2552");

        endpoint.requireLoopbackOrTls("--listen", false);

        assertThat(endpoint).isEqualTo(new Endpoint(host, 2552));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "192.0.2.1",
                "128.0.0.1",
                "127.0.0.256",
                "0127.0.0.1",
                "127.0.0.1.invalid",
                "localhost.invalid",
                "[2001:db8::1]",
                "[::11]"
            })
    void anyOtherAddressNeedsTls(String host) {
        Endpoint endpoint = Endpoint.parse("--listen", host + ":2552");

        endpoint.requireLoopbackOrTls("--listen", true);

        assertThatThrownBy(() -> endpoint.requireLoopbackOrTls("--listen", false))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("--listen " + host, "needs --tls");
    }

    @Test
    void bothEndsCheckTheirAddressesWhenTheyAreMade() {
        Endpoint here = new Endpoint("127.0.0.1", 2552);
        Endpoint elsewhere = new Endpoint("192.0.2.1", 2552);

        assertThatThrownBy(() -> new Coordinator(elsewhere, null, line -> {})).hasMessageStartingWith("--listen");
        assertThatThrownBy(() -> new Worker(elsewhere, null, null, 1, Duration.ZERO, line -> {}))
                .hasMessageStartingWith("--join");
        assertThatThrownBy(() -> new Worker(here, elsewhere, null, 1, Duration.ZERO, line -> {}))
                .hasMessageStartingWith("--bind");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "2552",
                "host",
                "host:",
                ":2552",
                "host:65536",
                "host:-1",
                "::1:2552",
                "a b:1",
                "akka://x:1",
                "0.0.0.0:1",
                "[::]:1"
            })
    void refusesWhatIsNotOneAddressAndAPort(String text) {
        assertThatThrownBy(() -> Endpoint.parse("--join", text))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("--join is ");
    }
}
