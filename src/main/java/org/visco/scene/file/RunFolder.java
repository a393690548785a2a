package org.visco.scene.file;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Disk;
import org.visco.base.Template;
import org.visco.base.Text;
import org.visco.base.table.Csv;
import org.visco.input.SourceText;
import org.visco.numerics.particles.Particles;
import org.visco.result.folder.OutputFolder;
import org.visco.scene.Checkpoint;
import org.visco.scene.History;
import org.visco.scene.Scene;
import org.visco.scene.SceneRun;

/**
 * Streams a scene's run to its folder: frames, their index for ParaView, history and checkpoints.
 * Where the folder holds a finished run, the new one grows in a folder of its own until it is
 * whole.
 */
public final class RunFolder implements SceneRun.Recorder {
  public static final String SCENE = MeshFiles.AS_RUN + ".toml";
  private static final String CHECKPOINT = "checkpoint.bin";
  private static final String HISTORY = "history.csv";
  private static final String INDEX = "frames/frames.pvd";
  private static final String UNFINISHED = "unfinished-run/";

  /** What has been written is put in place at most this often. */
  private static final long SAVE_NANOS = 1_000_000_000;

  private final OutputFolder output;
  private final SourceText scene;
  private final MeshFiles meshes;
  private final String fingerprint;

  /** What the names of the files start with while the run goes on. */
  private final String prefix;

  /** Whether what stands under the prefix is of this run. */
  private boolean continues;

  private Optional<History> latest = Optional.empty();
  private long saved = System.nanoTime() - SAVE_NANOS;

  public RunFolder(OutputFolder output, SourceText scene, MeshFiles meshes, String fingerprint) {
    this.output = output;
    this.scene = scene;
    this.meshes = meshes;
    this.fingerprint = fingerprint + meshes.digest();
    prefix = output.hasReport() ? UNFINISHED : "";
    writeScene(prefix);
  }

  /** Every file that a run of this scene may write. */
  public static List<String> names(Scene scene, MeshFiles meshes) {
    return Stream.of(
            Stream.of(SCENE),
            meshes.all().stream().map(MeshFiles.Found::copy),
            dataNames(scene.clock().lastFrame() + 1))
        .flatMap(names -> names)
        .flatMap(name -> Stream.of(name, UNFINISHED + name))
        .toList();
  }

  /**
   * Takes up the latest checkpoint of this scene; empty if the folder has none at all.
   *
   * @param former the fingerprint that releases up to 1.1.0 gave the scene
   */
  public Optional<Checkpoint> resume(String former) {
    Optional<BadInputException> refusal = Optional.empty();
    for (String place : Stream.of(prefix, "").distinct().toList()) {
      Path file = output.path().resolve(place + CHECKPOINT);
      try {
        if (Files.exists(file)) {
          Checkpoint checkpoint = CheckpointFile.read(file, fingerprint, former + meshes.digest());
          continues = place.equals(prefix);
          return Optional.of(checkpoint);
        }
      } catch (BadInputException e) {
        refusal = refusal.or(() -> Optional.of(e));
      }
    }
    if (refusal.isPresent()) {
      throw refusal.get();
    }
    return Optional.empty();
  }

  @Override
  public void frame(History history, Particles particles) {
    output.writeData(
        prefix + frameName(history.rows().size() - 1), VtkFrame.of(particles).content());
    latest = Optional.of(history);
  }

  @Override
  public void checkpoint(Supplier<Checkpoint> supplier, boolean last) {
    if (last || System.nanoTime() - saved >= SAVE_NANOS) {
      output.writeDurably(prefix + CHECKPOINT, CheckpointFile.content(fingerprint, supplier.get()));
      save();
    }
  }

  /** Puts the frames so far in place, and gives the folder that has them. */
  public Path save() {
    latest.ifPresent(history -> writeIndex(prefix, history));
    output.commit(name -> continues || !name.startsWith(prefix));
    continues = true;
    latest = Optional.empty();
    saved = System.nanoTime();
    return output.path().resolve(prefix);
  }

  /** A saved frame, unless somebody has removed it. */
  public Optional<VtkFrame> read(int frame) {
    String name = frameName(frame);
    return output
        .find(prefix + name)
        .or(
            () ->
                Optional.of(output.path().resolve(name))
                    .filter(file -> Files.exists(file) && !isOfTheOldRun(name)))
        .map(VtkFrame::read);
  }

  /** Makes the saved run, and the report that has been written since, the folder's result. */
  public void finish(History history) {
    int frames = history.rows().size();
    writeScene("");
    writeIndex("", history);
    if (!prefix.isEmpty()) {
      // The checkpoint goes last, so that a job killed on the way can be resumed.
      Stream.concat(
              IntStream.range(0, frames).mapToObj(RunFolder::frameName), Stream.of(CHECKPOINT))
          .forEach(name -> output.rename(prefix + name, name));
    }
    Set<String> kept =
        dataNames(frames).filter(name -> !isOfTheOldRun(name)).collect(Collectors.toSet());
    output.commit(kept::contains);
  }

  /** Where somebody has removed a new frame, the old one of its name must not stand in for it. */
  private boolean isOfTheOldRun(String name) {
    return output.isLostUnlike(prefix + name, name);
  }

  private static Stream<String> dataNames(int frames) {
    return Stream.concat(
        Stream.of(HISTORY, CHECKPOINT, INDEX),
        IntStream.range(0, frames).mapToObj(RunFolder::frameName));
  }

  private static String frameName(int frame) {
    return String.format(Locale.ROOT, "frames/frame-%05d.vtu", frame);
  }

  /** A copy is not planned where it is itself the file that is being read. */
  private void writeScene(String place) {
    if (output.plans(place + SCENE)) {
      output.writeData(place + SCENE, Disk.text(scene.text()));
    }
    for (MeshFiles.Found mesh : meshes.all()) {
      if (output.plans(place + mesh.copy())) {
        output.writeData(place + mesh.copy(), out -> out.write(mesh.bytes()));
      }
    }
  }

  private void writeIndex(String place, History history) {
    output.writeData(
        place + HISTORY,
        Csv.table(
            history.columns(),
            history.rows().stream().map(row -> Arrays.stream(row).boxed().toList())));
    List<Map<String, String>> frames =
        IntStream.range(0, history.rows().size())
            .mapToObj(
                k ->
                    Map.of(
                        "time",
                        Text.exact(history.rows().get(k)[0]),
                        "file",
                        frameName(k).replace("frames/", "")))
            .toList();
    output.writeData(
        place + INDEX, Disk.text(Template.plain("frames.pvd", Map.of("frames", frames))));
  }
}
