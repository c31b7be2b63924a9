package io.windlife.blade.model.internal.inp;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Wording;
import io.windlife.api.blade.Laminate;
import io.windlife.api.blade.Material;
import io.windlife.api.blade.Ply;
import io.windlife.blade.model.internal.UnitChecks;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * Shell sections and orientations, as the laminates of elements. Vectors are in the file's axes.
 */
final class Layups {
  /** Where a normal lies this near to x, the default direction is z. */
  private static final double NEAR_X = Math.cos(Math.toRadians(0.1));

  private final Map<String, Vector3D> directions = new LinkedHashMap<>();
  private final Materials materials;
  private final double metres;

  /** An element's laminate, and the direction of its ply angle 0. */
  record Layup(Laminate laminate, Vector3D direction) {}

  Layups(Materials materials, double metres) {
    this.materials = materials;
    this.metres = metres;
  }

  /**
   * A second line names the axis that is near the shell's normal, and a turn about it. The next
   * axis is then the one that is projected. Without that line it is the first, as in CalculiX.
   */
  void readOrientation(Card card) {
    card.allowing("NAME", "SYSTEM", "DEFINITION");
    if (!card.find("SYSTEM").map(Card::key).orElse("R").startsWith("R")
        || !card.find("DEFINITION").map(Card::key).orElse("COORDINATES").equals("COORDINATES")
        || card.rows().isEmpty()
        || card.rows().size() > 2) {
      throw card.error(
          "is not a rectangular system from coordinates", "Give it as one; no other is supported.");
    }
    Card.Row row = card.rows().get(0);
    Vector3D origin = new Vector3D(row.numberOr(6, 0), row.numberOr(7, 0), row.numberOr(8, 0));
    Vector3D a = new Vector3D(row.number(0), row.number(1), row.number(2)).subtract(origin);
    Vector3D normal =
        a.crossProduct(new Vector3D(row.number(3), row.number(4), row.number(5)).subtract(origin));
    Card.Row turn =
        card.rows().size() == 2 ? card.rows().get(1) : new Card.Row(List.of("3"), card.place());
    if (!(normal.getNorm() > 0
            && a.getNorm() > 0
            && Double.isFinite(normal.crossProduct(a).getNorm())
            && normal.crossProduct(a).getNorm() > 0)
        || turn.label(0) > 3) {
      throw card.error(
          "does not define three axes and a turn about one of them",
          "Give two vectors that are not parallel, and an axis from 1 to 3.");
    }
    List<Vector3D> axes =
        List.of(a.normalize(), normal.crossProduct(a).normalize(), normal.normalize());
    Rotation rotation =
        new Rotation(
            axes.get(turn.label(0) - 1),
            Math.toRadians(turn.numberOr(1, 0)),
            RotationConvention.VECTOR_OPERATOR);
    if (directions.put(Card.key(card.get("NAME")), rotation.applyTo(axes.get(turn.label(0) % 3)))
        != null) {
      throw card.error("defines " + Wording.quote(card.get("NAME")) + " again", "Keep one.");
    }
  }

  /** For an element with this unit normal. */
  Layup of(Card section, Vector3D normal) {
    section.allowing(
        "ELSET",
        "COMPOSITE",
        "MATERIAL",
        "ORIENTATION",
        "OFFSET",
        "SYMMETRIC",
        "LAYUP",
        "SECTION INTEGRATION");
    Vector3D direction =
        section
            .find("ORIENTATION")
            .map(name -> direction(name, normal, section.place()))
            .orElse(Math.abs(normal.getX()) > NEAR_X ? Vector3D.PLUS_K : Vector3D.PLUS_I);
    boolean composite = section.find("COMPOSITE").isPresent();
    if (section.rows().isEmpty()) {
      throw section.error("has no plies", "Add a line for each.");
    }
    List<Ply> plies = new ArrayList<>();
    for (Card.Row row : composite ? section.rows() : List.of(section.only())) {
      Material material =
          materials.get(
              composite ? row.text(2) : section.get("MATERIAL"),
              composite ? row.place() : section.place());
      double thickness = metres * row.number(0);
      if (!(thickness > 0)) {
        throw new InputException(
            row.place(), "the thickness is not above zero", "Correct it, or remove the ply.");
      }
      UnitChecks.requirePly(thickness, row.place());
      plies.add(
          new Ply(
              row.text(4).isEmpty() ? material.name() : row.text(4),
              material,
              thickness,
              composite ? angle(row, direction, normal) : 0));
    }
    if (section.find("SYMMETRIC").isPresent()) {
      IntStream.iterate(plies.size() - 1, i -> i >= 0, i -> i - 1)
          .forEach(i -> plies.add(plies.get(i)));
    }
    String offset = Card.key(section.find("OFFSET").orElse("0"));
    return new Layup(
        new Laminate(
            plies,
            offset.equals("SPOS")
                ? 0.5
                : offset.equals("SNEG")
                    ? -0.5
                    : new Card.Row(List.of(offset), section.place().child("OFFSET")).number(0)),
        direction);
  }

  /** A ply has an angle in degrees, or an orientation of its own. */
  private double angle(Card.Row ply, Vector3D reference, Vector3D normal) {
    if (ply.text(3).isEmpty() || ply.isNumber(3)) {
      return Math.toRadians(ply.numberOr(3, 0));
    }
    Vector3D fibre = direction(ply.text(3), normal, ply.place());
    return Math.atan2(
        normal.dotProduct(reference.crossProduct(fibre)),
        normal.crossProduct(reference).dotProduct(normal.crossProduct(fibre)));
  }

  private Vector3D direction(String name, Vector3D normal, Place place) {
    Vector3D direction = directions.get(Card.key(name));
    if (direction == null) {
      throw new InputException(
          place,
          "unknown orientation " + Wording.quote(name),
          Wording.suggest(Card.key(name), directions.keySet()));
    }
    if (Math.abs(direction.dotProduct(normal)) > NEAR_X) {
      throw new InputException(
          place,
          "the orientation "
              + Wording.quote(name)
              + " points along the normal of one of its elements",
          "Give one that lies along the shell.");
    }
    return direction;
  }
}
