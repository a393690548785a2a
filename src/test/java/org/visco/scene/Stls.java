package org.visco.scene;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.visco.base.Disk;
import org.visco.input.Settings;
import org.visco.input.SourceText;
import org.visco.scene.file.SceneFile;
import org.visco.scene.mesh.Point;
import org.visco.scene.mesh.Triangle;

/** Makes meshes, and writes them as STL. */
public final class Stls {
  private Stls() {}

  /** A profile of (radius, y) pairs, from the axis at the bottom to the axis, turned round y. */
  public static List<Triangle> turned(int sides, double... profile) {
    List<Triangle> triangles = new ArrayList<>();
    for (int at = 0; at + 2 < profile.length; at += 2) {
      for (int k = 0; k < sides; k++) {
        Point low = corner(profile, at, k, sides);
        Point high = corner(profile, at + 2, k + 1, sides);
        if (profile[at] > 0) {
          triangles.add(new Triangle(low, corner(profile, at, k + 1, sides), high));
        }
        if (profile[at + 2] > 0) {
          triangles.add(new Triangle(low, high, corner(profile, at + 2, k, sides)));
        }
      }
    }
    return triangles;
  }

  public static List<Triangle> box(Point min, Point max) {
    Point size = max.minus(min);
    return turned(4, 0, 0, 1, 0, 1, 1, 0, 1).stream()
        .map(
            each ->
                each.mapped(
                    at ->
                        new Point(
                            min.x() + (1 + Math.signum(at.x())) / 2 * size.x(),
                            min.y() + at.y() * size.y(),
                            min.z() + (1 + Math.signum(at.z())) / 2 * size.z())))
        .toList();
  }

  public static byte[] text(List<Triangle> triangles) {
    StringBuilder text = new StringBuilder("solid made\n");
    for (Triangle each : triangles) {
      text.append("facet normal 0 0 0\nouter loop\n");
      for (Point at : List.of(each.a(), each.b(), each.c())) {
        text.append(
            "vertex " + (float) at.x() + " " + (float) at.y() + " " + (float) at.z() + "\n");
      }
      text.append("endloop\nendfacet\n");
    }
    return text.append("endsolid made\n").toString().getBytes(StandardCharsets.UTF_8);
  }

  /** Its title begins with "solid", as that of many a real file does. */
  public static byte[] binary(List<Triangle> triangles) {
    ByteBuffer bytes =
        ByteBuffer.allocate(84 + 50 * triangles.size()).order(ByteOrder.LITTLE_ENDIAN);
    bytes.put("solid made".getBytes(StandardCharsets.UTF_8)).position(80).putInt(triangles.size());
    for (Triangle each : triangles) {
      for (Point at : List.of(new Point(0, 0, 0), each.a(), each.b(), each.c())) {
        bytes.putFloat((float) at.x()).putFloat((float) at.y()).putFloat((float) at.z());
      }
      bytes.putShort((short) 0);
    }
    return bytes.array();
  }

  /** A scene in a folder, beside a mesh named {@code m.stl}. */
  public static Scene scene(Path folder, byte[] mesh, String text) {
    Disk.write(folder.resolve("m.stl"), out -> out.write(mesh));
    Disk.write(folder.resolve("s.toml"), text);
    return SceneFile.read(SourceText.of(folder.resolve("s.toml")), Settings.reference());
  }

  private static Point corner(double[] profile, int at, int k, int sides) {
    double angle = 2 * Math.PI * (k % sides + 0.5) / sides;
    return new Point(
        profile[at] * Math.cos(angle), profile[at + 1], -profile[at] * Math.sin(angle));
  }
}
