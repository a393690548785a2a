package org.visco.plot.page;

import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.visco.base.Disk;
import org.visco.base.Resources;
import org.visco.base.Tasks;
import org.visco.base.Template;
import org.visco.base.Warning;
import org.visco.base.table.Csv;
import org.visco.plot.chart.Look;
import org.visco.plot.chart.PlotFiles;
import org.visco.plot.chart.SnapshotPicture;
import org.visco.plot.drawing.Drawing;
import org.visco.plot.drawing.Svg;
import org.visco.result.DataTable;
import org.visco.result.Methods;
import org.visco.result.Plot;
import org.visco.result.PlotNumbers;
import org.visco.result.PlotsFile;
import org.visco.result.ReportFile;
import org.visco.result.Section;
import org.visco.result.Snapshot;
import org.visco.result.TextTable;
import org.visco.result.folder.OutputFolder;

/**
 * A report: one HTML file that needs no other, with its plots and their numbers saved beside it
 * too.
 */
public final class Page {
  public static final String NAME = "report.html";

  private static final List<String> BLOCKS =
      List.of("heading", "paragraph", "table", "figures", "picture");

  /** A cell of more characters than this may break across lines. */
  private static final int LONGEST_UNBROKEN = 18;

  /** A table of more columns than this is printed smaller. */
  private static final int WIDE = 6;

  /** A browser would break 2.2e-5 after its minus sign. */
  private static final String SMALL_NUMBER = "[\\d.]{1,9}e-\\d{1,3}";

  private static final Pattern AROUND_A_NUMBER =
      Pattern.compile("(?<= )(?=" + SMALL_NUMBER + ")|(?<=" + SMALL_NUMBER + ")(?!\\d)");

  private final List<DataTable> tables = new ArrayList<>();
  private final Map<String, byte[]> pictures = new LinkedHashMap<>();
  private final String title;
  private final String headline;
  private final List<String> warnings;
  private final List<Warning> problems = new ArrayList<>();
  private final List<Map<String, Object>> blocks = new ArrayList<>();
  private final Map<Integer, List<Plot>> plots = new TreeMap<>();
  private Optional<Boolean> passed = Optional.empty();
  private Methods methods = new Methods();

  /**
   * @param headline the answer, in one sentence
   */
  public Page(String title, String headline, List<String> warnings) {
    this.title = title;
    this.headline = headline;
    this.warnings = new ArrayList<>(warnings);
  }

  /** The files of a page with these exhibits. */
  public static List<String> names(List<ReportFile> exhibits) {
    return Stream.concat(Stream.of(NAME), exhibits.stream().flatMap(each -> each.files().stream()))
        .toList();
  }

  /** For a page that passes or fails something. */
  public Page verdict(boolean passes) {
    passed = Optional.of(passes);
    return this;
  }

  /** Something that the page lacks, which both it and the terminal say. */
  public Page problem(Warning lack) {
    warnings.add(lack.message());
    problems.add(lack);
    return this;
  }

  public Page methods(Methods how) {
    methods = how;
    return this;
  }

  public Page section(Section section) {
    tables.addAll(section.tables());
    heading(section.heading());
    (section.paragraph().isEmpty() ? this : paragraph(section.paragraph())).plots(section.plots());
    return snapshots(section.snapshots());
  }

  public Page snapshots(List<Snapshot> some) {
    List<byte[]> drawn = some.parallelStream().map(SnapshotPicture::png).toList();
    for (int k = 0; k < some.size(); k++) {
      String file = some.get(k).exhibit().files().get(0);
      pictures.put(file, drawn.get(k));
      picture(some.get(k).caption(), "image/png", drawn.get(k));
    }
    return this;
  }

  public Page data(DataTable table) {
    tables.add(table);
    return this;
  }

  public Page heading(String text) {
    return block("heading", text);
  }

  public Page paragraph(String text) {
    return block("paragraph", text);
  }

  public Page table(TextTable table) {
    return block(
        "table",
        Map.of(
            "header",
            table.header(),
            "kind",
            table.header().size() > WIDE
                ? "wide"
                : table.header().contains("meaning") ? "explained" : "plain",
            "rows",
            table.rows().stream()
                .map(
                    row ->
                        Map.of(
                            "failed",
                            TextTable.isFailed(row),
                            "cells",
                            row.stream()
                                .map(
                                    cell ->
                                        Map.of(
                                            "text", cell, "long", cell.length() > LONGEST_UNBROKEN))
                                .toList()))
                .toList()));
  }

  public Page plots(List<Plot> some) {
    List<Plot> shown = some.stream().filter(plot -> !plot.isEmpty()).toList();
    plots.put(blocks.size(), shown);
    return block("figures", List.of());
  }

  public Page picture(String caption, String type, byte[] image) {
    return block("picture", Map.of("caption", caption, "source", dataUri(type, image)));
  }

  /** Writes {@code report.html} and the plots, and gives what went wrong with the plots. */
  public List<Warning> save(OutputFolder folder) {
    List<Plot> all = plots.values().stream().flatMap(List::stream).toList();
    CompletableFuture<Void> numbers = CompletableFuture.runAsync(() -> saveNumbers(all, folder));
    List<Drawing> drawings;
    try {
      drawings = all.isEmpty() ? List.of() : new PlotFiles(Look.STANDARD).save(all, folder);
    } finally {
      Tasks.await(numbers);
    }
    if (folder.order().formats().contains("png")) {
      pictures.forEach((file, bytes) -> folder.write(file, out -> out.write(bytes)));
    }
    plots.forEach(
        (at, some) ->
            blocks
                .get(at)
                .put(
                    "figures",
                    Map.of(
                        "each",
                        some.stream()
                            .map(plot -> figure(plot, drawings.get(all.indexOf(plot))))
                            .toList())));
    Map<String, Object> values = new HashMap<>();
    values.put("title", title);
    values.put(
        "headline",
        Stream.of(AROUND_A_NUMBER.split(headline, -1))
            .map(part -> Map.of("text", part, "number", part.matches(SMALL_NUMBER)))
            .toList());
    values.put("passed", passed.orElse(false));
    values.put("failed", !passed.orElse(true));
    values.put("warned", !warnings.isEmpty());
    values.put("warnings", warnings);
    values.put("blocks", blocks);
    values.put("methods", methods.paragraph());
    values.put("references", methods.references());
    values.put("command", folder.order().commandLine());
    values.put("drawn", !all.isEmpty());
    values.put("version", Resources.version());
    folder.write(NAME, Template.html("report.html", values));
    if (!folder.order().formats().isEmpty()) {
      problems.addAll(PlotFiles.unprintable(drawings));
    }
    return problems;
  }

  /** A plot without a table of its own gets one of what it draws. */
  private void saveNumbers(List<Plot> all, OutputFolder folder) {
    Set<String> saved = new HashSet<>();
    Stream.concat(tables.stream(), all.stream().map(PlotNumbers::of))
        .filter(table -> saved.add(table.exhibit().csv()))
        .forEachOrdered(
            table ->
                folder.offer(table.exhibit().csv(), Csv.table(table.header(), table.rows().get())));
    if (!all.isEmpty()) {
      folder.offer(PlotsFile.NAME, Disk.text(PlotsFile.text(all)));
    }
  }

  private static Map<String, Object> figure(Plot plot, Drawing drawing) {
    return Map.of(
        "name",
        plot.name,
        "caption",
        plot.caption,
        "wide",
        plot.panels().size() > 1,
        "source",
        dataUri("image/svg+xml", Svg.of(drawing)));
  }

  private Page block(String kind, Object content) {
    Map<String, Object> block = new HashMap<>();
    BLOCKS.forEach(each -> block.put(each, each.equals(kind) ? content : false));
    blocks.add(block);
    return this;
  }

  private static String dataUri(String type, byte[] bytes) {
    return "data:" + type + ";base64," + Base64.getEncoder().encodeToString(bytes);
  }
}
