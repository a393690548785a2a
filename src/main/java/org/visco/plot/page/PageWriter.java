package org.visco.plot.page;

import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
import org.visco.result.Page;
import org.visco.result.Plot;
import org.visco.result.PlotNumbers;
import org.visco.result.PlotsFile;
import org.visco.result.Snapshot;
import org.visco.result.TextTable;
import org.visco.result.folder.OutputFolder;

/**
 * Saves a page as one HTML file that needs no other, with its plots and their numbers beside it
 * too.
 */
final class PageWriter {
  /** A cell of more characters than this may break across lines. */
  private static final int LONGEST_UNBROKEN = 18;

  /** A table of more columns than this is printed smaller. */
  private static final int WIDE = 6;

  /** A browser would break 2.2e-5 after its minus sign. */
  private static final String SMALL_NUMBER = "[\\d.]{1,9}e-\\d{1,3}";

  private static final Pattern AROUND_A_NUMBER =
      Pattern.compile("(?<= )(?=" + SMALL_NUMBER + ")|(?<=" + SMALL_NUMBER + ")(?!\\d)");

  private final Page page;
  private final OutputFolder folder;
  private final List<Plot> plots;

  PageWriter(Page page, OutputFolder folder) {
    this.page = page;
    this.folder = folder;
    plots = page.all(Page.Plots.class).flatMap(some -> some.each().stream()).toList();
  }

  /** Gives what went wrong with the plots. */
  List<Warning> save() {
    CompletableFuture<Void> numbers = CompletableFuture.runAsync(this::saveNumbers);
    List<Drawing> drawings;
    try {
      drawings = plots.isEmpty() ? List.of() : new PlotFiles(Look.STANDARD).save(plots, folder);
    } finally {
      Tasks.await(numbers);
    }
    Map<String, Object> values = new HashMap<>();
    values.put("title", page.title);
    values.put(
        "headline",
        Stream.of(AROUND_A_NUMBER.split(page.headline, -1))
            .map(part -> Map.of("text", part, "number", part.matches(SMALL_NUMBER)))
            .toList());
    values.put("passed", page.passed.orElse(false));
    values.put("failed", !page.passed.orElse(true));
    values.put("warned", !page.warnings.isEmpty());
    values.put("warnings", page.warnings);
    values.put("blocks", blocks(drawings));
    values.put("methods", page.methods.paragraph());
    values.put("references", page.methods.references());
    values.put("command", folder.order().commandLine());
    values.put("drawn", !plots.isEmpty());
    values.put("version", Resources.version());
    folder.write(Page.NAME, Template.html("report.html", values));
    return folder.order().formats().isEmpty() ? List.of() : PlotFiles.unprintable(drawings);
  }

  /** A plot without a table of its own gets one of what it draws. */
  private void saveNumbers() {
    Set<String> saved = new HashSet<>();
    Stream.concat(page.data.stream(), plots.stream().map(PlotNumbers::of))
        .filter(table -> saved.add(table.exhibit().csv()))
        .forEachOrdered(
            table ->
                folder.offer(table.exhibit().csv(), Csv.table(table.header(), table.rows().get())));
    if (!plots.isEmpty()) {
      folder.offer(PlotsFile.NAME, Disk.text(PlotsFile.text(plots)));
    }
  }

  private List<Map<String, Object>> blocks(List<Drawing> drawings) {
    Iterator<byte[]> snapshots =
        page.all(Snapshot.class).toList().parallelStream()
            .map(SnapshotPicture::png)
            .toList()
            .iterator();
    List<Map<String, Object>> blocks = new ArrayList<>();
    for (Page.Block block : page.blocks) {
      // The template must find every kind in each block.
      Map<String, Object> values =
          new HashMap<>(
              Map.of(
                  "heading",
                  false,
                  "paragraph",
                  false,
                  "table",
                  false,
                  "figures",
                  false,
                  "picture",
                  false));
      if (block instanceof Page.Heading heading) {
        values.put("heading", heading.text());
      } else if (block instanceof Page.Paragraph paragraph) {
        values.put("paragraph", paragraph.text());
      } else if (block instanceof TextTable table) {
        values.put("table", table(table));
      } else if (block instanceof Page.Plots some) {
        values.put(
            "figures",
            Map.of(
                "each",
                some.each().stream()
                    .map(plot -> figure(plot, drawings.get(plots.indexOf(plot))))
                    .toList()));
      } else {
        Page.Picture picture =
            block instanceof Snapshot snapshot
                ? saved(snapshot, snapshots.next())
                : (Page.Picture) block;
        values.put(
            "picture",
            Map.of(
                "caption", picture.caption(), "source", dataUri(picture.type(), picture.image())));
      }
      blocks.add(values);
    }
    return blocks;
  }

  private Page.Picture saved(Snapshot snapshot, byte[] png) {
    if (folder.order().formats().contains("png")) {
      folder.write(snapshot.exhibit().files().get(0), out -> out.write(png));
    }
    return new Page.Picture(snapshot.caption(), "image/png", png);
  }

  private static Map<String, Object> table(TextTable table) {
    return Map.of(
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
                                    Map.of("text", cell, "long", cell.length() > LONGEST_UNBROKEN))
                            .toList()))
            .toList());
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

  private static String dataUri(String type, byte[] bytes) {
    return "data:" + type + ";base64," + Base64.getEncoder().encodeToString(bytes);
  }
}
