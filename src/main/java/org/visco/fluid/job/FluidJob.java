package org.visco.fluid.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.visco.base.BadInputException;
import org.visco.base.Disk;
import org.visco.base.NoAnswerException;
import org.visco.base.Warning;
import org.visco.fluid.Boundaries;
import org.visco.fluid.Card;
import org.visco.fluid.CardFile;
import org.visco.fluid.Export;
import org.visco.fluid.FluidClaim;
import org.visco.fluid.RunSize;
import org.visco.fluid.Target;
import org.visco.fluid.generate.CheaperScheme;
import org.visco.fluid.generate.Generator;
import org.visco.fluid.generate.Tolerance;
import org.visco.fluid.generate.Translation;
import org.visco.fluid.rheology.MeasuredCurve;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.input.SourceText;
import org.visco.measure.Shortcuts;
import org.visco.physics.Scheme;
import org.visco.physics.Schemes;
import org.visco.physics.wall.Walls;
import org.visco.plot.page.Saving;
import org.visco.result.Json;
import org.visco.result.Page;
import org.visco.result.folder.OutputFolder;
import org.visco.result.job.Activity;
import org.visco.result.job.Caller;
import org.visco.result.job.Destination;
import org.visco.result.job.Saved;
import org.visco.result.job.Shortcut;

/**
 * Finds parameters that give a viscosity, and saves them as a card and for other engines.
 *
 * @param inputs the files that the target came from, which are never replaced
 * @param ofReading the warnings that reading those files gave
 * @param size that of the production run, whose work is then stated
 */
public record FluidJob(
    String name,
    Target target,
    List<Export> exports,
    List<Path> inputs,
    List<Warning> ofReading,
    Optional<Tolerance> tolerance,
    RunSize size) {
  private static final String CARD = "fluid.toml";

  /**
   * A card's fluid as a target for the scheme that the options name. The match is the card's,
   * unless given.
   *
   * @param options the user's, given the card's settings
   */
  public static Translation translate(
      Path card, UnaryOperator<Settings> options, Optional<Target.Match> match, Caller caller) {
    FluidClaim claim = CardFile.claim(SourceText.of(card), Settings.reference());
    return Translation.of(
        claim,
        options.apply(claim.production()),
        match.orElse(claim.match()),
        caller.execution(new Activity("measuring the card")));
  }

  /** The card alone, which is not saved. */
  public static Card generate(Target target, Caller caller) {
    Activity activity = new Activity("calibrating", () -> shortcuts(target));
    return Procedures.of(target.settings()).generate(target, caller.execution(activity));
  }

  static List<Shortcut> shortcuts(Target target) {
    if (!Schemes.areInSi(target.settings())) {
      // With a wider error bar than the usual one, the calibration may not settle.
      return Shortcuts.ofPrecision(
          target.settings(), Settings.reference().number(Parameter.PRECISION));
    }
    if (target.curve().isPresent() || target.match() == Target.Match.STARTUP) {
      return List.of();
    }
    try {
      return List.of(
          new Shortcut(
              "--match startup",
              Generator.effort(target.matching(Target.Match.STARTUP)) / Generator.effort(target),
              "the fluid may miss its target once it has flowed"));
    } catch (BadInputException | NoAnswerException outOfReach) {
      return List.of();
    }
  }

  /** The files that it saves. */
  public List<String> names() {
    List<String> names = new ArrayList<>(List.of(CARD));
    exports.forEach(export -> names.addAll(export.names(target.settings())));
    if (target.curve().isPresent()) {
      names.addAll(Page.names(List.of(MeasuredCurve.FLOW_CURVE)));
    }
    return names.stream().distinct().toList();
  }

  public Saved<CardReport> run(Destination destination, Caller caller) {
    exports.forEach(export -> export.requireFits(target.settings()));
    Procedures.requireFits(target.settings(), target.boundaries());
    tolerance.ifPresent(each -> each.requireFits(target));
    size.requireFits(target.settings());
    return new Saving(name, new OutputFolder.Plan("fluid", names(), inputs))
        .run(destination, caller, folder -> calibrate(folder, caller));
  }

  private CardReport calibrate(OutputFolder folder, Caller caller) {
    List<Warning> warnings = new ArrayList<>(ofReading);
    Target walled = exported(warnings::add);
    Card card =
        tolerance
            .map(each -> each.generate(walled, caller.execution(new Activity("calibrating"))))
            .orElseGet(() -> generate(walled, caller));
    folder.writeData(CARD, Disk.text(CardFile.text(name, card)));
    exports.forEach(
        export ->
            export.files(card).forEach((file, text) -> folder.writeData(file, Disk.text(text))));
    warnings.addAll(card.measured().doubts());
    exports.forEach(export -> warnings.addAll(export.warnings(card)));
    if (!exports.isEmpty() && card.settings().text(Parameter.WALL).equals("hertz")) {
      warnings.add(
          new Warning(
              "export_walls_differ",
              "the exported check has frozen walls, and will read a few percent below this value"
                  + " between Hertz walls"));
    }
    double dt =
        exports.stream().mapToDouble(export -> export.step(card)).min().orElseGet(card::walledDt);
    if (!size.equals(RunSize.UNKNOWN)) {
      CheaperScheme.of(walled, card, dt, caller.execution(new Activity("comparing schemes")))
          .ifPresent(warnings::add);
    }
    CardReport report = new CardReport(card, warnings, names(), size.of(card.fluid(), dt));
    // Up to release 1.1.0 there was no such file, so a user's own is not in the way.
    folder.offer(Json.RESULT, Disk.text(report.savedJson()));
    return report;
  }

  /** The target between walls that its exports can write, so that the card has those very walls. */
  private Target exported(Consumer<Warning> warnings) {
    Scheme scheme = Schemes.of(target.settings());
    Settings named = target.boundaries().walls();
    if (exports.isEmpty() || !Schemes.areInSi(target.settings())) {
      return target;
    }
    if (named.has(Parameter.WALL) && !scheme.hasWall(named.text(Parameter.WALL))) {
      warnings.accept(
          new Warning(
                  "foreign_wall",
                  "the export cannot write "
                      + named.text(Parameter.WALL)
                      + " walls for "
                      + scheme.name()
                      + ", so it and the card have "
                      + scheme.usualWall()
                      + " ones")
              .mendedBy("--wall", scheme.usualWall()));
      return target.within(Boundaries.USUAL.with(Parameter.WALL, scheme.usualWall()));
    }
    Target walled =
        exports.stream()
            .flatMap(export -> export.ownWall(target.settings()).stream())
            .findFirst()
            .filter(any -> named.keys().isEmpty())
            .map(wall -> target.within(Boundaries.USUAL.with(Parameter.WALL, wall)))
            .orElse(target);
    if (Walls.of(walled.boundaries().around(target.settings())).onlyRepels()) {
      warnings.accept(
          new Warning(
                  "walls_need_pressure",
                  "the export's walls are Hertz beads, which grip only a fluid that is pressed on"
                      + " them, as by its weight. At the rest density they drag nothing at all."
                      + " --wall frozen gives walls that hold")
              .mendedBy("--wall", "frozen"));
    }
    return walled;
  }
}
