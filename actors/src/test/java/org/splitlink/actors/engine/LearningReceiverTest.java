package org.splitlink.actors.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.actors.radio.Channel;
import org.splitlink.actors.radio.Reading;
import org.splitlink.actors.radio.UserEquipment;
import org.splitlink.design.Design;
import org.splitlink.design.ReceiverDesign;
import org.splitlink.fixtures.Edits;
import org.splitlink.fixtures.RandomNetworks;
import org.splitlink.fixtures.Setups;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.measure.results.ReceptionResult;
import org.splitlink.measure.results.RunResult;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.network.User;
import org.splitlink.network.settings.FixedMcs;
import org.splitlink.network.settings.Link;
import org.splitlink.network.settings.McsTable;
import org.splitlink.network.settings.Scenario;
import org.splitlink.network.settings.Setup;
import org.splitlink.network.settings.UnsupportedSetupException;
import org.splitlink.phy.receiver.GainLearner;
import org.splitlink.phy.receiver.GainPrior;
import org.splitlink.phy.receiver.LearntGains;
import org.splitlink.phy.receiver.MeanChannel;

/** The receivers that hear of each block's gains: from downlink pilots, or as a reference from the channel itself. */
class LearningReceiverTest {
    private static final Link PILOTS = with(Cells.CODED, Link.Receiver.DOWNLINK_PILOTS);
    private static final Link KNOWN = with(Cells.CODED, Link.Receiver.KNOWN_GAIN);

    private static Link with(Link link, Link.Receiver receiver) {
        return Edits.with(link, "receiver", receiver);
    }

    /** Odd seeds have flawed hardware. */
    private static Setup network(long seed, Link link) {
        double kept = seed % 2 == 0 ? 1 : 0.98;
        return Edits.with(
                RandomNetworks.of(seed),
                "link",
                link,
                "coherence",
                Setups.coherence(50, 4),
                "hardware.bsTx",
                kept,
                "hardware.ueRx",
                kept);
    }

    private static Simulation simulation(Setup setup, long blocks) {
        return Simulation.of(new Scenario(1, blocks, setup, List.of()))
                .rules(RandomNetworks::rules)
                .threads(1);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void eachPilotFillsOneOfItsSitesBudgetsAndTheEstimatesErrAsTheUsersExpect(long seed) {
        Setup setup = network(seed, with(Cells.GAUSSIAN, Link.Receiver.DOWNLINK_PILOTS));
        Design design = RandomNetworks.design(setup);
        int streams = design.powered().size();
        double[] fullest = new double[design.layout().size()];
        SummaryStatistics errors = new SummaryStatistics();
        List<BlockArray> gains = new ArrayList<>();

        simulation(setup, 2000)
                .transport((envelope, deliver) -> {
                    if (envelope.message() instanceof Channel.DownlinkPilot sent) {
                        for (int i = 0; i < sent.precoders().streams().size(); i++) {
                            int stream = sent.precoders().streams().get(i);
                            fullest[stream] = Math.max(
                                    fullest[stream], sent.precoders().powers()[i] / setup.budgetMw(sent.site()));
                        }
                    } else if (envelope.message() instanceof Reading.Truth truth) {
                        gains.add(0, truth.downlink().weights());
                    } else if (envelope.message() instanceof UserEquipment.PilotSamples heard) {
                        int user = setup.users().stream()
                                .map(User::name)
                                .toList()
                                .indexOf(envelope.to().name());
                        addErrors(
                                ReceiverDesign.of(design, user).learner(),
                                heard.samples(),
                                gains.get(0).part(user, streams),
                                errors);
                    }
                    deliver.accept(envelope);
                })
                .run();

        assertThat(design.powered().stream().mapToDouble(stream -> fullest[stream]))
                .allSatisfy(share -> assertThat(share).isCloseTo(1, within(1e-9)));
        assertThat(errors.getN()).isGreaterThan(4000);
        assertThat(errors.getMean()).isCloseTo(1, within(0.05));
    }

    /** Each squared error over the variance that the user gives it. */
    private static void addErrors(GainLearner learner, BlockArray heard, BlockArray gains, SummaryStatistics errors) {
        LearntGains learnt = learner.newGains(heard.blocks());
        learner.learn(heard, null, 0, learnt);
        for (int stream : learner.decoded().toArray()) {
            GainPrior prior = learnt.channel(stream, Ids.NONE);
            int row = learner.streams().indexOf(stream);
            for (int block = 0; block < heard.blocks() && prior.at(0).gainVariance() > 0; block++) {
                MeanChannel estimate = prior.at(block);
                double error = Math.hypot(
                        estimate.gainReal() - gains.real(row, block),
                        estimate.gainImaginary() - gains.imaginary(row, block));
                errors.addValue(error * error / estimate.gainVariance());
            }
        }
    }

    @Test
    void thePilotsSamplesComeOutOfTheBoundsAndTheMeasurements() {
        SpanResult plain = simulation(Cells.hotspot(Cells.GAUSSIAN), 2000).run().total();
        SpanResult piloted = simulation(Cells.hotspot(with(Cells.GAUSSIAN, Link.Receiver.DOWNLINK_PILOTS)), 2000)
                .run()
                .total();

        // Of 46 samples, three private streams take one each, and so does the common one.
        assertThat(piloted.sum().boundSe()).isCloseTo(plain.sum().boundSe() * 42 / 46, within(1e-12));
        assertThat(piloted.sum().measuredSe()).isCloseTo(plain.sum().measuredSe() * 42 / 46, withinPercentage(1));
        assertThat(piloted.sum().boundSeWithoutSplitting())
                .isCloseTo(plain.sum().boundSeWithoutSplitting() * 43 / 46, within(1e-12));
    }

    @Test
    void aDesignThatLeavesNoDataSampleIsRefused() {
        assertThat(Setups.design(Edits.with(Cells.hotspot(PILOTS), "coherence.samples", 9))
                        .coherence()
                        .dataSamples())
                .isOne();
        assertThatThrownBy(() -> Setups.design(Edits.with(Cells.hotspot(PILOTS), "coherence.samples", 8)))
                .isInstanceOf(UnsupportedSetupException.class)
                .hasMessageContaining("the pilots of 4 streams with power leave none of a block's 4 data samples");
    }

    @Test
    void usersDecodeByThePilotsThatWereSent() {
        double honest =
                simulation(Cells.hotspot(PILOTS), 200).run().total().sum().deliveredSe();
        double faint = simulation(Cells.hotspot(PILOTS), 200)
                .transport((envelope, deliver) -> {
                    if (envelope.message() instanceof Channel.DownlinkPilot sent) {
                        Arrays.fill(sent.precoders().powers(), 1e-6);
                    }
                    deliver.accept(envelope);
                })
                .run()
                .total()
                .sum()
                .deliveredSe();

        assertThat(faint).isLessThan(0.5 * honest);
    }

    @Test
    void theTraceShowsThePilotsBeforeTheDataAndTrueGainsForTheReferenceAlone() {
        assertThat(timesOfTypes(PILOTS))
                .contains("grant 4", "downlink-pilot 4", "pilot-samples 7", "transmission 8")
                .noneMatch(line -> line.startsWith("known-gains"));
        assertThat(timesOfTypes(KNOWN))
                .contains("known-gains 4", "transmission 4")
                .noneMatch(line -> line.startsWith("pilot-samples"));
    }

    private static List<String> timesOfTypes(Link link) {
        return Cells.trace(simulation(Cells.hotspot(link), 20), result -> {}).stream()
                .map(series -> series.type() + " " + series.sample())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void inRandomNetworksTheRatesHoldAndMoreKnowledgeDeliversMore(long seed) {
        List<Double> delivered = new ArrayList<>();
        for (Link link : List.of(Cells.CODED, PILOTS, KNOWN)) {
            SpanResult result = simulation(network(seed, link), 600).run().total();
            delivered.add(result.sum().deliveredSe() / result.sum().boundSe());
            assertThat(result.streams().stream()
                            .flatMap(stream -> stream.receptions().stream())
                            .map(ReceptionResult::decoding))
                    .filteredOn(decoding -> decoding != null && !decoding.tooWeak())
                    .allSatisfy(decoding -> assertThat(decoding.bler()).isLessThanOrEqualTo(0.25));
        }

        assertThat(delivered.subList(1, 3))
                .allSatisfy(share -> assertThat(share).isGreaterThan(delivered.get(0)));
    }

    /** Users leave and join, so a block may be sent again in a frame that has more or fewer data samples. */
    @ParameterizedTest
    @EnumSource(names = {"DOWNLINK_PILOTS", "KNOWN_GAIN"})
    void harqAndATimelineGiveTheSameRunAtAnyThreadCountAndAfterAResume(Link.Receiver receiver) {
        Link link =
                Edits.with(with(Cells.FEEDBACK, receiver), "mcs", new McsTable(Map.of("private", FixedMcs.ofIndex(6))));
        Scenario scenario = Cells.eventful(link, 200);
        List<Snapshot> snapshots = new ArrayList<>();

        RunResult result = Simulation.of(scenario)
                .threads(1)
                .checkpoints(Cells.keeping(snapshots, true))
                .run();

        assertThat(result.total().users())
                .anySatisfy(user -> assertThat(user.privateStream().decoding().retransmissions())
                        .isPositive());
        assertThat(result.epochs())
                .allSatisfy(epoch -> assertThat(epoch.sum().deliveredSe()).isPositive());
        assertThat(Simulation.of(scenario).threads(3).resume(snapshots.get(22)).run())
                .isEqualTo(result);
    }
}
