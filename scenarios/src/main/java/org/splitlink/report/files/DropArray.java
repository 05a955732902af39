package org.splitlink.report.files;

import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.splitlink.channel.BeamMoments;
import org.splitlink.channel.Rays;
import org.splitlink.channel.SiteStatistics;
import org.splitlink.design.Design;
import org.splitlink.design.estimation.Estimation;
import org.splitlink.formats.matrices.NumericArray;
import org.splitlink.math.algebra.Decibels;
import org.splitlink.math.algebra.Matrix;
import org.splitlink.network.Reception;
import org.splitlink.network.StreamLayout;

/** The arrays of an export. K users decode S streams, the private ones first, which sites of M antennas send. */
enum DropArray {
    R(
            "Cov h, which is E{h h^H} without a mean: linear, path gain included, not divided by the noise power. M x M x K in .mat, K x M x M in .npy"),
    MEAN_CHANNEL("K x M: E h, in the scale of R"),
    RAY(
            "K x M: the line of sight, in the scale of R. It is E h if its phase is fixed, and part of R if that is random"),
    MEAN_GAIN("K x S: E{h_k^H w_s} in 1/sqrt(mW), for unit-power w and unit noise"),
    GAIN_VARIANCE("K x S: Var{h_k^H w_s} in 1/mW"),
    SECOND_MOMENT("K x S: E|h_k^H w_s|^2 in 1/mW"),
    BEAM_DISTORTION("K x S: (1 - bs_tx) E||h_k .* w_s||^2 in 1/mW, with h_k not scaled by the hardware"),
    POWER_MW("S: each stream's power in mW"),
    CHANNEL_POWER("K: E||h_k||^2 in 1/mW"),
    ESTIMATE_POWER("K: E||hhat_k||^2 in 1/mW"),
    ESTIMATION_ERROR("K: E||h_k - hhat_k||^2 in 1/mW"),
    USER_PILOT_MW("K: each user's pilot power in mW", false),
    AGING_CORRELATION("K: between the scattered channels that the user's pilot and its data see", false),
    DISTORTION("K: the mean power of the hardware's distortion at the user, over the noise", false),
    STREAM_VARIANCE("K x S: the variance of the stream's gain over all its sites, powers included", false),
    COMMON_SINR("K: the bound on the SINR of the user's first common stream, linear", false),
    PRIVATE_SINR("K: the bound on the private stream's SINR, linear", false),
    SINR("K x S: the bound on the SINR, linear; 0 where the user does not decode the stream", false),
    DECODING_ORDER("K x S: 1 for the stream that the user decodes first, 2 for the next; 0 for the others", false);

    private final String meaning;
    private final boolean bySite;

    DropArray(String meaning) {
        this(meaning, true);
    }

    DropArray(String meaning, boolean bySite) {
        this.meaning = meaning;
        this.bySite = bySite;
    }

    String label() {
        return this == R ? name() : name().toLowerCase(Locale.ROOT);
    }

    String meaning(Design design) {
        return meaning
                + (isStacked(design) ? ". h and w are stacked over the stream's sites" : "")
                + (hasSiteAxis(design)
                        ? ". For each site: the first axis, but the last of a .mat array with 3 or 4"
                        : "");
    }

    private boolean hasSiteAxis(Design design) {
        return bySite && design.setup().sites().size() > 1 && !isStacked(design);
    }

    /** The gains of a central precoder's parts are not independent, so only those of the whole have a use. */
    private boolean isStacked(Design design) {
        return design.setup().precodesCentrally()
                && (this == MEAN_GAIN || this == GAIN_VARIANCE || this == SECOND_MOMENT);
    }

    NumericArray of(Design design) {
        return hasSiteAxis(design)
                ? NumericArray.stack(IntStream.range(0, design.setup().sites().size())
                        .mapToObj(site -> at(design, site))
                        .toList())
                : at(design, 0);
    }

    private NumericArray at(Design design, int site) {
        StreamLayout layout = design.layout();
        int users = layout.users();
        int streams = layout.size();
        Estimation estimation = design.estimation(site);
        List<BeamMoments> beams = IntStream.range(0, streams)
                .mapToObj(stream -> design.beamMoments(stream, site))
                .toList();
        return switch (this) {
            case R -> covariances(design, site);
            case MEAN_CHANNEL -> rays(design, site, estimation.site().rays().fixed()::contains);
            case RAY -> rays(design, site, estimation.site().rays()::has);
            case BEAM_DISTORTION ->
                NumericArray.matrix(users, streams, (k, s) -> beams.get(s).distortion(k));
            case USER_PILOT_MW ->
                NumericArray.vector(
                        users,
                        k -> Decibels.toLinear(
                                estimation.site().key().pilots().get(k).powerDbm()));
            case AGING_CORRELATION -> NumericArray.vector(users, estimation.site()::correlation);
            case DISTORTION -> NumericArray.vector(users, k -> design.gains(k).distortion());
            case STREAM_VARIANCE ->
                NumericArray.matrix(users, streams, (k, s) -> design.gains(k).variance()[s]);
            case MEAN_GAIN ->
                NumericArray.matrix(
                        users,
                        streams,
                        (k, s) -> beams.get(s).meanReal(k),
                        (k, s) -> beams.get(s).meanImaginary(k));
            case GAIN_VARIANCE ->
                NumericArray.matrix(users, streams, (k, s) -> beams.get(s).variance(k));
            case SECOND_MOMENT ->
                NumericArray.matrix(users, streams, (k, s) -> beams.get(s).secondMoment(k));
            case POWER_MW ->
                NumericArray.vector(streams, s -> layout.sentBy(site).contains(s) ? design.power(s, site) : 0);
            case CHANNEL_POWER -> NumericArray.vector(users, estimation.site()::channelPower);
            case ESTIMATE_POWER ->
                NumericArray.vector(users, k -> estimation.moments(k).power());
            case ESTIMATION_ERROR ->
                NumericArray.vector(
                        users,
                        k -> estimation.users().contains(k)
                                ? estimation.errorPower(k)
                                : estimation.site().channelPower(k));
            case COMMON_SINR ->
                NumericArray.vector(users, k -> {
                    Reception common = layout.firstCommonReception(k);
                    return common == null ? 0 : design.sinr(common);
                });
            case PRIVATE_SINR -> NumericArray.vector(users, k -> design.sinr(layout.privateReception(k)));
            case SINR ->
                NumericArray.matrix(
                        users,
                        streams,
                        (k, s) -> layout.decodingOrder(k).contains(s) ? design.sinr(layout.reception(k, s)) : 0);
            case DECODING_ORDER ->
                NumericArray.matrix(
                        users, streams, (k, s) -> layout.decodingOrder(k).indexOf(s) + 1);
        };
    }

    /** Zeros for the users who are not {@code chosen}. */
    private static NumericArray rays(Design design, int site, IntPredicate chosen) {
        SiteStatistics statistics = design.channels().site(site);
        Rays rays = statistics.rays();
        double noise = Math.sqrt(Decibels.toLinear(design.setup().power().noiseDbm()));
        return NumericArray.matrix(
                statistics.users(),
                statistics.antennas(),
                (k, m) -> chosen.test(k) ? noise * rays.get(k).atAntennas().real(m) : 0,
                (k, m) -> chosen.test(k) ? noise * rays.get(k).atAntennas().imaginary(m) : 0);
    }

    /** The site holds them over the noise power, and {@code covariances_file} takes them as they are. */
    private static NumericArray covariances(Design design, int site) {
        SiteStatistics statistics = design.channels().site(site);
        int antennas = statistics.antennas();
        double noise = Decibels.toLinear(design.setup().power().noiseDbm());
        return new NumericArray(List.of(statistics.users(), antennas, antennas), true, user -> {
            Matrix covariance = statistics.covariances().atAntennas(user);
            return NumericArray.matrix(
                            antennas,
                            antennas,
                            (m, n) -> noise * covariance.real(m, n),
                            (m, n) -> noise * covariance.imaginary(m, n))
                    .page()
                    .apply(0);
        });
    }
}
