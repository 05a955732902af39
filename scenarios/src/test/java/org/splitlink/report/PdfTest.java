package org.splitlink.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;

class PdfTest {
    @Test
    void anotherReaderFindsTheTextAndTheShapesWhereTheDrawingHasThem() throws IOException {
        Plot plot = new Plot("p", "Usual", Axis.linear("x"), Axis.linear("y"))
                .add(Series.curve("a) Tj \\ (b", new double[] {-10, 0, 10}, new double[] {1, 3, 2}))
                .add(Series.line("τ = 200", new double[] {-10, 10}, new double[] {0, 1})
                        .dashed())
                .worded("Größe", "SNR (dB)", "");
        Drawing drawing = PlotPainter.paint(plot);
        try (PDDocument pdf = Loader.loadPDF(Pdf.of(drawing))) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("a) Tj \\ (b", "Größe", "SNR (dB)", "–10");
            BufferedImage page = new PDFRenderer(pdf).renderImageWithDPI(0, 96);
            assertThat(page.getWidth()).isEqualTo(drawing.width());
            assertThat(drawing.shapes())
                    .filteredOn(Drawing.Fill.class::isInstance)
                    .hasSize(4)
                    .allSatisfy(shape -> {
                        double[] disc = ((Drawing.Fill) shape).points();
                        int centre = page.getRGB((int) (disc[0] - Style.MARKER_RADIUS), (int) disc[1]);
                        assertThat(centre & 0xff).isBetween(0xb0, 0xb5);
                    });
        }
    }

    @Test
    void linesDifferByMoreThanColour() {
        double[] x = {0, 1};
        Plot plot = new Plot("p", "Lines", Axis.linear("x"), Axis.linear("y"))
                .add(Series.line("a", x, new double[] {0, 1}))
                .add(Series.line("b", x, new double[] {1, 0}));
        Map<Integer, List<Integer>> corners = PlotPainter.paint(plot).shapes().stream()
                .filter(Drawing.Fill.class::isInstance)
                .map(Drawing.Fill.class::cast)
                .collect(Collectors.groupingBy(
                        Drawing.Fill::colour, Collectors.mapping(fill -> fill.points().length, Collectors.toList())));
        assertThat(corners.values())
                .hasSize(2)
                .allMatch(markers -> markers.size() > 4)
                .extracting(markers -> markers.get(0))
                .doesNotHaveDuplicates();
    }
}
