package org.splitlink.config.scenario;

import java.util.Collection;
import java.util.Locale;
import org.splitlink.network.Fading;
import org.splitlink.network.User;
import org.splitlink.network.settings.Power;
import org.splitlink.network.settings.Setup;

/** Catches gains that have lost their sign, their unit or their path loss. */
final class GainCheck {
    private static final double NORMALISED_ABOVE_DB = -20;
    private static final double PHYSICAL_NOISE_BELOW_DBM = -50;
    private static final double LOWEST_LIKELY_SNR_DB = -50;
    private static final double HIGHEST_LIKELY_SNR_DB = 80;

    /** Samples are single-precision numbers, whose squares must not overflow. */
    private static final double SNR_LIMIT_DB = 180;

    private GainCheck() {}

    /** Warns of the first user with an unlikely SNR: the others mostly have the same cause. */
    static void check(Setup setup, Users users, Collection<String> warnings) {
        Power power = setup.power();
        String first = null;
        int unlikely = 0;
        for (User user : setup.users()) {
            double gainDb = user.gainDb();
            double snrDb = power.downlinkDbm() + gainDb - power.noiseDbm();
            double pilotSnrDb = power.pilotDbm() + gainDb - power.noiseDbm();
            if (!(Math.abs(snrDb) <= SNR_LIMIT_DB && Math.abs(pilotSnrDb) <= SNR_LIMIT_DB)) {
                throw users.placeOf(user.name())
                        .error(figures(user, snrDb, pilotSnrDb) + ", but SNRs must be from -" + (int) SNR_LIMIT_DB
                                + " to " + (int) SNR_LIMIT_DB + " dB; " + advice(user, power));
            }
            boolean likely =
                    snrDb >= LOWEST_LIKELY_SNR_DB && snrDb <= HIGHEST_LIKELY_SNR_DB && !looksNormalised(user, power);
            if (!likely && unlikely++ == 0) {
                first = users.placeOf(user.name())
                        .message(figures(user, snrDb, pilotSnrDb) + ", which is unlikely; " + advice(user, power));
            }
        }
        if (first != null) {
            warnings.add(first + (unlikely > 1 ? " (" + unlikely + " users are affected)" : ""));
        }
    }

    private static boolean looksNormalised(User user, Power power) {
        return user.gainDb() > NORMALISED_ABOVE_DB && power.noiseDbm() < PHYSICAL_NOISE_BELOW_DBM;
    }

    private static String figures(User user, double snrDb, double pilotSnrDb) {
        return String.format(
                Locale.ROOT,
                "user %s has a gain of %.1f dB, for an SNR of %.1f dB (%.1f dB on pilots)",
                user.name(),
                user.gainDb(),
                snrDb,
                pilotSnrDb);
    }

    private static String advice(User user, Power power) {
        if (user.fading() instanceof Fading.Clustered && user.gainDb() > -PHYSICAL_NOISE_BELOW_DBM) {
            return "gain_db is a gain, not a loss, so it is negative";
        }
        return looksNormalised(user, power)
                ? "the gains look normalised: include the path gain, or set power.noise_dbm to 0 if they are relative to the noise"
                : "check the gains and the powers, which are in dBm";
    }
}
