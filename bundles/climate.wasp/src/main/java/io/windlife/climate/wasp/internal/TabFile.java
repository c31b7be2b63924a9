package io.windlife.climate.wasp.internal;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Wording;
import io.windlife.api.climate.Sectors;
import io.windlife.numerics.Stats;
import io.windlife.numerics.Vectors;
import io.windlife.tables.NumberGrid;
import io.windlife.tables.ResultFiles;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A {@code .tab} file: a title; the place and the height; the number of sectors, a factor on the
 * speeds and the first sector's direction; the sectors' percentages; and a row for each bin, with
 * its upper speed and each sector's per mille.
 *
 * @param height in m
 * @param edges the upper speed of each bin, in m/s
 * @param time the share of all time, by sector and then by bin
 */
record TabFile(double height, double firstDirection, double[] edges, double[][] time) {
  private static final int MOST_SECTORS = 360;
  private static final double GREATEST_SPEED = 200;

  /** Of a sum, from rounding. More is a file that is cut off, or of another kind. */
  private static final double SUM_TOLERANCE = 0.02;

  private record Line(Place place, double[] numbers) {
    double[] require(int count, String what) {
      if (numbers.length != count) {
        throw error(
            "this line has " + numbers.length + " numbers, and should have " + count + ": " + what);
      }
      return numbers;
    }

    InputException error(String problem) {
      return new InputException(
          place,
          problem,
          "Give a whole WAsP .tab file, of the plain kind with sectors in percent and bins in per mille.");
    }
  }

  static TabFile read(Path file) {
    List<String> text = ResultFiles.lines(file);
    List<Line> lines =
        IntStream.range(1, Math.max(1, text.size()))
            .filter(i -> !text.get(i).isBlank())
            .mapToObj(i -> line(text.get(i), Place.of(file).atLine(i + 1)))
            .toList();
    if (lines.size() < 6) {
      throw new Line(Place.of(file), new double[0]).error("it has too few lines");
    }
    double height = lines.get(0).require(3, "the place and the height")[2];
    double[] layout = lines.get(1).numbers;
    if (layout.length != 4 || layout[3] != 0) {
      lines
          .get(1)
          .require(
              3,
              "the number of sectors, the factor on the speeds and the offset of the directions");
    }
    if (!(height > 0)) {
      throw lines.get(0).error("the height is not above zero");
    }
    if (layout[0] < 1
        || layout[0] > MOST_SECTORS
        || layout[0] % 1 != 0
        || !(layout[1] > 0)
        || Math.abs(layout[2]) > 360) {
      throw lines.get(1).error("these are no number of sectors, factor and offset");
    }
    int sectors = (int) layout[0];
    double[] percents = lines.get(2).require(sectors, "each sector's percentage");
    requireSum(percents, 100, lines.get(2), "the sectors' percentages");

    List<Line> bins = lines.subList(3, lines.size());
    double[] edges =
        bins.stream()
            .mapToDouble(
                bin ->
                    layout[1] * bin.require(sectors + 1, "a speed and each sector's per mille")[0])
            .toArray();
    for (int b = 0; b < edges.length; b++) {
      if (edges[b] <= (b == 0 ? 0 : edges[b - 1]) || edges[b] > GREATEST_SPEED) {
        throw bins.get(b)
            .error(
                "the bins' upper speeds must rise from above 0 to at most "
                    + (int) GREATEST_SPEED
                    + " m/s");
      }
    }
    double[][] time = new double[sectors][edges.length];
    for (int s = 0; s < sectors; s++) {
      int column = s + 1;
      double[] own = bins.stream().mapToDouble(bin -> bin.numbers[column]).toArray();
      if (percents[s] > 0) {
        requireSum(own, 1000, bins.get(bins.size() - 1), "the bins of sector " + column);
        time[s] =
            Vectors.times(
                percents[s] / Arrays.stream(percents).sum() / Arrays.stream(own).sum(), own);
      }
    }
    return new TabFile(height, layout[2], edges, time);
  }

  /**
   * The time in each bin for one of the twelve usual sectors. That of a sector of the file is
   * spread evenly over its width.
   */
  double[] inSector(int sector) {
    double width = 360.0 / time.length;
    double[] sum = new double[edges.length];
    for (int s = 0; s < time.length; s++) {
      double apart = Math.IEEEremainder(firstDirection + s * width - Sectors.centre(sector), 360);
      for (double turn : new double[] {-360, 0, 360}) {
        double overlap =
            Math.min(apart + turn + width / 2, Sectors.WIDTH / 2.0)
                - Math.max(apart + turn - width / 2, -Sectors.WIDTH / 2.0);
        sum = Vectors.plus(sum, Math.max(0, overlap) / width, time[s]);
      }
    }
    return sum;
  }

  /**
   * No number here is grouped, so a comma within one is a decimal mark, unless the line has points.
   */
  private static Line line(String text, Place place) {
    List<String> cells =
        NumberGrid.split(text.replace(';', ' ').replace(',', text.contains(".") ? ' ' : '.'));
    Line line = new Line(place, cells.stream().mapToDouble(NumberGrid::number).toArray());
    for (int j = 0; j < cells.size(); j++) {
      if (Double.isNaN(line.numbers[j])) {
        throw line.error(Wording.quote(cells.get(j)) + " is not a number");
      }
    }
    return line;
  }

  private static void requireSum(double[] values, double whole, Line line, String what) {
    double sum = Arrays.stream(values).sum();
    if (Stats.min(values) < 0 || Math.abs(sum / whole - 1) > SUM_TOLERANCE) {
      throw line.error(
          what
              + (Stats.min(values) < 0
                  ? " hold a negative number"
                  : " add up to " + Wording.number(sum) + ", not " + (int) whole));
    }
  }
}
