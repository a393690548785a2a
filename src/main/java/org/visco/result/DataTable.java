package org.visco.result;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.Curve;
import org.visco.estimate.Profile;

/** Numbers that are saved as CSV. A cell is a number or a text. */
public record DataTable(
    ReportFile exhibit, List<String> header, Supplier<Stream<? extends List<?>>> rows) {
  /** Profiles in long form: time, position and value. */
  public static DataTable ofProfiles(ReportFile exhibit, String value, List<Profile> profiles) {
    return new DataTable(
        exhibit,
        List.of("t", "y", value),
        () ->
            profiles.stream()
                .flatMap(
                    each ->
                        IntStream.range(0, each.size())
                            .mapToObj(i -> List.of(each.time(), each.y()[i], each.u()[i]))));
  }

  /** Curves in long form: label, x and y. */
  public static DataTable ofCurves(ReportFile exhibit, List<String> header, List<Curve> curves) {
    return new DataTable(
        exhibit,
        header,
        () ->
            curves.stream()
                .flatMap(
                    each ->
                        IntStream.range(0, each.size())
                            .mapToObj(
                                i -> List.<Object>of(each.label(), each.x()[i], each.y()[i]))));
  }
}
