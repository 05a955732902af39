package org.splitlink.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.Font;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splitlink.formats.table.Table;
import org.splitlink.report.Drawing.Label;

class PlotTest {
    @TempDir
    private Path folder;

    @Test
    void aPointLiesWhereItsTicksSay() {
        Plot plot = new Plot("p", "", Axis.linear("x"), Axis.logarithmic("y"))
                .add(Series.line("", new double[] {-7, 20, 33}, new double[] {2e-4, 0.01, 0.7}));

        Drawing drawing = PlotPainter.paint(plot);

        double[] line = ((Drawing.Stroke) drawing.shapes().get(drawing.shapes().size() - 1)).points();
        assertThat(line[2]).isCloseTo(label(drawing, "20").x(), within(1e-9));
        assertThat(line[3]).isCloseTo(label(drawing, "0.01").y(), within(5.0));
        assertThat(label(drawing, "0.1").y()).isLessThan(line[3]);
    }

    @Test
    void aCurveUnderAnotherShowsAroundIt() {
        double[] x = {0, 1};
        Plot plot = new Plot("p", "", Axis.linear("x"), Axis.linear("y"))
                .add(Series.curve("under", x, new double[] {1, 2}).withColour(0))
                .add(Series.curve("over", x, new double[] {1, 2}).withColour(0))
                .add(Series.curve("apart", x, new double[] {3, 4}).withColour(0));

        Drawing drawing = PlotPainter.paint(plot);

        assertThat(rightEdge(drawing, "under: 0, 1")).isGreaterThan(rightEdge(drawing, "over: 0, 1") + 1);
        assertThat(rightEdge(drawing, "apart: 0, 3")).isEqualTo(rightEdge(drawing, "over: 0, 1"));
    }

    /** A disc's outline starts at its right. */
    private static double rightEdge(Drawing drawing, String tip) {
        return drawing.shapes().stream()
                .filter(shape ->
                        shape instanceof Drawing.Fill fill && fill.tip().equals(tip))
                .mapToDouble(shape -> ((Drawing.Fill) shape).points()[0])
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aDistributionStepsUpByEachValuesShare() {
        Series cdf = Series.cdf("", new double[] {3, 1, Double.NaN, 2, 2});

        assertThat(cdf.x()).containsExactly(1, 1, 2, 2, 2, 2, 3, 3);
        assertThat(cdf.y()).containsExactly(0, 0.25, 0.25, 0.5, 0.5, 0.75, 0.75, 1);
    }

    @Test
    void anyDataStayInsideTheDrawing() {
        List<Series.Form> forms = List.of(Series.Form.LINE, Series.Form.CURVE, Series.Form.POINTS);
        SplittableRandom random = new SplittableRandom(6);
        double[] odd = {0, -0.0, 1, 1 + 1e-15, 1e-300, -1e30, 2e9, Double.NaN, Double.POSITIVE_INFINITY};
        for (int trial = 0; trial < 500; trial++) {
            int points = random.nextInt(4);
            Supplier<double[]> values = () -> random.doubles(points)
                    .map(value -> random.nextBoolean() ? value : odd[random.nextInt(odd.length)])
                    .toArray();
            Axis y = random.nextBoolean() ? Axis.linear("y") : Axis.logarithmic("y");
            Series.Form form = forms.get(random.nextInt(forms.size()));
            Plot plot = new Plot("p", "", Axis.linear("x"), y)
                    .add(Series.of("s", form, values.get(), values.get()).withInterval(values.get(), values.get()))
                    .mark(odd[random.nextInt(odd.length)], "event");

            Drawing drawing = PlotPainter.paint(plot);

            for (Drawing.Shape shape : drawing.shapes()) {
                double[] places = shape instanceof Label label
                        ? new double[] {label.x(), label.y()}
                        : shape instanceof Drawing.Fill fill ? fill.points() : ((Drawing.Stroke) shape).points();
                for (int index = 0; index < places.length; index++) {
                    assertThat(places[index]).as("trial %d", trial).isBetween(0.0, (double)
                            (index % 2 == 0 ? drawing.width() : drawing.height()));
                }
            }
        }
    }

    @Test
    void anyTextGivesWellFormedSvg() throws Exception {
        String text = "<a href='x'>&\"]]>--\u0000\ud800";
        Plot plot = new Plot("../" + text, text, Axis.categorical(text, List.of(text)), Axis.linear(text))
                .add(Series.bars(text, new double[] {1}));

        new Page(text).plot(plot).write(folder);

        var svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("plots/-a-href-x-.svg").toFile());
        assertThat(svg.getElementsByTagName("a").getLength()).isZero();
        assertThat(svg.getDocumentElement().getTextContent()).contains("<a href='x'>&\"]]>--\ufffd\ufffd");
    }

    @Test
    void thePngShowsTheDataAtPrintResolution() throws IOException {
        Plot plot = new Plot("bar", "", Axis.categorical("x", List.of("a")), Axis.linear("y"))
                .add(Series.bars("", new double[] {1}));

        assumeTrue(hasFonts(), "this machine has no fonts");

        assertThat(new Page("").plot(plot).write(folder)).isEmpty();

        BufferedImage image = ImageIO.read(folder.resolve("plots/bar.png").toFile());
        assertThat(image.getWidth()).isEqualTo(1200);
        assertThat(image.getRGB(645, 400) & 0xffffff).isEqualTo(0x0072b2);
        assertThat(image.getRGB(1199, 0) & 0xffffff).isEqualTo(0xffffff);
    }

    @Test
    void aUsersOwnFigureIsNotReplaced() throws IOException {
        Path theirs =
                Files.writeString(Files.createDirectory(folder.resolve("plots")).resolve("p.svg"), "theirs");

        List<String> warnings = new Page("")
                .plot(new Plot("p", "", Axis.linear("x"), Axis.linear("y")))
                .write(folder);

        assertThat(theirs).hasContent("theirs");
        assertThat(warnings).anyMatch(warning -> warning.contains("p.svg: left as it is"));
    }

    /** Asks Java itself, so that no fault of ours can pass for missing fonts. */
    private static boolean hasFonts() {
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        try {
            return new Font(Font.SANS_SERIF, Font.PLAIN, 12).canDisplay('a');
        } catch (RuntimeException | Error noGraphics) {
            return false;
        }
    }

    @Test
    void aPageStaysUnderFiveMegabytesAndSaysWhatItLeftOut() throws IOException {
        double[] values = IntStream.range(0, 9000).asDoubleStream().toArray();
        Plot plot = new Plot("p", "", Axis.linear("x"), Axis.linear("y")).add(Series.points("", values, values));
        List<List<String>> rows = Collections.nCopies(50_000, List.of("用户".repeat(20)));

        new Page("")
                .plot(plot)
                .plot(plot)
                .plot(plot)
                .plot(plot)
                .table(new Table<>(rows).text("a", row -> row.get(0)))
                .table(new Table<>(rows).text("b", row -> row.get(0)))
                .listing("c", "<&>\n".repeat(1_000_000))
                .write(folder);

        assertThat(Files.size(folder.resolve("report.html"))).isLessThan(5_000_000);
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains("<svg", "no room for this plot", "of 50000 rows", "plots/p-4.svg");
    }

    private static Label label(Drawing drawing, String text) {
        return drawing.shapes().stream()
                .filter(shape -> shape instanceof Label label && label.text().equals(text))
                .map(Label.class::cast)
                .findFirst()
                .orElseThrow();
    }
}
