package io.windlife.blade.model.internal.windio;

import io.windlife.api.Wording;
import io.windlife.blade.model.internal.loft.Airfoil;
import io.windlife.blade.model.internal.loft.BladeDefinition;
import io.windlife.blade.model.internal.loft.Pchip;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The cross-sections of a windIO blade. */
final class OuterShape implements DoubleFunction<BladeDefinition.Section> {
  private record Master(double position, Airfoil airfoil, double thickness) {}

  private final Entry shape;
  private final List<Master> masters = new ArrayList<>();
  private final Pchip chord;
  private final Pchip twist;
  private final Pchip ahead;
  private final DoubleUnaryOperator lift;
  private final Optional<Pchip> thickness;
  private final Map<Double, BladeDefinition.Section> known = new HashMap<>();

  OuterShape(Entry shape, List<Entry> airfoils) {
    this.shape = shape;
    chord = shape.get("chord").curve();
    twist = shape.get("twist").curve();
    ahead = shape.get("section_offset_y").curve();
    lift = shape.curveOrZero("section_offset_x");
    thickness = shape.find("rthick").map(Entry::curve);
    for (Entry use : shape.get("airfoils").items()) {
      Entry source = use.get("name").among(airfoils, "airfoil");
      Entry points = source.get("coordinates");
      try {
        Airfoil airfoil = Airfoil.of(points.get("x").numbers(), points.get("y").numbers());
        masters.add(
            new Master(
                use.get("spanwise_position").number(),
                airfoil,
                source.find("rthick").map(Entry::number).orElseGet(airfoil::thickness)));
      } catch (IllegalArgumentException e) {
        throw points.error(String.valueOf(e.getMessage()), "Give the outline for a chord of 1.");
      }
    }
    masters.sort(Comparator.comparingDouble(Master::position));
    if (masters.size() < 2) {
      throw shape
          .get("airfoils")
          .error("there are fewer than two airfoils", "Give one at the root and one at the tip.");
    }
  }

  @Override
  public BladeDefinition.Section apply(double share) {
    return known.computeIfAbsent(share, this::section);
  }

  private BladeDefinition.Section section(double share) {
    double width = chord.applyAsDouble(share);
    double relative = thickness.map(curve -> curve.applyAsDouble(share)).orElse(1.0);
    if (!(width > 0 && width < 20 && relative > 0 && relative < 2)) {
      throw shape.error(
          "at "
              + Wording.percent(share)
              + " of the span, the chord is "
              + Wording.number(width)
              + " m and rthick "
              + Wording.number(relative),
          "Look for a zero or for mixed units: windIO has the chord in m, and rthick as a share of it.");
    }
    return new BladeDefinition.Section(
        airfoil(share),
        width,
        Math.toRadians(twist.applyAsDouble(share)),
        ahead.applyAsDouble(share),
        lift.applyAsDouble(share));
  }

  /**
   * Between the nearest two masters that have this thickness between them, or else those on either
   * side.
   */
  private Airfoil airfoil(double share) {
    List<Integer> pairs =
        IntStream.range(1, masters.size())
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    i ->
                        Math.max(
                            masters.get(i - 1).position - share, share - masters.get(i).position)))
            .toList();
    Airfoil bySpan = blend(pairs.get(0), weight(pairs.get(0), Master::position, share));
    return thickness
        .map(curve -> curve.applyAsDouble(share))
        .map(
            wanted ->
                pairs.stream()
                    .filter(i -> Math.abs(weight(i, Master::thickness, wanted) - 0.5) <= 0.5)
                    .findFirst()
                    .map(i -> blend(i, weight(i, Master::thickness, wanted)))
                    .orElse(bySpan)
                    .withThickness(wanted))
        .orElse(bySpan);
  }

  private double weight(int outer, ToDoubleFunction<Master> key, double value) {
    double from = key.applyAsDouble(masters.get(outer - 1));
    return (value - from) / (key.applyAsDouble(masters.get(outer)) - from);
  }

  private Airfoil blend(int outer, double weight) {
    return masters
        .get(outer - 1)
        .airfoil
        .towards(masters.get(outer).airfoil, weight > 0 ? Math.min(1, weight) : 0);
  }
}
