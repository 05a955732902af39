package org.splitlink.validate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.actors.engine.Simulation;
import org.splitlink.config.scenario.LoadedScenario;
import org.splitlink.config.scenario.ScenarioSource;
import org.splitlink.design.Design;
import org.splitlink.fixtures.Edits;
import org.splitlink.fixtures.RandomNetworks;
import org.splitlink.fixtures.Setups;
import org.splitlink.formats.matrices.NumericArray;
import org.splitlink.math.algebra.Ids;
import org.splitlink.measure.results.Verdict;
import org.splitlink.measure.statistics.ClaimKind;
import org.splitlink.measure.statistics.Estimate;
import org.splitlink.measure.statistics.Risk;
import org.splitlink.measure.statistics.Term;
import org.splitlink.measure.statistics.TermMeter;
import org.splitlink.measure.statistics.Tolerance;
import org.splitlink.network.Fading;
import org.splitlink.network.Grouping;
import org.splitlink.network.Network;
import org.splitlink.network.Reception;
import org.splitlink.network.Site;
import org.splitlink.network.User;
import org.splitlink.network.settings.Scenario;
import org.splitlink.network.settings.Scheme;
import org.splitlink.network.settings.Setup;
import org.splitlink.report.files.DropExport;
import org.splitlink.report.files.Python;

/** Validations of networks with several sites, layers and NOMA. */
class NetworkValidationTest {

    private static final LoadedScenario CELL =
            ScenarioSource.parse(Validated.SMALL_CELL, Path.of("")).load();

    /** Two crowded cells, with a common stream for all and one for each cell. Users of one pilot form a NOMA pair. */
    private static Setup twoCells(int users) {
        List<User> all = new ArrayList<>();
        for (int k = 0; k < users; k++) {
            int cell = k % 2;
            List<Fading> links = List.of(
                    Setups.clustered(-100 - 6 * cell - k % 5, List.of(-40.0 + 37 * k % 80)),
                    Setups.clustered(-106 + 6 * cell - k % 5, List.of(40.0 - 23 * k % 80)));
            all.add(Setups.user("ue" + (k + 1), k / 2 % 4, null, null, Ids.of(cell), links));
        }
        Scheme scheme = Edits.with(
                Setups.scheme("mmse", "mr", "equal", "mean-gain"), "layers", List.of(Grouping.ALL, Grouping.CELL));
        scheme = Edits.with(scheme, "noma", users <= 8 ? Grouping.PILOT : null);
        List<Site> sites = List.of(new Site("west", null, null), new Site("east", null, null));
        return brief(Setups.of(8, 30, all, scheme).with(new Network(sites, all), scheme));
    }

    private static Setup brief(Setup setup) {
        return Edits.with(setup, "coherence", Setups.coherence(24, 4));
    }

    private static List<Claim> claims(Setup setup, Function<DropExport, List<Claim>> formula) {
        return ClaimSource.formula(formula)
                .claims(setup, () -> new DropExport(CELL, RandomNetworks.design(setup)), warning -> {});
    }

    private static Validation validate(Setup setup, List<Claim> claims, long blocks) {
        // Confirming the default 2% takes many blocks, but refuting a wrong claim does not.
        Tolerance tolerance = claims.isEmpty() ? new Tolerance(0.1, 0.01) : new Tolerance(0.02, 0.002);
        Validator validator = new Validator(new Hypothesis(claims, ClaimKind.EXACT, tolerance, Risk.PER_RUN, false), 1);
        Simulation.of(new Scenario(1, blocks, setup, List.of()))
                .rules(RandomNetworks::rules)
                .detail(true)
                .observer(validator)
                .run();
        return validator.result();
    }

    private static String text(Validation validation) {
        StringWriter text = new StringWriter();
        ValidationText.print(new PrintWriter(text), validation, false, false);
        return text.toString();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void everyBoundAndTermOfARandomNetworkMatchesTheSamples(long seed) {
        Setup setup = brief(RandomNetworks.of(seed));
        Validation validation = validate(setup, List.of(), 20_000);

        assertThat(validation.verdict()).as(text(validation)).isEqualTo(Verdict.AGREES);
        assertThat(validation.receptions()).hasSameSizeAs(setup.layout().receptions());
        List<TermMeter.Measured> terms = validation.epochToShow().terms().terms();
        assertThat(terms.stream().filter(each -> each.predicted().term() == Term.INTER_CELL_INTERFERENCE))
                .hasSize(setup.sites().size() > 1 ? setup.users().size() : 0);
        for (TermMeter.Measured each : terms) {
            // Five standard errors. The error of a squared mean is that of the mean, so those go as amplitudes.
            boolean squared = List.of(Term.SIGNAL, Term.COHERENT_INTERFERENCE)
                    .contains(each.predicted().term());
            DoubleUnaryOperator scale = squared ? Math::sqrt : value -> value;
            Estimate measured = each.measured().map(scale);
            assertThat(Math.abs(measured.value()
                            - scale.applyAsDouble(each.predicted().value())))
                    .as(each.toString())
                    .isLessThanOrEqualTo(
                            1.25 * (measured.ci95().high() - measured.ci95().low()));
        }
    }

    /** The bound of the private streams with mean-gain SIC, from the exported arrays. */
    private static List<Claim> formula(DropExport drop, boolean withOtherCell) {
        Map<String, NumericArray> arrays = drop.arrays();
        int users = arrays.get("sinr").shape().get(0);
        int streams = arrays.get("sinr").shape().get(1);
        double[] powers = arrays.get("power_mw").page().apply(0).real();
        double[] order = arrays.get("decoding_order").page().apply(0).real();
        List<Claim> claims = new ArrayList<>();
        for (int k = 0; k < users; k++) {
            double signal = 0;
            double rest = 1;
            for (int s = 0; s < streams; s++) {
                int at = k * streams + s;
                Complex mean = Complex.ZERO;
                double variance = 0;
                for (int site = 0; site < 2; site++) {
                    if (withOtherCell || order[at] > 0 || site == k % 2) {
                        NumericArray.Page gains = arrays.get("mean_gain").page().apply(site);
                        double power = powers[site * streams + s];
                        mean = mean.add(
                                new Complex(gains.real()[at], gains.imaginary()[at]).multiply(Math.sqrt(power)));
                        variance += power
                                * arrays.get("gain_variance").page().apply(site).real()[at];
                    }
                }
                signal += s == k ? mean.abs() * mean.abs() : 0;
                rest += variance + (order[at] > 0 ? 0 : mean.abs() * mean.abs());
            }
            claims.add(new Claim("ue" + (k + 1), "private", signal / rest));
        }
        return claims;
    }

    @Test
    void aFormulaOnTheExportedArraysIsToldThatItOmitsTheOtherCell() {
        Setup setup = twoCells(4);
        Design design = RandomNetworks.design(setup);
        List<Claim> right = claims(setup, drop -> formula(drop, true));
        for (int user = 0; user < 4; user++) {
            assertThat(right.get(user).sinr())
                    .isCloseTo(design.sinr(design.layout().privateReception(user)), withinPercentage(1e-9));
        }

        Validation wrong = validate(setup, claims(setup, drop -> formula(drop, false)), 10_000);

        assertThat(wrong.verdict()).isEqualTo(Verdict.DISAGREES);
        assertThat(text(wrong))
                .contains("Your formula seems to omit the inter-cell interference.", "intra-cell interference");
    }

    @Test
    void claimsNameStreamsAsResultsDo(@TempDir Path folder) throws IOException {
        Setup setup = twoCells(4);
        Path file = Files.writeString(folder.resolve("claims.csv"), """
                user,stream,sinr
                ue1,common,1
                ue1,Cell:West,2
                ue1,ue2,3
                ue1,ue1,4
                """);

        assertThat(ClaimsFile.read(file, setup, setup::coherence, warning -> {}))
                .extracting(Claim::stream)
                .containsExactly("all", "cell:west", "ue2", "private");
        assertThatThrownBy(() -> claims(setup, drop -> List.of(new Claim("ue2", "cell:west", 1))))
                .hasMessageContaining("must be all or cell:east or private, which \"ue2\" decodes");
        assertThatThrownBy(() ->
                        claims(setup, drop -> List.of(new Claim("ue2", "all", 1), new Claim("ue2", "common", 1))))
                .hasMessageContaining("repeats an earlier claim for all at ue2");
        assertThatThrownBy(() -> claims(setup, drop -> List.of(new Claim("ue2", "all", Double.NaN))))
                .hasMessageContaining("the SINR is NaN");
        assertThatThrownBy(() -> claims(setup, drop -> List.of())).hasMessageContaining("no claims");
    }

    @Test
    void theOneWrongClaimAmongManyUsersIsShownInAShortText() {
        Setup setup = twoCells(160);
        Design design = RandomNetworks.design(setup);
        ReceptionNames names = ReceptionNames.of(setup, design.layout());
        Reception wrong = design.layout().receptionsAt(150).get(1);
        List<Claim> claims = design.layout().receptions().stream()
                .map(each -> names.claim(each, design.sinr(each) + (each.equals(wrong) ? 1 : 0)))
                .toList();

        String text = text(validate(setup, claims, 200));

        assertThat(text).contains("Terms at ue151", "the 24 of 480 that fit worst", "cell:west at ue151 is");
        assertThat(text.lines()).hasSizeLessThan(120).allMatch(line -> line.length() <= 100);
    }

    @Test
    void anExportOfSeveralSitesHasAnAxisForThem(@TempDir Path folder) throws Exception {
        new DropExport(CELL, RandomNetworks.design(twoCells(4))).write(folder);

        Python.check(folder, """
                about, R, mat = json.load(open('export.json')), np.load('covariances.npy'), scipy.io.loadmat('moments.mat')
                assert about['streams'] == ['ue1', 'ue2', 'ue3', 'ue4', 'all', 'cell:west', 'cell:east']
                assert R.shape == (2, 4, 8, 8) and about['cells'] == ['west', 'east'] * 2
                assert np.array_equal(scipy.io.loadmat('covariances.mat')['R'], R.transpose(2, 3, 1, 0))
                assert np.allclose(10 * np.log10(R[:, :, 0, 0].real), [[-100, -107, -102, -109], [-106, -101, -108, -103]])
                assert np.allclose(np.trace(R, axis1=2, axis2=3), mat['channel_power'] * about['noise_mw'], 1e-9, 0)
                p, mean, variance, order = (np.load(f'{name}.npy') for name in ['power_mw', 'mean_gain', 'gain_variance', 'decoding_order'])
                assert np.array_equal(mat['mean_gain'], mean.transpose(1, 2, 0)) and np.allclose(p.sum(1), 1000)
                coherent = abs((p[:, None] ** 0.5 * mean).sum(0)) ** 2
                total = 1 + coherent.sum(1) + (p[:, None] * variance).sum((0, 2))
                for k, s in zip(*order.nonzero()):
                    removed = coherent[k, (order[k] > 0) & (order[k] <= order[k, s])].sum()
                    assert np.isclose(mat['sinr'][k, s], coherent[k, s] / (total[k] - removed), 1e-9, 0)
                """);
    }
}
