package io.windlife.simulator.builtin.internal;

import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.simulator.builtin.internal.model.Monopile;
import io.windlife.simulator.builtin.internal.model.TurbineFile;
import io.windlife.simulator.builtin.internal.model.TurbineModel;
import io.windlife.tables.shared.settings.WrittenKeys;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The settings that change a model's monopile for a site. Where one is empty, the model's holds.
 *
 * @param fixityLength in m below the mudline
 * @param fixityStiffness EI of that length, in N·m2
 * @param matrix the soil's stiffness at the mudline, if all three of its terms are given
 * @param damping the share of critical damping
 * @param diffraction whether the inertia force is that of MacCamy and Fuchs
 * @param peakShape JONSWAP's gamma
 */
record Foundation(
    OptionalDouble fixityLength,
    OptionalDouble fixityStiffness,
    Optional<Monopile.Coupled> matrix,
    OptionalDouble damping,
    Optional<Boolean> diffraction,
    OptionalDouble peakShape,
    WrittenKeys keys) {
  static final String DEPTH = "water_depth";

  private static final String FIXITY = "fixity_length";
  private static final List<String> MATRIX =
      List.of("mudline_lateral", "mudline_coupling", "mudline_rotation");
  private static final List<String> OF_WATER =
      List.of("wave_file", "wave_channel", "maccamy_fuchs", "peak_shape");

  static final List<Option> OPTIONS =
      List.of(
          Option.files(
              "wave_file",
              "The sea's elevation at the pile in m, in any time-series format. It then sets the waves."),
          Option.text("wave_channel", "Its channel. If absent, the only one, or Wave1Elev."),
          Option.flag(
              "maccamy_fuchs",
              "Take diffraction into account, which lowers the force of waves under five diameters long."),
          Option.number(
                  "peak_shape",
                  "JONSWAP's gamma. If absent, the deck's, or else from 1 to 5 by the sea's steepness.")
              .between(1, 7),
          Option.number(
                  DEPTH,
                  "Replaces that of a turbine file's monopile, whose tube is lengthened or cut.")
              .in("m")
              .between(1, 100),
          Option.number(
                  FIXITY,
                  "Apparent fixity: the pile is clamped so far below the mudline. If absent, it is held as the model says.")
              .in("m")
              .between(0.1, 100),
          Option.number("fixity_stiffness", "EI of that length. The pile's own if absent.")
              .in("N·m2")
              .atLeast(1e8),
          Option.number(
                  MATRIX.get(0), "The soil's stiffness at the mudline: force for a displacement.")
              .in("N/m")
              .atLeast(1e6),
          Option.number(
                  MATRIX.get(1),
                  "Force for a rotation. Of either sign: a force always tilts the pile its own way.")
              .in("N/rad"),
          Option.number(MATRIX.get(2), "Moment for a rotation.").in("N·m/rad").atLeast(1e8),
          Option.number(
                  "foundation_damping",
                  "The share of critical damping that is added to each mode of pile and tower. If absent, the model's.")
              .between(0, 0.3));

  static Foundation of(Options options) {
    return new Foundation(
        options.optionalNumber(FIXITY),
        options.optionalNumber("fixity_stiffness"),
        MATRIX.stream().allMatch(options::isGiven)
            ? Optional.of(
                new Monopile.Coupled(
                    options.number(MATRIX.get(0)),
                    -Math.abs(options.number(MATRIX.get(1))),
                    options.number(MATRIX.get(2))))
            : Optional.empty(),
        options.optionalNumber("foundation_damping"),
        options.isGiven("maccamy_fuchs")
            ? Optional.of(options.flag("maccamy_fuchs"))
            : Optional.empty(),
        options.optionalNumber("peak_shape"),
        new WrittenKeys(options));
  }

  /** Returns the model on this foundation, and refuses settings that could have no effect on it. */
  TurbineModel applyTo(TurbineModel model) {
    Optional<Monopile> pile = model.tower().pile();
    OPTIONS.stream()
        .map(Option::name)
        .filter(
            key ->
                keys.isGiven(key)
                    && (pile.isEmpty() || (pile.get().water().isEmpty() && OF_WATER.contains(key))))
        .findFirst()
        .ifPresent(
            key -> {
              throw keys.error(
                  key,
                  model.name() + " stands on land, so this has no effect",
                  "Remove it, or choose a model such as " + TurbineFile.MONOPILE + ".");
            });
    return pile.map(modelled -> model.on(changed(modelled))).orElse(model);
  }

  private Monopile changed(Monopile pile) {
    Optional<Monopile.Coupled> soil = soil(pile);
    UnaryOperator<Monopile.Footing> footing =
        original -> new Monopile.Footing(soil.or(original::soil), original.damper());
    Monopile.Damping modelled = pile.damping();
    return new Monopile(
        pile.segments(),
        pile.lumps(),
        pile.mudline(),
        footing.apply(pile.foreAft()),
        footing.apply(pile.sideSide()),
        new Monopile.Damping(
            damping.orElse(modelled.share()), modelled.perMass(), modelled.perStiffness()),
        pile.rigid(),
        pile.water()
            .map(
                water ->
                    new Monopile.Water(
                        water.density(),
                        water.surface(),
                        water.diameter(),
                        water.addedMass(),
                        water.pressure(),
                        water.drag(),
                        diffraction.orElse(water.diffraction()),
                        water.frequencies(),
                        peakShape.isPresent() ? peakShape : water.peakShape())));
  }

  private Optional<Monopile.Coupled> soil(Monopile pile) {
    List<String> given =
        Stream.concat(Stream.of(FIXITY, "fixity_stiffness"), MATRIX.stream())
            .filter(keys::isGiven)
            .toList();
    if (given.isEmpty()) {
      return Optional.empty();
    }
    if (pile.rigid() || pile.bottom() < pile.mudline()) {
      throw keys.error(
          given.get(0),
          "the deck's pile is locked, or already reaches below the mudline",
          "Remove this, or end the pile at the mudline and free the platform.");
    }
    if (given.get(0).equals(FIXITY) && Collections.disjoint(given, MATRIX)) {
      Monopile.Segment lowest = pile.segments().get(0);
      return Optional.of(
          Monopile.Coupled.ofCantilever(
              fixityStiffness.orElse(lowest.modulus() * lowest.inertia(pile.bottom())),
              fixityLength.orElseThrow()));
    }
    if (!given.equals(MATRIX)) {
      throw keys.error(
          given.get(0),
          "this is no whole foundation",
          "Give " + FIXITY + ", or else all of " + String.join(", ", MATRIX) + ".");
    }
    if (!matrix.orElseThrow().isPositiveDefinite()) {
      throw keys.error(
          MATRIX.get(1),
          "the matrix is not positive definite",
          "The square of this must be less than the product of the other two. Check the units.");
    }
    return matrix;
  }
}
