package org.splitlink.config.scenario;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.splitlink.formats.text.Document;
import org.splitlink.formats.text.Numerals;
import org.splitlink.formats.text.Spelling;
import org.splitlink.network.settings.Scheme;

/** The rules between a scheme's allocation, shares and weights and the number of users. */
final class SchemeCheck {
    static final String ALLOCATION = "scheme.allocation";

    static final String ESTIMATOR = "scheme.estimator";
    private static final String FIXED = "fixed";
    private static final String GAUSSIAN_ERROR = "gaussian-error";

    /** Shares that add up to 1 on paper may come to a little more in floating point. */
    private static final double SHARE_ROUNDING = 1e-9;

    private SchemeCheck() {}

    /** Sets a key. Shares belong to {@code fixed}, and an error's size to {@code gaussian-error}, so they go with those. */
    static Document set(Document scenario, String dottedKey, Document value) {
        Document changed = value.isNull() ? scenario.without(dottedKey) : scenario.with(dottedKey, value);
        if (dottedKey.equalsIgnoreCase(ESTIMATOR) && hasGivenError(scenario) && !hasGivenError(changed)) {
            return changed.without("scheme.error_variance").without("scheme.error_exponent");
        }
        return dottedKey.equalsIgnoreCase(ALLOCATION) && isFixed(scenario) && !isFixed(changed)
                ? changed.without("scheme.common_share")
                        .without("scheme.private_shares")
                        .without("scheme.powers_mw")
                : changed;
    }

    static void check(Document written, Scheme scheme, int users, Collection<String> warnings) {
        for (String key : List.of("error_variance", "error_exponent")) {
            if (!written.get(key).isNull() && !scheme.estimator().equals(GAUSSIAN_ERROR)) {
                throw written.get(key)
                        .error("needs scheme.estimator: gaussian-error, but that is " + scheme.estimator());
            }
        }
        Document common = written.get("common_share");
        Document privates = written.get("private_shares");
        Scheme.Shares shares = scheme.shares();
        Document powers = written.get("powers_mw");
        if (!powers.isNull()) {
            if (!scheme.allocation().equals(FIXED)) {
                throw powers.error("needs scheme.allocation: fixed, but that is " + scheme.allocation());
            }
            if (!common.isNull() || !privates.isNull()) {
                throw powers.error("and " + (common.isNull() ? privates : common).key()
                        + " are both given, but fixed takes either powers or shares");
            }
        } else if (!scheme.allocation().equals(FIXED)) {
            if (!common.isNull() || !privates.isNull()) {
                throw (common.isNull() ? privates : common)
                        .error("needs scheme.allocation: fixed, but that is " + scheme.allocation());
            }
        } else if (shares == null) {
            throw written.get("allocation")
                    .error("is fixed, which needs scheme.private_shares with one share for each" + " of the " + users
                            + " users, and scheme.common_share; or scheme.powers_mw");
        } else {
            requireOneEach(privates, shares.privates(), users);
            boolean splitting = scheme.rateSplitting() && !scheme.layers().isEmpty();
            checkTotal(common, privates, shares, splitting);
            if (common.isNull() && splitting) {
                warnings.add(common.message("is left out, so the common stream has no power"));
            }
        }
        if (scheme.commonWeights() instanceof Scheme.ListedWeights listed) {
            requireOneEach(written.get("common_weights"), listed.weights(), users);
            if (Collections.frequency(listed.weights(), 0.0) == users) {
                throw written.get("common_weights").error("are all 0, but the common precoder needs one that is not");
            }
        }
    }

    private static void checkTotal(Document common, Document privates, Scheme.Shares shares, boolean splitting) {
        double privateTotal = 0;
        for (double share : shares.privates()) {
            privateTotal += share;
        }
        double total = shares.common() + privateTotal;
        if (total > 1 + SHARE_ROUNDING) {
            throw ErrorPlace.either(privates, common)
                    .error("scheme.common_share and scheme.private_shares add up to "
                            + Numerals.format(Math.rint(total * 1e10) / 1e10) + ", but must add up to at most 1");
        }
        if ((splitting ? total : privateTotal) == 0) {
            throw privates.error("are all 0 and there is no common stream, so nothing would be sent");
        }
    }

    private static void requireOneEach(Document written, List<Double> numbers, int users) {
        if (numbers.size() != users) {
            throw written.error("is a list of " + numbers.size() + ", but must have one number for each of the " + users
                    + " users");
        }
    }

    private static boolean hasGivenError(Document scenario) {
        return Spelling.fold(scenario.at(ESTIMATOR).json().asText()).equals(Spelling.fold(GAUSSIAN_ERROR));
    }

    private static boolean isFixed(Document scenario) {
        return Spelling.fold(scenario.at(ALLOCATION).json().asText()).equals(FIXED);
    }
}
