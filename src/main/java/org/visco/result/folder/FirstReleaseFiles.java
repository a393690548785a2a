package org.visco.result.folder;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.visco.base.Disk;
import org.visco.result.Json;
import org.visco.result.folder.Manifest.Entry;

/**
 * Tells which files of a folder release 1.0.0 wrote, which kept no manifest. A file must have a
 * name that it used, the form that it gave, and other files that bear it out. These lists describe
 * that release, and never grow.
 */
final class FirstReleaseFiles {
  /** A result's files were written within seconds, and copying them takes less than this. */
  private static final Duration SAME_SITTING = Duration.ofMinutes(5);

  /** A command's input is at least this much older than its result. */
  private static final Duration JAVA_START = Duration.ofMillis(250);

  /** No report or table of that release comes near this. */
  private static final long LARGEST = 1 << 28;

  private static final String PAGE = "report.html";
  private static final String START_UP_PLOTS = "profiles|residuals|centre-line";
  private static final Map<String, String> OTHER_PLOTS =
      Map.of(
          "measure",
          "density|slip|rdf|tagged|stress|sheared-profile|flow"
              + "|(stress|velocity)-(correlation|integral)",
          "sweep",
          "law|flow-curve|nu-(scheme|kernel|support|dim|h|rho|c0|gamma|q1|q2|mu|xsph|water"
              + "|number-density|repulsion|friction|kT|U0|d|wall|length|depth|packing|sheared"
              + "|strain|pre-shear|gravity|stiffness|dt|precision|seed)",
          "run",
          "speed|water|body|front");
  private static final Map<String, String> HEADERS_OF_MEASURE =
      Map.of(
          "density.csv", "t,y,rho",
          "tagged.csv", "t,y,displacement",
          "reversal.csv", "t,y,displacement",
          "slip.csv", "curve,t,slip",
          "rdf.csv", "state,r_over_h,g",
          "stress.csv", "curve,strain,nu_apparent",
          "sheared-profile.csv", "curve,y,u",
          "flow.csv", "curve,y,u",
          "stress-correlation.csv", "curve,t,value",
          "velocity-correlation.csv", "curve,t,value");

  private final Path folder;
  private final List<Entry> entries = new ArrayList<>();

  /** The report, if it is that release's, and else empty. */
  private final String page;

  /** The command that wrote the report, or empty. */
  private final String reporter;

  private FirstReleaseFiles(Path folder) {
    this.folder = folder;
    String text = text(PAGE);
    page = FirstReleaseForms.isPage(text) ? text : "";
    reporter = page.isEmpty() ? "" : reporter(page);
  }

  static Manifest in(Path folder) {
    FirstReleaseFiles files = new FirstReleaseFiles(folder);
    files.addPlots();
    files.addMeasurement();
    files.addSweepTable();
    files.addFluid();
    files.addRun();
    files.addPage();
    return new Manifest(files.entries, Map.of());
  }

  private static String reporter(String page) {
    return Map.of(
            "<h2>Trends</h2>", "sweep",
            "<h2>History</h2>", "run",
            "<h2>Advisory checks</h2>", "validate",
            "<h1>Viscosity of a recorded run</h1>", "fit")
        .entrySet()
        .stream()
        .filter(mark -> page.contains(mark.getKey()))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse("measure");
  }

  private void addPage() {
    boolean edited =
        entries.stream()
            .map(Entry::name)
            .anyMatch(name -> name.endsWith(".svg") && shows(name) && isLater(PAGE, name));
    if (!page.isEmpty() && !edited) {
      add(reporter, PAGE, false);
    }
  }

  private void addPlots() {
    for (Path file : Disk.list(folder, "[\\w-]+\\.svg")) {
      String svg = file.getFileName().toString();
      String stem = svg.replace(".svg", "");
      Optional<String> owner = ownerOfPlot(stem);
      if (owner.isPresent()) {
        boolean drawn = FirstReleaseForms.isSvg(text(svg));
        addIf(shows(svg) ? embeds(svg) : drawn, owner.get(), svg);
      }
    }
    for (Path file : Disk.list(folder, "[\\w-]+\\.(png|pdf)")) {
      String name = file.getFileName().toString();
      ownerOfPlot(name.substring(0, name.lastIndexOf('.')))
          .ifPresent(owner -> addIf(FirstReleaseForms.isPicture(text(name)), owner, name));
    }
  }

  /** A command cleared away its own older plots, but not those of another command. */
  private Optional<String> ownerOfPlot(String stem) {
    if (shows(stem + ".svg")) {
      return Optional.of(reporter);
    }
    Optional<String> owner =
        stem.matches(START_UP_PLOTS)
            ? Optional.of(resultOwner().orElse("validate"))
            : OTHER_PLOTS.entrySet().stream()
                .filter(plots -> stem.matches(plots.getValue()))
                .map(Map.Entry::getKey)
                .findFirst();
    return owner.filter(command -> !page.isEmpty() && !command.equals(reporter));
  }

  private Optional<String> resultOwner() {
    return FirstReleaseForms.result(text(Json.RESULT))
        .map(json -> json.has("inputs") ? "measure" : "fit");
  }

  private void addMeasurement() {
    Optional<String> owner = resultOwner();
    owner.ifPresent(command -> addIf(true, command, Json.RESULT));
    if (owner.isPresent() || reporter.equals("measure") || reporter.equals("fit")) {
      HEADERS_OF_MEASURE.forEach(
          (name, header) -> addIf(FirstReleaseForms.isTable(text(name), header), "measure", name));
      addProfiles(owner.orElse(reporter));
    }
  }

  /** Where {@code fit} read this very file, it is a measurement's or else the user's. */
  private void addProfiles(String lastCommand) {
    String name = "profiles.csv";
    boolean wasRead =
        lastCommand.equals("fit") && page.contains(name) && isLater(Json.RESULT, name, JAVA_START);
    if (!wasRead || entries.stream().anyMatch(entry -> entry.command().equals("measure"))) {
      addIf(
          FirstReleaseForms.isTable(text(name), "t,y,u"), wasRead ? "measure" : lastCommand, name);
    }
  }

  private void addSweepTable() {
    String table = text("results.csv");
    boolean borneOut =
        reporter.equals("sweep")
            ? page.contains("\"headline\">" + (table.lines().count() - 1) + " conditions")
            : Files.isDirectory(folder.resolve("conditions"));
    if (borneOut && FirstReleaseForms.isResults(table) && !isLaterThanPage("results.csv")) {
      add("sweep", "results.csv", true);
    }
  }

  private void addFluid() {
    String card = "fluid.toml";
    if (FirstReleaseForms.isCard(text(card))) {
      add("fluid", card, false);
    }
    Map<String, String> heldBy =
        Map.of("in.fluid", "in.couette", "fluid_pysph.py", "couette_pysph.py");
    for (String name : FirstReleaseForms.EXPORTS.keySet()) {
      // An engine's check holds the fluid's file whole.
      String check = text(heldBy.getOrDefault(name, name));
      if (FirstReleaseForms.isExport(name, text(name))
          && (check.isEmpty() || check.contains(text(name).strip()))
          && !isLater(name, card)) {
        add("fluid", name, false);
      }
    }
  }

  private void addRun() {
    String checkpoint = "checkpoint.bin";
    String index = "frames/frames.pvd";
    boolean resumable = FirstReleaseForms.isCheckpoint(folder.resolve(checkpoint));
    boolean indexed = FirstReleaseForms.isIndex(text(index));
    if (!resumable && !indexed && !reporter.equals("run")) {
      return;
    }
    Stream<String> frames =
        Disk.list(folder.resolve("frames"), "frame-\\d{5}\\.vtu").stream()
            .map(file -> "frames/" + file.getFileName())
            .filter(name -> FirstReleaseForms.isFrame(text(name)));
    frames.forEach(name -> add("run", name, true));
    String history = text("history.csv");
    String header = history.lines().findFirst().orElse("");
    Map.of(
            checkpoint,
            resumable,
            index,
            indexed,
            "history.csv",
            header.startsWith("t,speed_rms,speed_max")
                && FirstReleaseForms.isTable(history, header)
                && !isLater("history.csv", index),
            "scene-as-run.toml",
            !text("scene-as-run.toml").isEmpty() && !isLater("scene-as-run.toml", index))
        .forEach(
            (name, ours) -> {
              if (ours) {
                add("run", name, true);
              }
            });
    String gif = "animation.gif";
    addIf(reporter.equals("run") ? embeds(gif) : text(gif).startsWith("GIF89a"), "run", gif);
  }

  private boolean shows(String svg) {
    return page.contains("Files: " + svg.replace(".svg", ".png") + ", .svg, .pdf<");
  }

  private boolean embeds(String name) {
    byte[] bytes = text(name).getBytes(StandardCharsets.ISO_8859_1);
    return page.contains(";base64," + Base64.getEncoder().encodeToString(bytes) + "\"");
  }

  /** The page was written last, so what is much newer than it was edited. */
  private void addIf(boolean hasItsForm, String command, String name) {
    if (hasItsForm && !isLaterThanPage(name)) {
      add(command, name, false);
    }
  }

  private void add(String command, String name, boolean stays) {
    if (Files.isRegularFile(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
      entries.add(new Entry(command, name, Disk.sha256(folder.resolve(name)), stays));
    }
  }

  private boolean isLaterThanPage(String name) {
    return !page.isEmpty() && isLater(name, PAGE);
  }

  private boolean isLater(String name, String other) {
    return isLater(name, other, SAME_SITTING);
  }

  private boolean isLater(String name, String other, Duration margin) {
    try {
      return Files.getLastModifiedTime(folder.resolve(name))
          .toInstant()
          .isAfter(Files.getLastModifiedTime(folder.resolve(other)).toInstant().plus(margin));
    } catch (IOException eitherIsMissing) {
      return false;
    }
  }

  /** A character a byte; empty where there is no such file to read. */
  private String text(String name) {
    Path file = folder.resolve(name);
    try {
      return Files.isRegularFile(file) && Files.size(file) <= LARGEST
          ? Files.readString(file, StandardCharsets.ISO_8859_1)
          : "";
    } catch (IOException unreadable) {
      return "";
    }
  }
}
