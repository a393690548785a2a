package org.visco.scene.file;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.visco.base.BadInputException;
import org.visco.base.Disk;
import org.visco.base.Resources;
import org.visco.base.Text;
import org.visco.scene.mesh.Mesh;

/** Finds the meshes that a scene names, and remembers them for the run's folder. */
public final class MeshFiles {
  /** The stem of the copy of a scene that a run saves. Its meshes are the copies beside it. */
  public static final String AS_RUN = "scene-as-run";

  /** The mesh that ships in the jar. */
  private static final String SHIPPED = "visco-cup.stl";

  /** A mesh, where it was found, and the name of its copy in a run's folder. */
  public record Found(Path file, String copy, byte[] bytes, Mesh mesh) {}

  private final Path scene;
  private final Map<String, Found> found = new LinkedHashMap<>();

  /** Names are taken from the folder of this scene file. */
  public MeshFiles(Path scene) {
    this.scene = scene;
  }

  public Mesh named(String name) {
    return found.computeIfAbsent(name, this::find).mesh();
  }

  /** Those asked for so far. */
  public List<Found> all() {
    return List.copyOf(found.values());
  }

  /** What a checkpoint's fingerprint needs of them; empty if there are none. */
  public String digest() {
    return all().stream()
        .map(each -> HexFormat.of().formatHex(Disk.newDigest().digest(each.bytes())))
        .collect(Collectors.joining());
  }

  private Found find(String name) {
    String copy = "mesh-as-run-" + (found.size() + 1) + ".stl";
    Path file = scene.resolveSibling(copy);
    if (!scene.endsWith(AS_RUN + ".toml") || !Files.exists(file)) {
      try {
        file = scene.resolveSibling(name.replace('\\', '/'));
      } catch (InvalidPathException e) {
        throw new BadInputException(Text.quote(name) + " is not the name of a file", e);
      }
    }
    byte[] bytes =
        name.equals(SHIPPED) && !Files.exists(file)
            ? Resources.text("studies/scenes/" + SHIPPED).getBytes(StandardCharsets.UTF_8)
            : StlFile.bytes(file);
    return new Found(file, copy, bytes, StlFile.read(file.toString(), bytes));
  }
}
