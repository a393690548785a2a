package org.visco.sweep;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.visco.base.Text;
import org.visco.base.units.Dimension;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.input.SourceText;
import org.visco.input.Toml;
import org.visco.measure.Viscometer;
import org.visco.result.ConditionFile;

/** Reads a study. A file that varies nothing is a study of one condition. */
public final class StudyFile {
  private StudyFile() {}

  public static Study read(SourceText source, Settings overrides) {
    ConditionFile file = ConditionFile.read(source);
    Toml root = file.root();
    String name = file.name();
    Settings reference = file.settings().overriddenBy(overrides);
    if (root.has("sweep") && root.has("grid")) {
      throw root.error("grid", "a study has either [sweep] or [grid], not both");
    }
    return root.table("sweep")
        .map(sweep -> oneAtATime(name, reference, sweep))
        .or(
            () ->
                root.table("grid")
                    .map(grid -> grid(name, reference, grid, root.place("grid"), overrides)))
        .orElseGet(() -> Study.single(name, reference));
  }

  private static Study oneAtATime(String name, Settings reference, Toml sweep) {
    sweep.only("vary", "factors");
    List<Parameter> varied =
        sweep.list("vary").stream()
            .map(key -> sweep.at("vary", () -> Parameter.named(key.toString())))
            .distinct()
            .toList();
    List<Double> factors = Arrays.stream(sweep.numbers("factors", Dimension.NONE)).boxed().toList();
    for (double factor : factors) {
      if (factor <= 0) {
        throw sweep.error(
            "factors", "the factor " + Text.exact(factor) + " is out of range: it must be above 0");
      }
    }
    Viscometer.cost(HeldViscosity.foreseen(reference));
    return Study.oneAtATime(name, reference, varied, factors, sweep.place("factors"));
  }

  /** An option on the command line pins its parameter, in the grid too. */
  private static Study grid(
      String name, Settings reference, Toml grid, String place, Settings overrides) {
    Map<Parameter, List<Settings>> axes = new LinkedHashMap<>();
    for (String key : grid.keys()) {
      Parameter parameter = grid.at(key, () -> Parameter.named(key));
      List<Settings> values =
          grid.list(key).stream()
              .map(value -> Settings.reference().with(parameter, value, grid.place(key)))
              .toList();
      values.forEach(Viscometer::requireKnownWords);
      if (!overrides.has(parameter)) {
        axes.put(parameter, values);
      }
    }
    return Study.grid(name, reference, axes, place);
  }
}
