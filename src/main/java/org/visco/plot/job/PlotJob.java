package org.visco.plot.job;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.Warning;
import org.visco.base.table.Csv;
import org.visco.input.Given;
import org.visco.plot.Choice;
import org.visco.plot.Choices;
import org.visco.plot.DataSource;
import org.visco.plot.Dataset;
import org.visco.plot.PlotChooser;
import org.visco.plot.PrintTable;
import org.visco.plot.TableChooser;
import org.visco.plot.chart.PlotFiles;
import org.visco.plot.data.Sources;
import org.visco.plot.page.Saving;
import org.visco.plot.table.TableFormats;
import org.visco.result.Page;
import org.visco.result.Plot;
import org.visco.result.PlotNumbers;
import org.visco.result.folder.OutputFolder;
import org.visco.result.folder.OutputRequest;
import org.visco.result.job.Caller;
import org.visco.result.job.Destination;
import org.visco.result.job.Saved;

/**
 * Draws or tabulates saved results, and computes nothing. What it made before in the same folder
 * stays, unless that has the same name.
 *
 * @param paths folders of results, and users' own tables
 */
public record PlotJob(List<Path> paths, Optional<Path> style, List<Given<Choice>> options) {

  /** What a name gets in front where a result's own plot may have it. */
  private static final String BESIDE_A_REPORT = "figure-";

  public Saved<FigureReport> plot(Destination destination, Caller caller) {
    Dataset.warmUp();
    Choices choices = choices(Choice.Use.PLOT);
    List<String> formats = formats(choices, PlotFiles.FORMATS);
    PlotFiles.warmUp(formats);
    List<Warning> warnings = new ArrayList<>();
    List<DataSource> sources = sources(choices, warnings);
    List<Plot> chosen = new PlotChooser(sources, choices, warnings::add).plots();
    String prefix =
        Files.exists(destination.folder("plot").resolve(Page.NAME)) ? BESIDE_A_REPORT : "";
    List<Plot> plots =
        chosen.stream()
            .map(
                plot ->
                    plot.copy(
                        choices
                            .stem()
                            .map(stem -> chosen.size() == 1 ? stem : stem + "-" + plot.name)
                            .orElse(prefix + plot.name),
                        plot.x,
                        plot.y))
            .toList();
    PlotFiles files = new PlotFiles(choices.look());
    if (!formats.contains("png")
        && options.stream().anyMatch(given -> given.option() == Choice.DPI)) {
      warnings.add(Warning.idle("--dpi", "no PNG is written"));
    }
    List<String> names =
        plots.stream()
            .flatMap(
                plot ->
                    Stream.concat(formats.stream(), Stream.of("csv"))
                        .map(format -> plot.name + "." + format))
            .toList();
    return saving("plot", names, sources)
        .run(
            destination.ordering(new OutputRequest(List.of(), formats)),
            caller,
            folder -> {
              warnings.addAll(PlotFiles.unprintable(files.save(plots, folder)));
              plots.stream()
                  .map(PlotNumbers::of)
                  .forEach(
                      table ->
                          folder.write(
                              table.exhibit().csv(),
                              Csv.table(table.header(), table.rows().get())));
              return report(folder, names, "", choices, warnings);
            });
  }

  public Saved<FigureReport> table(Destination destination, Caller caller) {
    Dataset.warmUp();
    Choices choices = choices(Choice.Use.TABLE);
    List<String> formats = formats(choices, TableFormats.FORMATS);
    List<Warning> warnings = new ArrayList<>();
    List<DataSource> sources = sources(choices, warnings);
    PrintTable sheet = new TableChooser(sources, choices).sheet();
    String stem = choices.stem().orElse("table");
    List<String> names = formats.stream().map(format -> stem + "." + format).toList();
    return saving("table", names, sources)
        .run(
            destination,
            caller,
            folder -> {
              List<String> texts =
                  formats.stream().map(format -> TableFormats.text(sheet, format)).toList();
              IntStream.range(0, names.size())
                  .forEach(k -> folder.write(names.get(k), texts.get(k)));
              return report(
                  folder,
                  names,
                  texts.isEmpty() ? TableFormats.text(sheet, "md") : texts.get(0),
                  choices,
                  warnings);
            });
  }

  private Choices choices(Choice.Use use) {
    return new Choices(style.map(file -> StyleFile.read(file, use)).orElse(List.of()), options);
  }

  private List<DataSource> sources(Choices choices, List<Warning> warnings) {
    List<String> labels = choices.all(Choice.LABEL).stream().map(Given::text).toList();
    boolean listed =
        labels.size() == 1
            && paths.size() > 1
            && labels.get(0).split(",", -1).length == paths.size();
    return Sources.read(
        paths, listed ? choices.words(Choice.LABEL) : labels, choices.columns(), warnings::add);
  }

  private static List<String> formats(Choices choices, List<String> known) {
    List<String> words =
        choices.words(Choice.FORMAT).stream()
            .map(
                word ->
                    word.replaceFirst("(?i)^markdown$", "md").replaceFirst("(?i)^latex$", "tex"))
            .toList();
    return choices.read(Choice.FORMAT, text -> OutputRequest.formats(words, known)).orElse(known);
  }

  private Saving saving(String command, List<String> names, List<DataSource> sources) {
    Set<String> stems = names.stream().map(PlotJob::stem).collect(Collectors.toSet());
    List<Path> inputs =
        Stream.concat(style.stream(), sources.stream().flatMap(source -> source.files().stream()))
            .toList();
    return new Saving(
        command,
        new OutputFolder.Plan(command, names, inputs, name -> !stems.contains(stem(name)))
            .from(paths));
  }

  private static FigureReport report(
      OutputFolder folder,
      List<String> names,
      String text,
      Choices choices,
      List<Warning> warnings) {
    return new FigureReport(
        names.stream().map(name -> folder.path().resolve(name).toString()).toList(),
        text,
        Stream.concat(warnings.stream(), choices.idle().stream()).distinct().toList());
  }

  private static String stem(String name) {
    return name.replaceFirst("\\.[^.]*$", "");
  }
}
