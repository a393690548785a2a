package org.visco.engines;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.visco.fluid.Card;
import org.visco.fluid.Export;
import org.visco.fluid.MixtureExport;
import org.visco.fluid.Placement;
import org.visco.input.Settings;
import org.visco.physics.Scheme;
import org.visco.physics.Schemes;

/** The exports of several engines that are packages of one program, and write files of one name. */
record SharedExport(List<Engine> engines, Placement placement) implements Export {

  @Override
  public String name() {
    return engines.get(0).export().name();
  }

  @Override
  public List<String> names() {
    return engines.get(0).export().names();
  }

  @Override
  public List<String> names(Settings settings) {
    return of(settings).names(settings);
  }

  @Override
  public boolean takesLaws() {
    return engines.stream().anyMatch(engine -> engine.export().takesLaws());
  }

  @Override
  public void requireFits(Settings settings) {
    of(settings).requireFits(settings);
  }

  @Override
  public Map<String, String> files(Card card) {
    return of(card.settings()).files(card);
  }

  @Override
  public Optional<String> ownWall(Settings settings) {
    return of(settings).ownWall(settings);
  }

  @Override
  public double step(Card card) {
    return of(card.settings()).step(card);
  }

  @Override
  public MixtureExport together(Settings settings) {
    return of(settings).together(settings);
  }

  @Override
  public Export at(Placement other) {
    return new SharedExport(engines, other);
  }

  private Export of(Settings settings) {
    new ExportLimits(this, settings)
        .schemes(engines.stream().flatMap(engine -> engine.schemes().stream()).toList());
    Scheme scheme = Schemes.of(settings);
    Export own =
        engines.stream()
            .filter(engine -> engine.schemes().contains(scheme))
            .findFirst()
            .orElseThrow()
            .export();
    return placement.equals(Placement.ALONE) ? own : own.at(placement);
  }
}
