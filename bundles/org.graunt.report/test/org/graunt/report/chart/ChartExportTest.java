package org.graunt.report.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.graunt.core.chart.Axis;
import org.graunt.core.chart.Chart;
import org.graunt.core.chart.Layer;
import org.graunt.core.chart.Panel;
import org.graunt.core.chart.Values;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class ChartExportTest {

  private static Chart chart(Axis upward, Layer... layers) {
    return new Chart("c", "A & B", "", List.of(new Panel("", Axis.AGE, upward, List.of(layers))));
  }

  private static Document parse(String svg) throws Exception {
    return DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)));
  }

  private static List<String> labels(Axis.Scale kind, double low, double high) {
    return Scale.ticks(kind, low, high, 6).stream().map(Scale.Tick::label).toList();
  }

  @Test
  void ticksAreRoundAndYearsWhole() {
    assertEquals(
        List.of("\u22120.1", "0", "0.1", "0.2", "0.3"), labels(Axis.Scale.LINEAR, -0.13, 0.34));
    assertEquals(List.of("2000", "2001"), labels(Axis.Scale.LINEAR, 1999.96, 2001.04));
    assertEquals(
        List.of("10\u207b\u2074", "10\u207b\u00b3", "10\u207b\u00b2", "10\u207b\u00b9", "1"),
        labels(Axis.Scale.LOG, 5e-5, 2));
  }

  @Test
  void aLineBreaksAtMissingValuesAndAtZeroOnALogAxis() {
    Layer.Line line =
        Layer.Line.of("", Values.of(0, 1, 2, 3, 4, 5), Values.of(1, 2, 0, 3, Double.NaN, 4));
    assertEquals(
        List.of(List.of(0, 1), List.of(3), List.of(5)),
        Scale.runs(chart(Axis.DEATH_RATE, line).panels().get(0), line.x(), line.y(), line.y()));
  }

  @Test
  void aRatioOfOneIsWhiteAndAHalfMirrorsADouble() {
    Layer.HeatMap map =
        new Layer.HeatMap(
            "",
            Values.of(0, 1),
            Values.of(0, 1, 2, 3),
            Values.of(0.5, 1, 2),
            Layer.Colouring.RATIO);
    ColourScale scale = new ColourScale(chart(Axis.AGE, map), map);
    assertEquals(
        List.of(0x053061, 0xFFFFFF, 0x67001F, ColourScale.MISSING),
        DoubleStream.of(0.5, 1, 2, Double.NaN).mapToObj(scale::colour).toList());
  }

  @Test
  void aPngShowsTheHeatMapWithItsFirstRowAtTheBottom() throws IOException {
    Layer.HeatMap map =
        new Layer.HeatMap(
            "", Values.of(0, 1), Values.of(0, 1, 2), Values.of(-1, 1), Layer.Colouring.DIFFERENCE);
    BufferedImage image =
        ImageIO.read(new ByteArrayInputStream(ChartExport.png(chart(Axis.AGE, map))));
    assertEquals(0x67001F, image.getRGB(image.getWidth() / 2, image.getHeight() / 4) & 0xFFFFFF);
    assertEquals(
        0x053061, image.getRGB(image.getWidth() / 2, image.getHeight() * 3 / 4) & 0xFFFFFF);
  }

  @Provide
  Arbitrary<List<Double>> awkwardValues() {
    return Arbitraries.of(
            0.0,
            -1.0,
            1.0,
            1 + 1e-15,
            1e-320,
            1e-12,
            1e300,
            -1e299,
            2000.0,
            Double.NaN,
            Double.POSITIVE_INFINITY)
        .list()
        .ofMaxSize(4);
  }

  @Property(seed = "2", tries = 300)
  void anyValuesGiveAWellFormedSvg(
      @ForAll("awkwardValues") List<Double> numbers,
      @ForAll Axis.Scale kind,
      @ForAll Layer.Colouring colouring)
      throws Exception {
    Values y = Values.of(numbers, number -> number);
    Values x = Values.of(y.size(), index -> index);
    Layer map =
        new Layer.HeatMap(
            "map", Values.of(y.size() + 1, index -> index), Values.of(0, 1), y, colouring);
    for (Chart chart :
        List.of(
            chart(
                new Axis("y", kind),
                Layer.Line.of("\u0001", x, y),
                new Layer.Points("p", x, y, x, y),
                new Layer.Band("b", x, y, y)),
            chart(Axis.AGE, map))) {
      String svg = ChartExport.svg(chart);
      assertEquals("A & B", parse(svg).getElementsByTagName("title").item(0).getTextContent());
      assertFalse(svg.contains("NaN") || svg.contains("Infinity"));
    }
  }

  @Test
  void categoriesAreNamedAndThinnedOnlyWhereTheyHaveNoRoom() throws Exception {
    List<String> names = IntStream.rangeClosed(1, 60).mapToObj(level -> "a<b=" + level).toList();
    Axis terms = Axis.categorical("Term", names);
    assertEquals(
        List.of(new Scale.Tick(3, "a<b=3"), new Scale.Tick(4, "a<b=4")),
        Scale.ticks(terms, 2.2, 4.9, 6));
    assertEquals(12, Scale.ticks(terms, 0.5, 60.5, 6).size());
    NodeList texts =
        parse(ChartExport.svg(chart(terms, Layer.Points.of("", Values.of(1), Values.of(1)))))
            .getElementsByTagName("text");
    assertEquals(
        names,
        IntStream.range(0, texts.getLength())
            .mapToObj(i -> texts.item(i).getTextContent())
            .filter(names::contains)
            .toList());
  }

  @Test
  void theLegendLeavesOutALabelWithNothingDrawn() {
    Layer absent = Layer.Line.of("absent", Values.of(1), Values.of(Double.NaN));
    Layer present = Layer.Line.of("present", Values.of(1), Values.of(1));
    assertEquals(List.of(present), new Palette(chart(Axis.AGE, absent, present)).legend());
  }
}
