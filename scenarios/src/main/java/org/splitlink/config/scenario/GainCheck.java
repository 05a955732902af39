package org.splitlink.config.scenario;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.splitlink.formats.text.Place;
import org.splitlink.network.Fading;
import org.splitlink.network.Pilot;
import org.splitlink.network.User;
import org.splitlink.network.settings.Setup;

/** Catches gains that have lost their sign, their unit or their path loss. */
final class GainCheck {
    private static final double NORMALISED_ABOVE_DB = -20;
    private static final double PHYSICAL_NOISE_BELOW_DBM = -50;
    private static final double LOWEST_LIKELY_SNR_DB = -50;
    private static final double HIGHEST_LIKELY_SNR_DB = 80;

    /** Samples are single-precision numbers, whose squares must not overflow. */
    private static final double SNR_LIMIT_DB = 180;

    private final Setup setup;
    private final User user;
    private final int site;
    private final Fading link;
    private final double snrDb;
    private final double pilotSnrDb;

    private GainCheck(Setup setup, User user, Pilot pilot, int site) {
        this.setup = setup;
        this.user = user;
        this.site = site;
        link = user.links().get(site);
        snrDb = setup.budgetDbm(site) + link.gainDb() - setup.power().noiseDbm();
        pilotSnrDb = pilot.powerDbm() + link.gainDb() - setup.power().noiseDbm();
    }

    /** Warns of the first user with an unlikely SNR: the others mostly have the same cause. */
    static void check(Setup setup, Users users, Collection<String> warnings) {
        List<Pilot> pilots = setup.pilots();
        String first = null;
        Set<String> affected = new HashSet<>();
        for (int k = 0; k < pilots.size(); k++) {
            User user = setup.users().get(k);
            Place place = users.placeOf(user.name());
            for (int site = 0; site < setup.sites().size(); site++) {
                GainCheck link = new GainCheck(setup, user, pilots.get(k), site);
                if (!link.isPossible()) {
                    throw place.error(link.message(
                            "but SNRs must be from -" + (int) SNR_LIMIT_DB + " to " + (int) SNR_LIMIT_DB + " dB"));
                }
                if (!link.isLikely() && affected.add(user.name()) && first == null) {
                    first = place.message(link.message("which is unlikely"));
                }
            }
        }
        if (first != null) {
            warnings.add(first + (affected.size() > 1 ? " (" + affected.size() + " users are affected)" : ""));
        }
    }

    /** A site that does not serve the user may be as faint as it likes. */
    private boolean isPossible() {
        return Math.max(snrDb, pilotSnrDb) <= SNR_LIMIT_DB
                && (Math.min(snrDb, pilotSnrDb) >= -SNR_LIMIT_DB
                        || !user.servingSites().contains(site));
    }

    private boolean isLikely() {
        return (snrDb >= LOWEST_LIKELY_SNR_DB || site != user.cell())
                && snrDb <= HIGHEST_LIKELY_SNR_DB
                && !looksNormalised();
    }

    private boolean looksNormalised() {
        return link.gainDb() > NORMALISED_ABOVE_DB && setup.power().noiseDbm() < PHYSICAL_NOISE_BELOW_DBM;
    }

    private String message(String verdict) {
        return String.format(
                Locale.ROOT,
                "user %s has a gain of %.1f dB%s, for an SNR of %.1f dB (%.1f dB on pilots), %s; %s",
                user.name(),
                link.gainDb(),
                ErrorPlace.atSite(setup, site),
                snrDb,
                pilotSnrDb,
                verdict,
                advice());
    }

    private String advice() {
        if (link instanceof Fading.Clustered && link.gainDb() > -PHYSICAL_NOISE_BELOW_DBM) {
            return "gain_db is a gain, not a loss, so it is negative";
        }
        if (setup.power().noiseDbm() == 0 && snrDb < LOWEST_LIKELY_SNR_DB) {
            return "the noise is 1 mW, as with power.snr_db, so gains should be near 0 dB: give gain_db or drop.gain_db";
        }
        return looksNormalised()
                ? "the gains look normalised: include the path gain, give power.snr_db, or set power.noise_dbm to 0 if they are relative to the noise"
                : "check the gains and the powers, which are in dBm";
    }
}
