package org.visco.checks;

import static org.visco.Fixtures.read;
import static org.visco.Fixtures.write;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.Text;
import org.visco.engines.check.Decks;
import org.visco.engines.deck.DeckRequest;
import org.visco.input.Parameter;

/** Seeded drawings, whose fluid's height GenCase judges through its automatic speed of sound. */
final class GenCaseHeights {
  static final String PART = "gencase";

  private static final int CASES = 150;
  private static final double SPACING = 0.02;
  private static final String CASE =
      """
      <case><casedef><constantsdef><gravity x="%s" y="0" z="-9.81" /><rhop0 value="1000" /><gamma value="7" />
      <hswl value="0" auto="true" /><coefsound value="20" /><coefh value="1" /><cflnumber value="0.2" /></constantsdef>
      <mkconfig boundcount="9" fluidcount="9" /><geometry><definition dp="0.02">
      <pointmin x="-0.5" y="%s" z="-0.5" /><pointmax x="2" y="%s" z="1.7" /></definition>
      <commands><mainlist>%s</mainlist></commands></geometry>
      <floatings><floating mkbound="1-2" rhopbody="500" /></floatings></casedef>
      <execution><parameters><parameter key="Visco" value="0.1" /></parameters></execution></case>
      """;
  private static final String FLUID = "<setmkfluid mk=\"0\" />\n";
  private static final String WALL = "<setmkbound mk=\"0\" />\n";

  private final SplittableRandom random;

  private GenCaseHeights(long seed) {
    random = new SplittableRandom(seed);
  }

  static void run(Scorecard card, List<String> genCase) {
    card.table("drawings", "cases", "of GenCase's height", "within a row", "the worst, in rows");
    for (boolean boxes : new boolean[] {true, false}) {
      double[] misses =
          IntStream.range(0, CASES)
              .mapToDouble(
                  seed -> miss(new GenCaseHeights(seed).drawn(boxes), genCase, boxes + "-" + seed))
              .toArray();
      long exact = DoubleStream.of(misses).filter(rows -> rows == 0).count();
      long near = DoubleStream.of(misses).filter(rows -> rows <= 1).count();
      card.row(
          boxes ? "boxes and fills" : "with round, slanted and turned shapes",
          CASES,
          boxes ? card.judge(exact == CASES, Text.count((double) exact)) : exact,
          card.judge(near >= 0.9 * CASES, Text.count((double) near)),
          DoubleStream.of(misses).max().orElseThrow());
    }
  }

  private static double miss(String text, List<String> genCase, String name) {
    Path folder = Engines.folder(PART);
    Path file = write(folder, name + "_Def.xml", text);
    Engines.run(folder, genCase, name + "_Def", "out/case", "-save:-all,+bi", "-threads:1");
    double real =
        Engines.find(read(folder.resolve("out/case.xml")), "<b value=\"([^\"]+)") * 7 / 1000;
    double found =
        Math.pow(Decks.read(DeckRequest.of(file)).fluids().get(0).known(Parameter.C0).orElse(0), 2);
    return Math.rint(10 * Math.abs(found - real) / (400 * 9.81 * SPACING)) / 10;
  }

  /** A tank with things in it, and a fluid that is drawn before those or poured in after them. */
  private String drawn(boolean boxes) {
    String mode = "<setdrawmode mode=\"" + pick("full", "full", "solid") + "\" />\n";
    String moved =
        pick(
            "",
            "",
            "<move" + at(0, 0.2, 0, 0, 0.2) + " />",
            "<scale x=\"1.1\" y=\"1.1\" z=\"1.1\" />",
            boxes ? "" : "<rotate ang=\"" + number(-15, 15) + "\" x=\"0\" y=\"1\" z=\"0\" />");
    String tank =
        WALL
            + box(
                "drawbox",
                "<boxfill>"
                    + pick("bottom | left | right | front | back", "all^top", "all")
                    + "</boxfill>"
                    + pick("", "<layers vdp=\"0,1,2\" />"),
                0,
                1.2,
                number(0.5, 1));
    String thing = pick(WALL, "<setmkvoid />", "<setmkbound mk=\"2\" />") + shape(boxes);
    String poured =
        pick("", "<setboxlimitmode mode=\"full\" />")
            + box(
                "fillbox x=\"0.1\" y=\"0\" z=\"0.1\"",
                "<modefill>void</modefill>",
                -0.1,
                1.4,
                number(0.4, 1));
    String commands =
        pick(
            tank + thing + FLUID + poured,
            FLUID
                + box("drawbox", "<boxfill>solid</boxfill>", 0, number(0.3, 1.2), number(0.2, 0.9))
                + thing
                + tank,
            tank + FLUID + shape(boxes) + shape(boxes));
    boolean flat = random.nextInt(4) > 0;
    return CASE.formatted(
        pick("0", "0", "0", "2"), flat ? 0 : -0.4, flat ? 0 : 0.4, mode + moved + commands);
  }

  private String shape(boolean boxes) {
    String box =
        box(
            "drawbox",
            "<boxfill>solid</boxfill>",
            number(0.3, 0.6),
            number(0.1, 0.5),
            number(0.1, 0.5));
    String radius = " radius=\"" + number(0.15, 0.3) + "\">";
    double[][] ring = {{0.3, 0.1}, {0.3, number(0.3, 0.7)}, {1.1, number(0.3, 0.7)}, {1.1, 0.1}};
    DoubleFunction<String> end =
        y ->
            Stream.of(ring)
                .map(each -> point("point", each[0], y, each[1]))
                .collect(Collectors.joining());
    return boxes
        ? box
        : pick(
            box,
            "<drawsphere" + radius + "<point" + at(0.5, 0.8, 0, 0.3, 0.6) + " /></drawsphere>\n",
            "<drawcylinder"
                + radius
                + point("point", 0.6, -0.2, 0.4)
                + point("point", 0.6, 0.2, 0.4)
                + "</drawcylinder>\n",
            "<drawcylinder"
                + radius
                + point("point", 0.6, 0, 0.1)
                + point("point", 0.6, 0, number(0.2, 0.8))
                + "</drawcylinder>\n",
            "<drawprism mask=\""
                + pick("0", "0", "1 | 2 | 4")
                + "\">"
                + end.apply(-0.2)
                + end.apply(0.2)
                + "</drawprism>\n",
            "<drawextrude closed=\"true\">"
                + end.apply(-0.2)
                + point("extrude", 0, 0.4, 0)
                + "</drawextrude>\n");
  }

  private static String box(String tag, String more, double corner, double length, double height) {
    return "<"
        + tag
        + ">"
        + more
        + point("point", corner, -0.2, corner)
        + point("size", length, 0.4, height)
        + "</"
        + tag.split(" ", 2)[0]
        + ">\n";
  }

  private static String point(String name, double x, double y, double z) {
    return "<" + name + " x=\"" + x + "\" y=\"" + y + "\" z=\"" + z + "\" />";
  }

  private String at(double leastX, double mostX, double y, double leastZ, double mostZ) {
    return " x=\""
        + number(leastX, mostX)
        + "\" y=\""
        + y
        + "\" z=\""
        + number(leastZ, mostZ)
        + "\"";
  }

  private double number(double least, double most) {
    return Math.rint(1000 * random.nextDouble(least, most)) / 1000;
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
