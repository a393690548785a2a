package org.visco.engines.dualsphysics;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.engines.deck.Deck;
import org.visco.engines.deck.DeckFluid;
import org.visco.engines.deck.DeckReader;
import org.visco.engines.deck.DeckRequest;
import org.visco.engines.dualsphysics.drawing.CaseDrawing;
import org.visco.engines.dualsphysics.drawing.CaseLayout;
import org.visco.engines.dualsphysics.xml.CaseElement;
import org.visco.engines.dualsphysics.xml.CaseNumbers;
import org.visco.engines.dualsphysics.xml.CaseXml;
import org.visco.input.Parameter;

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
    CaseElement all = xml.root();
    if (!all.name().equals("case")) {
      throw new BadInputException(
          all.place() + ": this XML is no DualSPHysics case, which starts with <case>");
    }
    if (!all.has("casedef", "constantsdef") && !all.has("execution", "constants")) {
      throw new BadInputException(
          all.place() + ": the case has neither <constantsdef> nor <constants>");
    }
    CaseNumbers numbers = new CaseNumbers(request.variables());
    Predicate<CaseElement> active = each -> numbers.or(each, "active", 1) != 0;
    CaseElement geometry = all.at("casedef", "geometry");
    geometry.at("predefinition").named("(new|set)var(cte)?").forEach(numbers::declare);
    CaseConstants defined =
        CaseConstants.defined(all.keeping(active), numbers, request.overrides());
    CaseLayout layout = CaseDrawing.of(geometry, numbers);
    CaseElement root = all.keeping(active);
    ParameterList given = new ParameterList(xml, root.at("execution", "parameters"), numbers);
    CaseAudit.requireOneFluid(root, given);

    DeckFluid fluid =
        new DeckFluid(name(request.file()), root.at("execution", "parameters").place(), request);
    fluid.set(Parameter.SCHEME, DualSphysics.SCHEME.name(), root.place());
    if (defined.hasAutomaticSound()) {
      defined.findSound(
          layout,
          root.at("casedef", "floatings")
              .named("floating")
              .map(each -> numbers.marks(each.attribute("mkbound")))
              .reduce(mk -> false, IntPredicate::or));
    }
    CaseConstants constants = current(root, defined, layout, fluid);
    constants.giveTo(fluid);
    reportDoubts(layout, constants, fluid);
    geometry
        .all()
        .filter(
            each ->
                each.name().equals("setmkfluid") && !layout.hasFluid() && layout.doubts().isEmpty())
        .findFirst()
        .ifPresent(
            each ->
                fluid.unknown(
                    each.place(),
                    "no fluid seems to be left once all is drawn, as when a fill starts on a"
                        + " wall"));
    CaseParameters parameters = new CaseParameters(given, numbers, fluid);
    parameters.read(constants.element(), root.at("execution", "special"));
    new CaseAudit(root, given, numbers, fluid).run();
    if (fluid.isComplete()) {
      new CaseSpeeds(numbers, fluid, constants.gravity().length())
          .read(
              root,
              new Motions(numbers, layout, given.number("TimeMax", Double.POSITIVE_INFINITY)));
      new CaseGravity(root, constants, given, layout, fluid).read(parameters.walls());
    }
    Stream<Path> beside =
        all.all()
            .filter(each -> each.name().matches("drawfilestl|file"))
            .flatMap(each -> each.beside(each.name().equals("file") ? "name" : "file").stream());
    return new Deck(
        List.of(fluid),
        List.of(),
        Stream.concat(Stream.of(request.file()), beside).distinct().toList());
  }

  /**
   * The constants that GenCase has written are exact, unless the definition was changed since.
   * GenCase would then write them anew, but the solver takes its output as it is.
   */
  private static CaseConstants current(
      CaseElement root, CaseConstants defined, CaseLayout layout, DeckFluid fluid) {
    if (!root.has("execution", "constants")) {
      return defined;
    }
    CaseConstants written =
        CaseConstants.written(root.at("execution", "constants"), defined.numbers());
    Optional<Parameter> stale = defined.differingFrom(written, layout.doubts().isEmpty());
    boolean isOutput =
        root.has("execution", "particles")
            && !Text.lower(root.place().file().toString()).endsWith("_def.xml");
    stale.ifPresent(
        parameter -> {
          String differs =
              "<constants> has "
                  + parameter.key()
                  + " = "
                  + Text.number(written.get(parameter))
                  + ", and the definition "
                  + Text.number(defined.get(parameter));
          if (isOutput) {
            fluid.unknown(
                defined.source(parameter).place(),
                differs + ", which the solver does not read until GenCase is run again");
          } else {
            fluid.note(
                written.source(parameter).place(),
                differs + ". The definition stands, since GenCase writes the constants anew");
          }
        });
    return stale.isEmpty() || isOutput ? written : defined;
  }

  private static void reportDoubts(CaseLayout layout, CaseConstants constants, DeckFluid fluid) {
    for (CaseDrawing.Doubt doubt : layout.doubts()) {
      String lost = doubt.command() + " is not followed: " + doubt.why();
      if (!constants.hasAutomaticSound()
          || constants.isFixed("hswl")
          || constants.gravity().length() == 0
          || fluid.isOverridden(Parameter.C0)) {
        if (doubt.stopsGenCase()) {
          fluid.unknown(doubt.command().place(), lost);
        } else {
          fluid.note(doubt.command().place(), lost + ". The fluid's depth and fall may be others");
        }
      } else if (Double.isNaN(constants.get(Parameter.C0))) {
        fluid.lacks(Parameter.C0, doubt.command().place(), lost);
      } else {
        fluid.unknown(
            doubt.command().place(),
            lost
                + ". If it cuts the fluid where that is deepest, the automatic speed of sound is"
                + " lower");
      }
    }
  }

  /** The case's name, in plain characters. */
  private static String name(Path file) {
    String name = String.valueOf(file.getFileName()).replaceFirst("(?i)(_Def)?\\.xml$", "");
    return name.matches("\\w[\\w-]{0,59}") ? name : "case";
  }
}
