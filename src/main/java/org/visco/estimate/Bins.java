package org.visco.estimate;

import java.util.Arrays;

/** The bins across the gap of which a profile's values are the means, by their ascending edges. */
public record Bins(double[] edges) {
  /** Each value is the velocity at its own position. */
  public static final Bins NONE = new Bins(new double[0]);

  public boolean isEmpty() {
    return edges.length == 0;
  }

  /** The index of the lower edge of the bin that holds a position, or that is nearest to it. */
  public int indexOf(double position) {
    // The search would put −0.0 below an edge at 0.
    int found = Arrays.binarySearch(edges, position == 0 ? 0 : position);
    return Math.max(0, Math.min(edges.length - 2, found < 0 ? -found - 2 : found));
  }

  public double centre(int bin) {
    return (edges[bin] + edges[bin + 1]) / 2;
  }

  public Bins scaled(double factor) {
    return new Bins(Arrays.stream(edges).map(edge -> edge * factor).toArray());
  }
}
