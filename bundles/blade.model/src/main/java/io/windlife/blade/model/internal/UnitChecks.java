package io.windlife.blade.model.internal;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Wording;
import io.windlife.api.blade.Blade;
import io.windlife.api.blade.Material;
import io.windlife.api.option.Range;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/** Refuses sizes that no blade has in m, Pa and kg: the mark of mixed units. */
public final class UnitChecks {
  private static final Range LENGTH = new Range(0.3, 300, true);
  private static final Range MODULUS = new Range(1e6, 1.2e12, true);
  private static final Range DENSITY = new Range(20, 25_000, true);
  private static final Range PLY = new Range(0, 0.3, true);

  /** Of the median laminate's thickness, in shares of the length. */
  private static final Range WALL = new Range(2e-5, 0.03, true);

  /** The stiffest material of a blade has at least this, in Pa. */
  private static final double LEAST_STIFFEST = 1e9;

  private UnitChecks() {}

  /** A material from a constructor that may refuse its figures. */
  public static Material material(String name, Supplier<Material> figures, Place place) {
    Material material;
    try {
      material = figures.get();
    } catch (IllegalArgumentException e) {
      throw new InputException(
          place,
          "in the material " + Wording.quote(name) + ", " + e.getMessage(),
          "Correct its elastic constants.");
    }
    DoubleStream.of(material.e1(), material.e2())
        .forEach(
            modulus ->
                require(MODULUS, modulus, "a modulus of " + Wording.quote(name), "Pa", place));
    require(
        new Range(MODULUS.min() / 10, MODULUS.max(), true),
        material.g12(),
        "the shear modulus of " + Wording.quote(name),
        "Pa",
        place);
    if (material.density() != 0) {
      require(DENSITY, material.density(), "the density of " + Wording.quote(name), "kg/m3", place);
    }
    return material;
  }

  public static void requireLength(double length, Place place) {
    require(LENGTH, length, "the blade's length", "m", place);
  }

  public static void requirePly(double thickness, Place place) {
    require(PLY, thickness, "a ply's thickness", "m", place);
  }

  /** The checks that need the whole blade. */
  public static Blade checked(Blade blade, Place place) {
    double[] walls =
        blade.mesh().elements().stream()
            .mapToDouble(element -> element.laminate().thickness())
            .sorted()
            .toArray();
    require(
        new Range(WALL.min() * blade.length(), WALL.max() * blade.length(), true),
        walls[walls.length / 2],
        "the median thickness of a blade of " + Wording.number(blade.length()) + " m",
        "m",
        place);
    require(
        new Range(LEAST_STIFFEST, MODULUS.max(), true),
        blade.mesh().materials().stream().mapToDouble(Material::e1).max().orElseThrow(),
        "the greatest modulus",
        "Pa",
        place);
    return blade;
  }

  private static void require(Range usual, double value, String what, String unit, Place place) {
    if (!usual.contains(value)) {
      throw new InputException(
          place,
          what
              + " comes to "
              + Wording.number(value)
              + " "
              + unit
              + ", which points to mixed units",
          "Expected " + usual + " " + unit + ". Check the units of the whole model.");
    }
  }
}
