package org.visco.plot.chart;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.visco;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.visco.base.Curve;
import org.visco.plot.drawing.Drawing;
import org.visco.plot.drawing.Svg;
import org.visco.result.Axis;
import org.visco.result.Plot;
import org.visco.result.ReportFile;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class PlotsTest {
  private static final PlotFiles FILES = new PlotFiles(Look.STANDARD);

  @ParameterizedTest
  @CsvSource({
    "0,0,false",
    "1,1.000000000001,false",
    "1e-30,3e-30,false",
    "-4e9,7e12,false",
    "-3,-2.999,false",
    "2.2e-5,2.3e-5,true",
    "1e-5,1e-5,true",
    "1e-12,1e9,true",
    "3,19,true",
    "4e-4,4e-3,true"
  })
  void anyRangeGetsTicksThatDiffer(double from, double to, boolean log) {
    Scale scale = new Scale(Axis.of("a", "m").log(log), DoubleStream.of(from, to), true);
    List<Scale.Tick> named =
        scale.ticks(6).stream().filter(tick -> !tick.label().isEmpty()).toList();
    assertTrue(named.size() >= 2 && named.size() <= 8, named.toString());
    assertEquals(named.size(), named.stream().map(Scale.Tick::label).distinct().count());
    assertTrue(scale.share(from) > 0 && scale.share(to) < 1);
    assertEquals(
        1,
        named.stream()
            .map(Scale.Tick::label)
            .filter(label -> !label.equals("0"))
            .map(label -> label.matches(".*[⁰¹²³⁴-⁹]"))
            .distinct()
            .count(),
        named.toString());
  }

  /** What a reader takes from a tick and the axis's title is the value that is drawn there. */
  @Test
  void aTickSaysWhatIsThere() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      double low = Math.pow(10, 24 * random.nextDouble() - 12);
      double high = low * (1 + Math.pow(10, 7 * random.nextDouble() - 3));
      Scale scale =
          new Scale(
              Axis.of("a").log(random.nextBoolean()),
              DoubleStream.of(low, high),
              random.nextBoolean());
      double unit =
          scale.title().equals("a") ? 1 : value(scale.title().replaceAll("a \\(|\\)", ""));
      for (Scale.Tick tick : scale.ticks(2 + trial % 7)) {
        if (!tick.label().isEmpty()) {
          assertEquals(
              tick.share(), scale.share(unit * value(tick.label())), 1e-6, scale.title() + tick);
        }
      }
    }
  }

  @Test
  void textIsTextAndTheSizeIsAsAsked() throws Exception {
    Plot plot =
        new Plot(ReportFile.plot("p"), "<&>", Axis.of("h", "m"), Axis.of("ν, μ and ρ", "m²/s"))
            .add(Curve.of("a <b> & (c) \\", 1e-6, 9e-6, x -> 1e5 * x), Plot.Style.LINE, 0);
    Drawing drawing = FILES.draw(plot);
    try (PDDocument pdf = Loader.loadPDF(FILES.bytes(drawing, "pdf"))) {
      assertHas(
          new PDFTextStripper().getText(pdf).replaceAll("\\s", ""),
          "h(µm)",
          "ν,μandρ(m²/s)",
          "a<b>&(c)\\");
      assertClose(85 / 25.4 * 72, pdf.getPage(0).getMediaBox().getWidth(), 1e-4);
    }
    assertTrue(
        elements(drawing, "text").stream()
            .map(Element::getTextContent)
            .toList()
            .containsAll(List.of("h (µm)", "a <b> & (c) \\")));
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(FILES.bytes(drawing, "png")));
    assertEquals(Math.round(85 / 25.4 * 300), image.getWidth());
    assertTrue(
        Arrays.stream(
                image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
            .anyMatch(pixel -> pixel == 0xFF0072B2));
    assertArrayEquals(FILES.bytes(drawing, "pdf"), FILES.bytes(FILES.draw(plot), "pdf"));
  }

  /** Read from the SVG: no point of a random cloud lies under the legend's text. */
  @Test
  void aLegendCoversNoPoint() throws Exception {
    Random random = new Random(2);
    String label = "a rather long label";
    for (int count = 2; count < 60; count += 3) {
      Drawing drawing =
          FILES.draw(
              new Plot(ReportFile.plot("p"), "", Axis.of("x"), Axis.of("y"))
                  .add(
                      new Curve(
                          label, random.doubles(count).toArray(), random.doubles(count).toArray()),
                      Plot.Style.POINTS,
                      0));
      Element text =
          elements(drawing, "text").stream()
              .filter(each -> each.getTextContent().equals(label))
              .findFirst()
              .orElseThrow();
      Rectangle2D box =
          new Rectangle2D.Double(
              Double.parseDouble(text.getAttribute("x")),
              Double.parseDouble(text.getAttribute("y")) - 8,
              drawing.typeface().width(label, 8),
              11);
      List<String[]> markers =
          elements(drawing, "path").stream()
              .filter(each -> each.getAttribute("fill").equals("#0072b2"))
              .map(each -> each.getAttribute("d").substring(1).split(" "))
              .toList();
      assertEquals(count + 1, markers.size());
      assertFalse(
          markers.stream()
              .anyMatch(at -> box.contains(Double.parseDouble(at[0]), Double.parseDouble(at[1]))));
    }
  }

  /** Read from the SVG: XChart puts markers and error bars where our ticks say. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPointIsWhereItsTicksCross(boolean log) throws Exception {
    Plot plot =
        new Plot(
                ReportFile.plot("p"),
                "",
                Axis.of("x").log(log).between(1, 11),
                Axis.of("y").log(log).between(100, 1100))
            .add(
                new Curve("", new double[] {10}, new double[] {1000}),
                Plot.Style.POINTS,
                0,
                new double[] {900});
    Drawing drawing = FILES.draw(plot);
    Map<String, Element> ticks =
        elements(drawing, "text").stream()
            .collect(Collectors.toMap(Element::getTextContent, each -> each));
    ToDoubleFunction<String> height =
        tick -> Double.parseDouble(ticks.get(tick).getAttribute("y")) - Frame.TO_BASELINE * 8;
    List<double[]> paths =
        elements(drawing, "path").stream()
            .filter(each -> each.getAttribute("stroke").equals("#0072b2"))
            .map(
                each ->
                    Stream.of(each.getAttribute("d").substring(1).split("[ MLCZ]+"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
            .toList();
    double[] bar = paths.get(0);
    assertEquals(Double.parseDouble(ticks.get("10").getAttribute("x")), bar[0], 0.01);
    assertEquals(
        log
            ? height.applyAsDouble("100")
            : height.applyAsDouble("200")
                + (height.applyAsDouble("200") - height.applyAsDouble("400")) / 2,
        bar[3],
        0.01);
    // A circle's outline starts level with its middle.
    assertEquals(height.applyAsDouble("1000"), paths.get(1)[1], 0.01);
  }

  @Test
  void linesDifferWithoutTheirColours() throws Exception {
    Plot plot =
        new Plot(ReportFile.plot("p"), "", Axis.of("x"), Axis.of("y"))
            .addEach(
                IntStream.range(0, 8)
                    .mapToObj(k -> Curve.of("line " + k, 0, 1, x -> k * x))
                    .toList(),
                Plot.Style.LINE);
    assertEquals(
        8,
        elements(FILES.draw(plot), "path").stream()
            .map(each -> each.getAttribute("stroke-dasharray"))
            .distinct()
            .count());
  }

  @Test
  void theAnimationKeepsItsColours(@TempDir Path folder) throws IOException {
    visco("run", "dam-break", "--until", 0.03, "--out", folder, "--json").json();
    BufferedImage first = ImageIO.read(folder.resolve("animation.gif").toFile());
    int[] pixels =
        first.getRGB(0, 0, first.getWidth(), first.getHeight(), null, 0, first.getWidth());
    assertEquals(Color.WHITE.getRGB(), pixels[0]);
    assertTrue(
        Arrays.stream(pixels).filter(pixel -> pixel == Palette.of(0).getRGB()).count() > 1000);
  }

  private static double value(String label) {
    String plain =
        Normalizer.normalize(
            label.replaceFirst("×10", "e").replaceFirst("^10(?=[⁻⁰¹²³⁴-⁹])", "1e"),
            Normalizer.Form.NFKC);
    return Double.parseDouble(plain.replace('−', '-'));
  }

  private static List<Element> elements(Drawing drawing, String tag) throws Exception {
    NodeList nodes =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(Svg.of(drawing)))
            .getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(k -> (Element) nodes.item(k)).toList();
  }
}
