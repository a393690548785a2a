package org.visco.plot.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.visco.input.Given;
import org.visco.input.SourceText;
import org.visco.input.Toml;
import org.visco.plot.Choice;

/** A journal's settings: the options of {@code plot} and {@code table}, as keys. */
public final class StyleFile {
  /** The file's own {@code format} is its version, so this option has another name there. */
  private static final String FORMATS = "formats";

  private StyleFile() {}

  /** The choices that serve a command. */
  public static List<Given<Choice>> read(Path file, Choice.Use use) {
    Toml style = Toml.parse(SourceText.of(file));
    style.only(
        Stream.concat(
                Stream.of("format", "table-formats"),
                Stream.of(Choice.values()).map(StyleFile::key))
            .toArray(String[]::new));
    List<Given<Choice>> given = new ArrayList<>();
    for (Choice choice : Choice.values()) {
      String key =
          choice == Choice.FORMAT && use == Choice.Use.TABLE ? "table-formats" : key(choice);
      for (Given<Choice> each : Given.in(style, key, choice)) {
        if (choice == Choice.PANELS && each.value() instanceof Boolean joined) {
          given.addAll(joined ? List.of(each.as("")) : List.of());
        } else {
          given.add(
              choice == Choice.FONT ? each.as(file.resolveSibling(each.text()).toString()) : each);
        }
      }
    }
    return given.stream().filter(each -> each.option().serves(use)).toList();
  }

  private static String key(Choice choice) {
    return choice == Choice.FORMAT
        ? FORMATS
        : choice == Choice.UNIT || choice == Choice.HEADING ? choice.key() + "s" : choice.key();
  }
}
