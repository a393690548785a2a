package org.visco.plot.chart;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.visco.base.BadInputException;
import org.visco.base.Curve;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.plot.drawing.Drawing;
import org.visco.plot.drawing.Pdf;
import org.visco.plot.drawing.Png;
import org.visco.plot.drawing.Svg;
import org.visco.plot.drawing.Typeface;
import org.visco.result.Axis;
import org.visco.result.Plot;
import org.visco.result.ReportFile;
import org.visco.result.folder.OutputFolder;

/** Lays plots out, and saves each as PNG, SVG and PDF. */
public final class PlotFiles {
  public static final List<String> FORMATS = List.of("png", "svg", "pdf");

  private final Look look;
  private final Typeface typeface;

  public PlotFiles(Look look) {
    this.look = look;
    typeface = look.font().map(Typeface::of).orElseGet(Typeface::standard);
  }

  public static List<String> names(String stem) {
    return ReportFile.plot(stem).files();
  }

  /**
   * Loads the font and the libraries of these formats on another thread, while the work goes on.
   */
  public static void warmUp(Collection<String> formats) {
    Thread thread =
        new Thread(
            () -> {
              PlotFiles files = new PlotFiles(Look.STANDARD);
              Drawing drawing =
                  files.draw(
                      new Plot(ReportFile.plot(""), "", Axis.of("x"), Axis.of("y"))
                          .add(Curve.of("y", 0, 1, x -> x).thinned(5), Plot.Style.JOINED, 0));
              formats.forEach(format -> files.bytes(drawing, format));
            },
            "visco-warm-up");
    thread.setDaemon(true);
    thread.start();
  }

  public Drawing draw(Plot plot) {
    if (plot.isEmpty()) {
      throw new BadInputException(plot.name + " has no point to draw");
    }
    return Layout.of(plot, look, typeface);
  }

  public byte[] bytes(Drawing drawing, String format) {
    return switch (format) {
      case "png" -> Png.of(drawing, look.dpi());
      case "pdf" -> Pdf.of(drawing);
      default -> Svg.of(drawing);
    };
  }

  /** Writes the plots in the formats that the folder asks for, and gives their drawings. */
  public List<Drawing> save(List<Plot> plots, OutputFolder folder) {
    List<Drawing> drawings = plots.stream().map(this::draw).toList();
    List<String> formats = folder.order().formats();
    IntStream.range(0, formats.size() * plots.size())
        .parallel()
        .forEach(
            task -> {
              String format = formats.get(task / plots.size());
              byte[] bytes = bytes(drawings.get(task % plots.size()), format);
              folder.write(
                  plots.get(task % plots.size()).name + "." + format, out -> out.write(bytes));
            });
    return drawings;
  }

  /** The warning that the font lacks some characters, if it does. */
  public static List<Warning> unprintable(List<Drawing> drawings) {
    String lacking =
        drawings.stream()
            .flatMapToInt(each -> each.unprintable().codePoints())
            .distinct()
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
    return lacking.isEmpty()
        ? List.of()
        : List.of(
            new Warning(
                "missing_glyphs",
                "the font lacks "
                    + Text.quote(lacking)
                    + ", so the PNG and the PDF show ? instead. visco plot --font FILE.ttf takes"
                    + " another font"));
  }
}
