package io.windlife.blade.model.internal.loft;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Wording;
import io.windlife.api.blade.Blade;
import io.windlife.api.blade.Laminate;
import io.windlife.api.blade.Ply;
import io.windlife.api.blade.ShellMesh;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import io.windlife.composite.MeshChecks;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * Meshes a design. The shell's nodes lie on its outer surface, and a web's at its middle. The root
 * is clamped.
 */
public final class Loft {
  public static final Option OPTION =
      Option.group(
          "mesh",
          "The number of elements. Seams of layers and webs may add some.",
          Option.integer("along", "From root to tip.").between(4, 1000).defaultTo(100),
          Option.number(
                  "grading",
                  "The length of an element at the tip over that of one at the root, where shape and layup change fastest.")
              .between(1, 20)
              .defaultTo(6),
          Option.integer("around", "Round the outline.").between(8, 400).defaultTo(48),
          Option.integer("web", "Over the height of each web.").between(1, 50).defaultTo(4));

  /** As a share of the perimeter: a seam that gives way by more is reported. */
  private static final double NOTABLE_SHIFT = 0.02;

  /** The share of an element that a layer must cover to be part of it. */
  private static final double LEAST_COVER = 0.02;

  /** Of the median stiffness: an element with less is as good as a slit. */
  private static final double SLIT = 1e-3;

  /** Of a web's greatest thickness: where it tapers below this, it ends. */
  private static final double LEAST_WEB = 0.02;

  private static final String WEBS = "webs";

  private final BladeDefinition design;
  private final Surface surface;
  private final MeshLines seams;
  private final Place place;
  private final List<ShellMesh.Joint> nodes = new ArrayList<>();
  private final DoubleStream.Builder spans = DoubleStream.builder();
  private final List<ShellMesh.Element> elements = new ArrayList<>();
  private final Set<String> laid = new HashSet<>();

  private Loft(BladeDefinition design, Options mesh, Place place) {
    this.design = design;
    this.place = place;
    surface =
        new Surface(design, mesh.integer("along"), mesh.integer("around"), mesh.number("grading"));
    seams = surface.seams;
  }

  /** The place is the design's. */
  public static Blade of(
      BladeDefinition design,
      Options options,
      Place place,
      List<Path> files,
      Findings.Builder findings) {
    Options size = options.group(OPTION.name());
    Loft loft = new Loft(design, size, place);
    loft.shell();
    design.webs().forEach(web -> loft.web(web, size.integer("web")));
    loft.report(findings);
    ShellMesh mesh = new ShellMesh(loft.nodes, loft.elements);
    MeshChecks.requireSolvable(mesh, label -> place);
    return new Blade(
        mesh,
        loft.spans.build().toArray(),
        loft.surface.axis,
        true,
        Optional.empty(),
        files,
        findings.build());
  }

  private void shell() {
    int width = surface.width();
    for (int i = 0; i < surface.rings.length; i++) {
      for (Vector3D point : surface.ring(i)) {
        node(i, point);
      }
    }
    for (int i = 0; i + 1 < surface.rings.length; i++) {
      for (int j = 0; j < width; j++) {
        int next = (j + 1) % width;
        boolean suction = j < surface.columns[surface.noseSeam];
        element(
            i,
            new int[] {
              i * width + j, (i + 1) * width + j, (i + 1) * width + next, i * width + next
            },
            laminate(i, j, suction),
            suction ? "suction side" : "pressure side");
      }
    }
  }

  /** Where a seam gave way, a layer covers part of an element, and is thinned to keep its area. */
  private Laminate laminate(int ring, int column, boolean suction) {
    double share = middle(ring);
    double from = (surface.arc(ring, column) + surface.arc(ring + 1, column)) / 2;
    double to = (surface.arc(ring, column + 1) + surface.arc(ring + 1, column + 1)) / 2;
    DoubleUnaryOperator before = arc -> Math.max(0, Math.min(1, (arc - from) / (to - from)));
    List<Ply> plies = new ArrayList<>();
    for (BladeDefinition.Layer layer : design.layers()) {
      if (layer.isAt(share)) {
        double start =
            (seams.wanted(ring, layer.start()) + seams.wanted(ring + 1, layer.start())) / 2;
        double end = (seams.wanted(ring, layer.end()) + seams.wanted(ring + 1, layer.end())) / 2;
        boolean roundTheTail = start - end > 0.5;
        double cover =
            before.applyAsDouble(end) - before.applyAsDouble(start) + (roundTheTail ? 1 : 0);
        if (cover > LEAST_COVER) {
          plies.add(
              0,
              ply(
                  layer,
                  (cover > 1 - LEAST_COVER ? 1 : cover) * layer.thickness().applyAsDouble(share),
                  (suction ? 1 : -1) * layer.angle().applyAsDouble(share)));
        }
      }
    }
    if (plies.isEmpty()) {
      throw new InputException(
          place,
          "at "
              + Wording.percent(share)
              + " of the span, no layer covers the outline from arc "
              + Wording.number(from)
              + " to "
              + Wording.number(to),
          "Add a skin that covers the whole blade.");
    }
    return new Laminate(plies, 0.5);
  }

  private void web(BladeDefinition.Web web, int count) {
    Map<Integer, int[]> posts = new HashMap<>();
    DoubleUnaryOperator thickness =
        share ->
            web.layers().stream()
                .mapToDouble(layer -> layer.thickness().applyAsDouble(share))
                .sum();
    double least =
        LEAST_WEB
            * IntStream.range(1, surface.rings.length)
                .mapToDouble(i -> thickness.applyAsDouble(middle(i - 1)))
                .max()
                .orElseThrow();
    for (int i = 0; i + 1 < surface.rings.length; i++) {
      double share = middle(i);
      for (int j = 0; j < count; j++) {
        double height = (j + 0.5) / count;
        List<Ply> plies =
            web.layers().stream()
                .filter(
                    layer ->
                        layer.isAt(share)
                            && layer.start().applyAsDouble(share) <= height
                            && height <= layer.end().applyAsDouble(share))
                .map(
                    layer ->
                        ply(
                            layer,
                            layer.thickness().applyAsDouble(share),
                            layer.angle().applyAsDouble(share)))
                .toList();
        if (!plies.isEmpty() && thickness.applyAsDouble(share) >= least) {
          int[] inner = posts.computeIfAbsent(i, ring -> post(web, ring, count));
          int[] outer = posts.computeIfAbsent(i + 1, ring -> post(web, ring, count));
          element(
              i,
              new int[] {inner[j], outer[j], outer[j + 1], inner[j + 1]},
              new Laminate(plies, 0),
              WEBS);
        }
      }
    }
  }

  /** The nodes of a web at a ring, from one side of the shell to the other. */
  private int[] post(BladeDefinition.Web web, int ring, int count) {
    int[] post = new int[count + 1];
    post[0] = ring * surface.width() + surface.columns[seams.of(web.start())] % surface.width();
    post[count] = ring * surface.width() + surface.columns[seams.of(web.end())] % surface.width();
    if (post[0] == post[count]) {
      throw new InputException(
          place,
          "the web " + Wording.quote(web.name()) + " starts where it ends",
          "Give it an arc on each side of the blade.");
    }
    for (int j = 1; j < count; j++) {
      double share = (double) j / count;
      post[j] =
          node(
              ring,
              new Vector3D(
                  1 - share,
                  new Vector3D(nodes.get(post[0]).position()),
                  share,
                  new Vector3D(nodes.get(post[count]).position())));
    }
    return post;
  }

  private void report(Findings.Builder findings) {
    List<String> lost =
        Stream.concat(
                design.layers().stream(),
                design.webs().stream().flatMap(web -> web.layers().stream()))
            .filter(
                layer ->
                    !laid.contains(layer.name())
                        && Arrays.stream(surface.rings).anyMatch(layer::isAt))
            .map(layer -> Wording.quote(layer.name()))
            .distinct()
            .toList();
    if (!lost.isEmpty()) {
      findings.notice(
          "The mesh lacks the layers "
              + String.join(", ", lost)
              + ", which are too narrow or too short for it.");
    }
    double[] stiffness =
        elements.stream()
            .mapToDouble(
                element ->
                    element.laminate().plies().stream()
                        .mapToDouble(ply -> ply.thickness() * ply.material().e1())
                        .sum())
            .toArray();
    double least = SLIT * Arrays.stream(stiffness).sorted().toArray()[stiffness.length / 2];
    int[] slits =
        IntStream.range(0, stiffness.length)
            .filter(e -> stiffness[e] < least && !elements.get(e).part().equals(WEBS))
            .toArray();
    if (slits.length > 0) {
      findings.notice(
          slits.length
              + " elements, such as "
              + (slits[0] + 1)
              + " ("
              + elements.get(slits[0]).part()
              + "), have next to no stiffness, so the blade is as good as slit there. Look for a gap between its layers.");
    }
    int worst =
        Collections.max(
            IntStream.range(0, surface.rings.length).boxed().toList(),
            Comparator.comparingDouble(seams::shift));
    if (seams.shift(worst) > NOTABLE_SHIFT) {
      findings.warn(
          "Edges of layers or webs cross along the blade. The lines of the mesh cannot, and miss them by up to "
              + Wording.percent(seams.shift(worst))
              + " of the perimeter, at "
              + Wording.number(surface.axis.get(worst).span())
              + " m. Each layer keeps its area.");
    }
  }

  private Ply ply(BladeDefinition.Layer layer, double thickness, double angle) {
    laid.add(layer.name());
    return new Ply(layer.name(), layer.material(), thickness, angle + 0.0);
  }

  private int node(int ring, Vector3D point) {
    nodes.add(
        new ShellMesh.Joint(nodes.size() + 1, point.toArray(), ring == 0 ? ShellMesh.CLAMPED : 0));
    spans.add(surface.axis.get(ring).span());
    return nodes.size() - 1;
  }

  private void element(int ring, int[] corners, Laminate laminate, String part) {
    elements.add(
        new ShellMesh.Element(
            elements.size() + 1,
            corners,
            laminate,
            surface.tangent(ring, ring + 1).toArray(),
            part));
  }

  private double middle(int ring) {
    return (surface.rings[ring] + surface.rings[ring + 1]) / 2;
  }
}
