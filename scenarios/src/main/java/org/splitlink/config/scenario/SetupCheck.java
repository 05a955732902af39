package org.splitlink.config.scenario;

import java.util.Collection;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.splitlink.channel.ScatteringLimits;
import org.splitlink.design.Rules;
import org.splitlink.formats.text.Document;
import org.splitlink.formats.text.Place;
import org.splitlink.network.User;
import org.splitlink.network.settings.Coherence;
import org.splitlink.network.settings.Link;
import org.splitlink.network.settings.Scattering;
import org.splitlink.network.settings.Scenario;
import org.splitlink.network.settings.Setup;
import org.splitlink.network.settings.UnsupportedSetupException;

/** The rules between keys of different sections. */
final class SetupCheck {
    private SetupCheck() {}

    /** Those that hold for the whole run. */
    static void checkLink(Document written, Setup setup, Collection<String> warnings) {
        Coherence coherence = setup.coherence();
        if (coherence.pilotSamples() >= coherence.samples()) {
            throw ErrorPlace.either(written.at("coherence.pilot_samples"), written.at("coherence.samples"))
                    .error("coherence.pilot_samples is " + coherence.pilotSamples()
                            + ", but must be less than coherence.samples (" + coherence.samples() + ")");
        }
        Link link = setup.link();
        if ((long) link.frameBlocks() * coherence.samples() > Limits.FRAME_SAMPLES) {
            throw ErrorPlace.either(written.at("link.frame_blocks"), written.at("coherence.samples"))
                    .error("link.frame_blocks is " + link.frameBlocks() + ", but times coherence.samples ("
                            + coherence.samples() + ") it must be at most " + Limits.FRAME_SAMPLES);
        }
        if (link.symbols() == Link.Symbols.GAUSSIAN) {
            String idle = "has no effect, since link.symbols is gaussian and nothing is decoded";
            if (link.feedback().harq()) {
                warnings.add(written.at("link.feedback.harq").message(idle));
            }
            if (link.feedback().rateAdaptation()) {
                warnings.add(written.at("link.feedback.rate_adaptation").message(idle));
            }
            if (link.mcs() != null) {
                warnings.add(written.at("link.mcs").message(idle));
            }
            if (link.receiver() == Link.Receiver.TRACKING || link.receiver() == Link.Receiver.KNOWN_GAIN) {
                warnings.add(written.at("link.receiver").message(idle));
            }
        }
    }

    /** Those between the array, the scattering model and the links. */
    static void checkScattering(Document written, Setup setup, Collection<String> warnings) {
        Optional<String> conflict = new ScatteringLimits().conflict(setup);
        if (conflict.isPresent()) {
            throw ErrorPlace.either(written.at("array.rows"), written.at("scattering.model"))
                    .error(conflict.get());
        }
        Scattering scattering = setup.scattering();
        if (scattering.correlation() != null && scattering.model() != Scattering.Model.EXPONENTIAL) {
            warnings.add(written.at("scattering.correlation")
                    .message("has no effect, since scattering.model is "
                            + scattering.model().label() + " and not exponential"));
        }
    }

    /** Each refresh of a moving cell's statistics is an epoch, whose results are kept. */
    static void checkEpochs(Document written, Scenario scenario) {
        long movingBlocks = 0;
        long from = 0;
        Setup setup = scenario.setup();
        for (Scenario.Change change : scenario.timeline()) {
            long to = Math.min(change.block(), scenario.blocks());
            movingBlocks += setup.hasMovingUser() ? to - from : 0;
            from = to;
            setup = change.setup();
        }
        movingBlocks += setup.hasMovingUser() ? scenario.blocks() - from : 0;
        long least = (movingBlocks + Limits.EPOCHS - 1) / Limits.EPOCHS;
        if (setup.mobility().refreshBlocks() < least) {
            throw ErrorPlace.either(written.at("mobility.refresh_blocks"), written.get("blocks"))
                    .error("mobility.refresh_blocks is " + setup.mobility().refreshBlocks() + ", but must be at least "
                            + least + " to keep " + movingBlocks + " blocks of motion within " + Limits.EPOCHS
                            + " epochs");
        }
    }

    /**
     * Those that each change in the timeline must meet again.
     *
     * @param scheme where a conflict within the scheme is reported
     */
    static void checkCell(Document written, Setup setup, Users users, Place scheme, Collection<String> warnings) {
        Set<Integer> pilots = new HashSet<>();
        for (User user : setup.users()) {
            if (setup.usesPilots()
                    && pilots.add(user.pilot())
                    && pilots.size() > setup.coherence().pilotSamples()) {
                throw users.placeOf(user.name())
                        .error("user " + user.name() + " brings the number of pilots to " + pilots.size()
                                + ", but at most coherence.pilot_samples ("
                                + setup.coherence().pilotSamples()
                                + ") are orthogonal");
            }
        }
        LayoutCheck.check(written.get("scheme"), setup, users, warnings);
        DefaultAllocation.check(written, setup);
        SchemeCheck.check(written.get("scheme"), setup.scheme(), setup.users().size(), warnings);
        WmmseKeys.check(written.get("scheme"), setup, warnings);
        GainCheck.check(setup, users, warnings);
        AgingCheck.check(written, setup, users, warnings);
        try {
            Rules.of(setup.scheme()).refuseConflicts(setup);
        } catch (UnsupportedSetupException conflict) {
            throw scheme.error(String.valueOf(conflict.getMessage()));
        }
    }
}
