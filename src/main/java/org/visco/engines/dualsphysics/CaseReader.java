package org.visco.engines.dualsphysics;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.engines.deck.Deck;
import org.visco.engines.deck.DeckFluid;
import org.visco.engines.deck.DeckReader;
import org.visco.engines.deck.DeckRequest;
import org.visco.fluid.generate.ProductionRun;
import org.visco.input.Parameter;
import org.visco.physics.Fluid;
import org.visco.physics.lattice.Lattice;
import org.visco.physics.lattice.LatticeSum;

/** Reads a case's {@code _Def.xml}, or the XML that GenCase makes of it. */
final class CaseReader implements DeckReader {

  @Override
  public Claim claim(Path file, List<String> head) {
    boolean isXml =
        Text.lower(file.toString()).endsWith(".xml")
            || String.join("", head).strip().startsWith("<");
    return isXml ? Claim.SURELY : Claim.NO;
  }

  @Override
  public Deck read(DeckRequest request) {
    CaseXml xml = CaseXml.read(request.file());
    CaseElement root = xml.root();
    if (!root.name().equals("case")) {
      throw new BadInputException(
          root.place() + ": this XML is no DualSPHysics case, which starts with <case>");
    }
    Stream.of("nnphases", "phases")
        .flatMap(name -> root.find("execution", "special", name).stream())
        .findFirst()
        .ifPresent(
            phases -> {
              throw new BadInputException(
                  phases.place()
                      + ": <"
                      + phases.name()
                      + "> is for one of DualSPHysics's multiphase solvers, which Visco does not"
                      + " model");
            });
    DeckFluid fluid =
        new DeckFluid(
            name(request.file()),
            root.find("execution", "parameters").orElse(root).place(),
            request);
    fluid.set(Parameter.SCHEME, DualSphysics.SCHEME.name(), root.place());
    CaseNumbers numbers = new CaseNumbers(root, request.variables());
    CaseConstants constants = new CaseConstants(root, numbers, fluid);
    CaseElement element = constants.read();
    CaseParameters parameters = new CaseParameters(xml, numbers, fluid);
    parameters.read(element);
    if (fluid.isComplete()) {
      fluid.confines(constants.confines(element, parameters.walls()));
      warnOfDisorder(fluid, constants.fallingSpeed(element));
    }
    return new Deck(List.of(fluid), List.of(), List.of(request.file()));
  }

  /** The case's name, in plain characters. */
  private static String name(Path file) {
    String name = String.valueOf(file.getFileName()).replaceFirst("(?i)(_Def)?\\.xml$", "");
    return name.matches("\\w[\\w-]{0,59}") ? name : "case";
  }

  private static void warnOfDisorder(DeckFluid found, double speed) {
    Fluid fluid = Fluid.of(found.settings());
    double reynolds =
        speed * fluid.spacing() / LatticeSum.viscosity(fluid, Lattice.simple(fluid.dim()));
    if (reynolds > ProductionRun.PARTICLE_REYNOLDS && Double.isFinite(reynolds)) {
      found.note(
          found.place(fluid.coefficient()).orElse(found.place()),
          "if the fluid falls from its height, at "
              + Text.number(speed, 2)
              + " m/s, then U h / nu is "
              + Text.number(reynolds, 2)
              + ". Above "
              + Text.number(ProductionRun.PARTICLE_REYNOLDS)
              + " the particles' disorder adds to the viscosity, so a violent flow is thicker than"
              + " the value given here");
    }
  }
}
