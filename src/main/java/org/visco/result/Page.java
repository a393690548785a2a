package org.visco.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a report shows, from top to bottom. Nothing is drawn yet. */
public final class Page {
  public static final String NAME = "report.html";

  /** One thing on a page. */
  public sealed interface Block permits Heading, Paragraph, TextTable, Plots, Picture, Snapshot {}

  /** Starts a part of the page. */
  public record Heading(String text) implements Block {}

  /** Plain text. */
  public record Paragraph(String text) implements Block {}

  /** Plots side by side. */
  public record Plots(List<Plot> each) implements Block {}

  /** An image that is made already, and its media type. */
  public record Picture(String caption, String type, byte[] image) implements Block {}

  public final String title;

  /** The answer, in one sentence. */
  public final String headline;

  /** What stands out below the headline. */
  public final List<String> warnings;

  public final List<Block> blocks = new ArrayList<>();

  /** The numbers that are saved beside it. */
  public final List<DataTable> data = new ArrayList<>();

  /** Empty unless the page passes or fails something. */
  public Optional<Boolean> passed = Optional.empty();

  public Methods methods = new Methods();

  public Page(String title, String headline, List<String> warnings) {
    this.title = title;
    this.headline = headline;
    this.warnings = warnings;
  }

  /** The files of a page with these exhibits, and then others. */
  public static List<String> names(List<ReportFile> exhibits, String... others) {
    return Stream.of(
            Stream.of(NAME),
            exhibits.stream().flatMap(each -> each.files().stream()),
            Stream.of(others))
        .flatMap(some -> some)
        .toList();
  }

  public Page verdict(boolean passes) {
    passed = Optional.of(passes);
    return this;
  }

  public Page methods(Methods how) {
    methods = how;
    return this;
  }

  public Page section(Section section) {
    data.addAll(section.tables());
    heading(section.heading());
    (section.paragraph().isEmpty() ? this : paragraph(section.paragraph())).plots(section.plots());
    blocks.addAll(section.snapshots());
    return this;
  }

  public Page heading(String text) {
    return add(new Heading(text));
  }

  public Page paragraph(String text) {
    return add(new Paragraph(text));
  }

  public Page table(TextTable table) {
    return add(table);
  }

  public Page plots(List<Plot> some) {
    return add(new Plots(some.stream().filter(plot -> !plot.isEmpty()).toList()));
  }

  public Page add(Block block) {
    blocks.add(block);
    return this;
  }

  public <B extends Block> Stream<B> all(Class<B> kind) {
    return blocks.stream().filter(kind::isInstance).map(kind::cast);
  }
}
