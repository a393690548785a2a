package org.visco.measure.duct;

import java.util.List;
import org.visco.base.Text;
import org.visco.result.ReportFile;

/**
 * The shapes along which a body force g drives the parabola u = U (1 − (1 − s/a)²), where s is the
 * distance from the wall and a the greatest such distance.
 */
public enum Duct {
  CHANNEL("Flow along a channel", "gap", "a plane channel"),
  FILM("A film on an incline", "depth", "a film with a free surface on an incline"),
  PIPE("Flow along a pipe", "diameter", "a round pipe");

  final String title;
  final String size;
  final String inMethods;

  Duct(String title, String size, String inMethods) {
    this.title = title;
    this.size = size;
    this.inMethods = inMethods;
  }

  /** What a report saves of it: its profile, its history and its picture. */
  public List<ReportFile> files() {
    String name = Text.word(this);
    return List.of(
        ReportFile.both(name + "-rows"),
        ReportFile.both(name + "-history"),
        ReportFile.picture("flow-" + name));
  }

  /** a, for a size d. */
  double half(double d) {
    return this == FILM ? d : d / 2;
  }

  /**
   * s at a point; below zero in the wall. The lowest wall is at y = 0, and a pipe's axis at z = 0.
   */
  double fromWall(double d, double y, double z) {
    return this == FILM ? y : d / 2 - Math.hypot(y - d / 2, this == PIPE ? z : 0);
  }

  /** g a² / (ν U). */
  double curvature() {
    return this == PIPE ? 4 : 2;
  }

  /** The mean speed over U. */
  double mean() {
    return this == PIPE ? 0.5 : 2.0 / 3;
  }
}
