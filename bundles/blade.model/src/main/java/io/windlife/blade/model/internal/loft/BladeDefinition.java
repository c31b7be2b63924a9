package io.windlife.blade.model.internal.loft;

import io.windlife.api.blade.Material;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * A blade as its designer describes it. Every function takes a share of its length.
 *
 * @param layers from the outside inwards
 * @param steps shares of the length at which the layup jumps
 */
public record BladeDefinition(
    DoubleFunction<Vector3D> axis,
    DoubleFunction<Section> section,
    List<Layer> layers,
    List<Web> webs,
    double[] steps) {
  /**
   * A cross-section of the outer surface.
   *
   * @param twist in rad, towards feather
   * @param ahead from the axis to the leading edge, in m
   * @param lift from the axis to the chord, towards the suction side, in m
   */
  public record Section(Airfoil airfoil, double chord, double twist, double ahead, double lift) {}

  /**
   * A layer between two arcs of the outline, or two shares of a web's height.
   *
   * @param thickness in m; 0 where it is absent
   * @param angle in rad, from the axis towards the leading edge
   */
  public record Layer(
      String name,
      Material material,
      DoubleUnaryOperator thickness,
      DoubleUnaryOperator angle,
      DoubleUnaryOperator start,
      DoubleUnaryOperator end) {
    /** In m. A layer that tapers out is absent below it. */
    private static final double THINNEST = 1e-6;

    boolean isAt(double share) {
      return thickness.applyAsDouble(share) > THINNEST;
    }
  }

  /** A web between two arcs. It is absent where it has no layers. */
  public record Web(
      String name, DoubleUnaryOperator start, DoubleUnaryOperator end, List<Layer> layers) {}
}
