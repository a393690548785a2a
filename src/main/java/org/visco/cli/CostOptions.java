package org.visco.cli;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.units.Dimension;
import org.visco.fluid.RunSize;
import org.visco.fluid.generate.Tolerance;
import org.visco.input.Given;
import picocli.CommandLine.Option;

/** The options of {@code visco fluid} that weigh a run's accuracy against its cost. */
final class CostOptions {
  @Option(
      names = "--tolerance",
      paramLabel = "X",
      description =
          "The error allowed in the flow rate across --d, such as 2%%. Without --h, the coarsest"
              + " spacing that meets it is found.")
  @Nullable String tolerance;

  @Option(
      names = "--size",
      paramLabel = "X,...",
      description =
          "The sides of your run's fluid, such as 20mm,5mm, or its volume, to count its particles.")
  @Nullable String size;

  @Option(
      names = "--duration",
      paramLabel = "X",
      description = "The time that your run covers, to count its steps.")
  @Nullable String duration;

  Optional<Tolerance> tolerance(boolean choosesSpacing) {
    return Optional.ofNullable(tolerance)
        .map(String::strip)
        .map(
            text -> {
              double share =
                  Given.quantity("--tolerance", text.replaceFirst("%$", ""), Dimension.NONE)
                      / (text.endsWith("%") ? 100 : 1);
              if (!(share > 0 && share < 1)) {
                throw new BadInputException(
                    "--tolerance "
                        + Text.quote(text)
                        + " is out of range: give a share under 1, such as 0.02, or 2%");
              }
              return new Tolerance(share, choosesSpacing);
            });
  }

  RunSize size() {
    OptionalDouble time = ViscoCommand.positive("--duration", duration, Dimension.TIME);
    if (size == null || Dimension.ofQuantity(size).equals(Optional.of(Dimension.VOLUME))) {
      return new RunSize(List.of(), ViscoCommand.positive("--size", size, Dimension.VOLUME), time);
    }
    List<String> sides = List.of(size.split("[,x×]", -1));
    // 20,5mm may be a decimal comma, or mean millimetres for both.
    if (sides.stream().map(side -> Dimension.ofQuantity(side).isPresent()).distinct().count() > 1) {
      throw new BadInputException(
          "--size "
              + Text.quote(size)
              + " has a unit on only some sides: write such as 20mm,5.5mm");
    }
    return new RunSize(
        sides.stream()
            .map(side -> ViscoCommand.positive("--size", side, Dimension.LENGTH).orElseThrow())
            .toList(),
        OptionalDouble.empty(),
        time);
  }
}
