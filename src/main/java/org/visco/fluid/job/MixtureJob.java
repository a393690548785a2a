package org.visco.fluid.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.visco.base.Disk;
import org.visco.fluid.CardFile;
import org.visco.fluid.Export;
import org.visco.fluid.FluidClaim;
import org.visco.fluid.Mixture;
import org.visco.fluid.MixtureExport;
import org.visco.fluid.Placement;
import org.visco.fluid.RunSize;
import org.visco.fluid.Target;
import org.visco.fluid.generate.Translation;
import org.visco.fluid.mixture.CommonGround;
import org.visco.fluid.mixture.Mixer;
import org.visco.input.Settings;
import org.visco.input.SourceText;
import org.visco.plot.page.Saving;
import org.visco.result.Json;
import org.visco.result.folder.OutputFolder;
import org.visco.result.job.Activity;
import org.visco.result.job.Caller;
import org.visco.result.job.Destination;
import org.visco.result.job.Saved;

/**
 * Calibrates the fluids of several cards for one run, and saves a card for each and one export.
 *
 * @param places where each goes in a deck
 * @param export that of their engine, which says whether it can hold them
 * @param exported whether its file is saved
 */
public record MixtureJob(
    List<Path> files,
    List<Target> targets,
    List<Placement> places,
    Export export,
    boolean exported,
    RunSize size) {

  /**
   * The cards' fluids as targets for one run.
   *
   * @param options the user's, given a card's settings
   */
  public static List<Translation> translate(
      List<Path> cards,
      UnaryOperator<Settings> options,
      Optional<Target.Match> match,
      Caller caller) {
    List<FluidClaim> claims =
        cards.stream()
            .map(card -> CardFile.claim(SourceText.of(card), Settings.reference()))
            .toList();
    return CommonGround.of(
        claims,
        options.apply(claims.get(0).production()),
        match,
        caller.execution(new Activity("measuring the cards")));
  }

  public Saved<MixtureReport> run(Destination destination, Caller caller) {
    MixtureExport deck = export.together(targets.get(0).settings());
    targets.forEach(target -> export.requireFits(target.settings()));
    size.requireFits(targets.get(0).settings());
    List<Target> fitted = Mixer.fitted(targets, deck.wallFactor());
    List<String> names =
        Stream.concat(
                places.stream().map(place -> Mixture.cardName(place) + ".toml"),
                Stream.of(deck.name()).filter(any -> exported))
            .toList();
    return new Saving("fluids", new OutputFolder.Plan("fluid", names, files))
        .run(
            destination,
            caller,
            folder -> {
              Mixture mixture = Mixer.mix(fitted, caller.execution(new Activity("calibrating")));
              for (int k = 0; k < places.size(); k++) {
                folder.writeData(
                    names.get(k),
                    Disk.text(
                        CardFile.text(Mixture.cardName(places.get(k)), mixture.cards().get(k))));
              }
              if (exported) {
                folder.writeData(deck.name(), Disk.text(deck.text(mixture, places)));
              }
              MixtureReport report = new MixtureReport(mixture, places, names, size);
              folder.offer(Json.RESULT, Disk.text(report.savedJson()));
              return report;
            });
  }
}
