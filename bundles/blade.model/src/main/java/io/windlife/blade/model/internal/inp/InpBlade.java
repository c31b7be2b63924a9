package io.windlife.blade.model.internal.inp;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Wording;
import io.windlife.api.blade.Blade;
import io.windlife.api.blade.BladeModel;
import io.windlife.api.blade.ShellMesh;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import io.windlife.blade.model.internal.UnitChecks;
import io.windlife.composite.MeshChecks;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.osgi.service.component.annotations.Component;

/** The blade {@code inp}. */
@Component
public final class InpBlade implements BladeModel {
  /** The share of the length, from the root, in which the supports lie. */
  private static final double ROOT = 0.1;

  @Override
  public String type() {
    return "inp";
  }

  @Override
  public String description() {
    return "Reads a mesh with shell sections from an input file of Abaqus or CalculiX. The pitch axis is one of the file's axes.";
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.files("file", "The .inp file.").required(),
        Option.choice(
                "units",
                "m goes with Pa and kg/m3, and mm with MPa and t/mm3. Forces are in N.",
                List.of("m", "mm"))
            .defaultTo("m"),
        Option.text(
                "span_axis",
                "The file's axis from the root to the tip: x, y or z, with a minus to turn it.")
            .defaultTo("z"),
        Option.text("downwind_axis", "Its axis towards the suction side, where the twist is zero.")
            .defaultTo("x"),
        Option.text("clamp", "A node set to clamp, beside the file's own supports."),
        Option.text(
                "ignore_cards",
                "Keywords, without their star, that are known not to change the model.")
            .list());
  }

  @Override
  public Blade build(Options options) {
    Path file = options.file("file").orElseThrow();
    Place place = Place.of(file);
    double metres = options.text("units").equals("m") ? 1 : 1e-3;
    CardReader reader = new CardReader(file);
    Deck deck =
        new Deck(
            reader.cards,
            metres,
            options.list("ignore_cards", String.class).stream()
                .map(name -> Card.key(name.replace("*", "")))
                .collect(Collectors.toSet()));
    if (deck.elements.isEmpty()) {
      throw new InputException(
          place,
          "there are no shell elements",
          "Give the file that holds the mesh, or includes it.");
    }
    options.optionalText("clamp").ifPresent(set -> deck.clamp(set, options.place("clamp")));
    double[][] axes = axes(options);
    DeckMesh pieces = new DeckMesh(deck, axes, metres);
    ShellMesh mesh = pieces.mesh();
    IntFunction<Place> placeOf = label -> Objects.requireNonNull(deck.elements.get(label)).place();
    MeshChecks.requireSolvable(mesh, placeOf);
    List<Integer> turned = MeshChecks.requireSameSide(mesh, placeOf);
    Findings.Builder findings = Findings.builder();
    if (!deck.ignored.isEmpty()) {
      findings.warn(
          "Of "
              + file.getFileName()
              + ", these cards are not used: "
              + String.join(", ", deck.ignored)
              + ".");
    }
    if (!turned.isEmpty()) {
      findings.warn(
          turned.size()
              + " elements, such as "
              + turned.get(0)
              + ", have a neighbour whose normal points to the other side. Check that their plies and offsets run the way that is meant.");
    }
    if (pieces.cut) {
      findings.convention(
          "Each element of "
              + file.getFileName()
              + " is solved as one quadrilateral per corner, and reported by the worst of them.");
    }
    DoubleSummaryStatistics along = requireAxes(mesh, options);
    double length = along.getMax() - along.getMin();
    UnitChecks.requireLength(length, place);
    return UnitChecks.checked(
        new Blade(
            mesh,
            mesh.nodes().stream()
                .mapToDouble(node -> node.position()[2] - along.getMin())
                .toArray(),
            List.of(
                new Blade.Station(0, new double[] {0, 0, along.getMin()}, 0),
                new Blade.Station(length, new double[] {0, 0, along.getMax()}, 0)),
            false,
            Optional.of(axes),
            reader.files,
            findings.build()),
        place);
  }

  /** Gives the extent along the span. */
  private static DoubleSummaryStatistics requireAxes(ShellMesh mesh, Options options) {
    List<DoubleSummaryStatistics> extents =
        IntStream.range(0, 3)
            .mapToObj(
                axis ->
                    mesh.nodes().stream()
                        .mapToDouble(node -> node.position()[axis])
                        .summaryStatistics())
            .toList();
    DoubleSummaryStatistics along = extents.get(2);
    double length = along.getMax() - along.getMin();
    if (extents.stream().anyMatch(extent -> extent.getMax() - extent.getMin() > length)) {
      throw options.error(
          "span_axis",
          "the mesh is not longest along " + options.text("span_axis"),
          "Name the axis from the root to the tip.");
    }
    for (ShellMesh.Joint node : mesh.nodes()) {
      if (node.fixed() != 0 && node.position()[2] > along.getMin() + ROOT * length) {
        throw options.error(
            "span_axis",
            "node " + node.label() + " is held, but does not lie at the root",
            "Hold the root alone, and name the axis that points away from it.");
      }
    }
    if (extents.stream().limit(2).anyMatch(extent -> extent.getMin() > 0 || extent.getMax() < 0)) {
      throw options.error(
          "span_axis",
          "the file's axis " + options.text("span_axis") + " misses the blade",
          "Move the mesh so that this axis is the pitch axis, about which the section loads are given.");
    }
    return along;
  }

  private static double[][] axes(Options options) {
    Vector3D z = axis(options, "span_axis");
    Vector3D x = axis(options, "downwind_axis");
    if (x.dotProduct(z) != 0) {
      throw options.error(
          "downwind_axis", "this is the axis of the span", "Name one of the other two.");
    }
    return new double[][] {x.toArray(), z.crossProduct(x).toArray(), z.toArray()};
  }

  private static Vector3D axis(Options options, String key) {
    String text = options.text(key).toLowerCase(Locale.ROOT);
    if (!text.matches("[+-]?[xyz]")) {
      throw options.error(key, Wording.quote(text) + " is no axis", "Give x, y, z, -x, -y or -z.");
    }
    return List.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K)
        .get(text.charAt(text.length() - 1) - 'x')
        .scalarMultiply(text.startsWith("-") ? -1 : 1);
  }
}
