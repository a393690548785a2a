package org.visco.scene.job;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.Disk;
import org.visco.base.NoAnswerException;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.input.Settings;
import org.visco.input.SourceText;
import org.visco.plot.chart.Fonts;
import org.visco.plot.page.Saving;
import org.visco.result.folder.OutputFolder;
import org.visco.result.job.Activity;
import org.visco.result.job.Caller;
import org.visco.result.job.Destination;
import org.visco.result.job.Saved;
import org.visco.result.job.Shortcut;
import org.visco.scene.Checkpoint;
import org.visco.scene.Scene;
import org.visco.scene.SceneRun;
import org.visco.scene.file.AsRun;
import org.visco.scene.file.MeshFiles;
import org.visco.scene.file.RunFolder;
import org.visco.scene.file.SceneFile;
import org.visco.scene.film.Animation;
import org.visco.scene.film.Mp4;

/**
 * Runs a scene, and saves its frames as they come.
 *
 * @param card a fluid to fill the scene with
 * @param until when the run ends, in place of the scene's own time
 * @param resume whether to go on from the folder's last checkpoint
 * @param movie what makes an MP4 beside the GIF, if one is wanted
 */
public record RunJob(
    Path file,
    Settings overrides,
    Optional<Path> card,
    OptionalDouble until,
    boolean resume,
    Optional<Mp4> movie) {

  /** A job that makes no MP4. */
  public RunJob(
      Path file, Settings overrides, Optional<Path> card, OptionalDouble until, boolean resume) {
    this(file, overrides, card, until, resume, Optional.empty());
  }

  public Saved<SceneReport> run(Destination destination, Caller caller) {
    SourceText source = source(destination, caller);
    MeshFiles meshes = new MeshFiles(file);
    Scene read = SceneFile.read(source, overrides, meshes);
    Scene asked = read.until(until.orElse(read.clock().until()));
    return new Saving(asked.name(), plan(asked, meshes, destination))
        .run(
            destination,
            caller,
            folder -> run(source, meshes, read, folder, caller),
            (report, folder) -> report.frames().finish(report.run().history()));
  }

  private SceneReport run(
      SourceText source, MeshFiles meshes, Scene read, OutputFolder folder, Caller caller) {
    List<Warning> warnings = new ArrayList<>(read.idle(overrides));
    Scene scene =
        card.isEmpty()
            ? read
            : new CardFilling(source, meshes, read, overrides)
                .with(card.get(), warnings::add, caller);
    scene = scene.until(until.orElse(read.clock().until()));
    AsRun asRun = AsRun.of(source, scene, scene.forces().ofWalls());
    boolean changed = card.isPresent() || until.isPresent() || !overrides.keys().isEmpty();
    if (changed && !folder.plans(RunFolder.SCENE)) {
      warnings.add(
          new Warning(
              "scene_not_saved",
              RunFolder.SCENE + " is this run's input, so it stays as it is, without the options"));
    }
    RunFolder files =
        new RunFolder(folder, changed ? asRun.text() : source, meshes, asRun.fingerprint());
    Optional<Checkpoint> checkpoint =
        resume
            ? files.resume(SceneFile.fingerprint(source, overrides, scene.fluid()))
            : Optional.empty();
    if (resume) {
      announce(checkpoint, scene, folder.path(), caller);
    }
    if (checkpoint.isPresent() && card.isPresent() && !SceneRun.fits(scene, checkpoint.get())) {
      // Release 1.0.0 kept the wall of the scene's own fluid.
      scene = scene.withFluid(scene.fluid(), read.layout().container().thickness());
    }
    SceneRun.Result result = play(scene, checkpoint, files, caller);
    warnings.addAll(result.doubts());
    if (movie.isPresent()) {
      folder.write(Mp4.NAME, movie.get().of(scene, result.history(), files::read));
    }
    Optional<byte[]> gif = Optional.empty();
    if (Fonts.available()) {
      folder.write(SceneReport.ANIMATION, new Animation(scene, result.history()).gif(files::read));
      gif = folder.find(SceneReport.ANIMATION).map(Disk::read);
    }
    return new SceneReport(scene, result.withWarnings(warnings), files, gif);
  }

  /** A shipped scene may have changed since a run of it began, and the run goes on as it was. */
  private SourceText source(Destination destination, Caller caller) {
    SourceText source = SourceText.of(file);
    if (!resume || Files.isRegularFile(file)) {
      return source;
    }
    Path asRun =
        destination.folder(source.stem(), plan(List.of(), List.of())).resolve(RunFolder.SCENE);
    if (!Files.isRegularFile(asRun)) {
      return source;
    }
    SourceText earlier = new SourceText(source.name(), SourceText.of(asRun).text());
    if (AsRun.isOf(earlier, source)
        || !earlier.text().contains("name = \"" + source.stem() + "\"")) {
      return source;
    }
    caller.note("the shipped scene differs from " + asRun + ", so the run goes on with that");
    return earlier;
  }

  private OutputFolder.Plan plan(Scene scene, MeshFiles meshes, Destination destination) {
    Path folder = destination.folder(scene.name(), plan(List.of(), List.of()));
    List<Path> inputs = new ArrayList<>(List.of(file));
    meshes.all().forEach(mesh -> inputs.add(mesh.file()));
    List<String> names = new ArrayList<>(RunFolder.names(scene, meshes));
    names.removeIf(
        name ->
            name.contains("-as-run")
                && inputs.stream().anyMatch(input -> Disk.isSame(input, folder.resolve(name))));
    names.addAll(SceneReport.names(scene));
    movie.ifPresent(each -> names.add(Mp4.NAME));
    card.ifPresent(inputs::add);
    return plan(names, inputs);
  }

  private OutputFolder.Plan plan(List<String> names, List<Path> inputs) {
    return new OutputFolder.Plan("run", names, inputs)
        .from(Stream.concat(Stream.of(file), card.stream()).toList());
  }

  private static void announce(
      Optional<Checkpoint> checkpoint, Scene scene, Path folder, Caller caller) {
    if (checkpoint.isEmpty()) {
      caller.warn(
          Warning.idle(
              "--resume",
              "there is no checkpoint in " + folder + ", so the run starts from the beginning"));
      return;
    }
    List<double[]> rows = checkpoint.get().history().rows();
    int frame = rows.size() - 1;
    if (frame < scene.clock().lastFrame()) {
      caller.note("resuming after frame " + frame);
    } else {
      caller.warn(
          new Warning(
              "idle_option",
              "--resume runs nothing here: the checkpoint is at "
                  + Text.number(rows.get(frame)[0])
                  + " s already. To go on, give a later --until"));
    }
  }

  /** Earlier ends, each on a frame, for a run that has reached a frame. */
  public static List<Shortcut> shortcuts(Scene.Clock clock, int reached) {
    int left = clock.lastFrame() - reached;
    return IntStream.of(2, 4, 10)
        .map(parts -> left / parts)
        .filter(frames -> frames > 0)
        .mapToObj(
            frames ->
                new Shortcut(
                    "--until " + Text.number((reached + frames) * clock.frameInterval(), 12),
                    (double) frames / left,
                    "it shows only the beginning. --resume goes on from there"))
        .toList();
  }

  private static SceneRun.Result play(
      Scene scene, Optional<Checkpoint> checkpoint, RunFolder files, Caller caller) {
    int reached = checkpoint.map(each -> each.history().rows().size() - 1).orElse(0);
    Activity activity = new Activity("running", () -> shortcuts(scene.clock(), reached));
    try (SceneRun run = new SceneRun(scene, caller.execution(activity))) {
      checkpoint.ifPresent(run::resume);
      try {
        SceneRun.Result result = run.run(files);
        files.save();
        return result;
      } catch (NoAnswerException unstable) {
        caller.note("the frames so far are in " + files.save());
        throw unstable;
      }
    }
  }
}
