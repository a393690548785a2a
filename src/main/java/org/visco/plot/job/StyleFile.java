package org.visco.plot.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.visco.input.SourceText;
import org.visco.input.Toml;
import org.visco.plot.Choice;
import org.visco.plot.Choices;

/** A journal's settings: the options of {@code plot} and {@code table}, as keys. */
public final class StyleFile {
  /** The file's own {@code format} is its version, so this option has another name there. */
  private static final String FORMATS = "formats";

  private StyleFile() {}

  /** The choices that serve a command. */
  public static List<Choices.Given> read(Path file, Choice.Use use) {
    Toml style = Toml.parse(SourceText.of(file));
    style.only(
        Stream.concat(
                Stream.of("format", "table-formats"),
                Stream.of(Choice.values()).map(StyleFile::key))
            .toArray(String[]::new));
    List<Choices.Given> given = new ArrayList<>();
    for (Choice choice : Choice.values()) {
      String key =
          choice == Choice.FORMAT && use == Choice.Use.TABLE ? "table-formats" : key(choice);
      if (style.has(key) && choice.isKeyed()) {
        Toml table = style.table(key).orElseThrow();
        table
            .keys()
            .forEach(
                column ->
                    table
                        .list(column)
                        .forEach(
                            value ->
                                given.add(
                                    new Choices.Given(
                                        choice, column + "=" + value, table.place(column)))));
      } else if (style.has(key)) {
        List<String> values = style.list(key).stream().map(Object::toString).toList();
        (choice == Choice.LABEL ? values : List.of(String.join(",", values)))
            .forEach(
                value ->
                    given.add(
                        new Choices.Given(
                            choice,
                            choice == Choice.FONT ? file.resolveSibling(value).toString() : value,
                            style.place(key))));
      }
    }
    return given.stream().filter(each -> each.choice().serves(use)).toList();
  }

  private static String key(Choice choice) {
    return choice == Choice.FORMAT
        ? FORMATS
        : choice == Choice.UNIT || choice == Choice.HEADING ? choice.key() + "s" : choice.key();
  }
}
