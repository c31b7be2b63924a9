package io.windlife.blade.loads.internal;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Wording;
import io.windlife.api.blade.Blade;
import io.windlife.api.blade.NodalForces;
import io.windlife.api.blade.ShellMesh;
import io.windlife.composite.Sections;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * The blade from one section to the next, or to the tip.
 *
 * @param nodes those in it that can take a load
 */
record BladeSegment(Blade blade, double from, double to, int[] nodes) {
  /** Of the nodes' greatest second moment: with less about another axis, they lie on a line. */
  private static final double FLAT = 1e-9;

  /**
   * Each stretch bears the difference of the loads at its ends, moment arms included, as the forces
   * of least weighted norm on the chosen nodes.
   */
  static List<NodalForces> apply(
      Blade blade,
      double[] spans,
      double[][][] loads,
      Function<BladeSegment, int[]> choice,
      double[] weights,
      Place place) {
    List<SortedMap<Integer, double[]>> forces =
        Stream.<SortedMap<Integer, double[]>>generate(TreeMap::new).limit(loads.length).toList();
    for (int s = 0; s < spans.length; s++) {
      boolean last = s + 1 == spans.length;
      BladeSegment stretch =
          between(blade, spans[s], last ? Double.POSITIVE_INFINITY : spans[s + 1]);
      Spread spread = new Spread(stretch, choice.apply(stretch), weights, place);
      for (int c = 0; c < loads.length; c++) {
        double[] applied = spread.about(spans[s], loads[c][s]);
        double[] beyond =
            last ? new double[Sections.LOADS] : spread.about(spans[s + 1], loads[c][s + 1]);
        Arrays.setAll(applied, i -> applied[i] - beyond[i]);
        if (Arrays.stream(applied).anyMatch(value -> value != 0)) {
          spread.put(applied, forces.get(c));
        }
      }
    }
    return forces.stream().map(NodalForces::of).toList();
  }

  /**
   * The nodes of the cross-section at its middle, or all its nodes if the mesh is too coarse for
   * that.
   */
  int[] middle() {
    double span = (from + to) / 2;
    Set<Integer> cut = new HashSet<>();
    for (ShellMesh.Element element : blade.mesh().elements()) {
      if (Arrays.stream(element.nodes()).anyMatch(node -> blade.spans()[node] < span)) {
        Arrays.stream(element.nodes())
            .filter(node -> blade.spans()[node] >= span)
            .forEach(cut::add);
      }
    }
    int[] ring = Arrays.stream(nodes).filter(cut::contains).toArray();
    return ring.length < 4 ? nodes : ring;
  }

  Vector3D position(int node) {
    return new Vector3D(blade.mesh().nodes().get(node).position());
  }

  private static BladeSegment between(Blade blade, double from, double to) {
    List<ShellMesh.Joint> all = blade.mesh().nodes();
    return new BladeSegment(
        blade,
        from,
        Math.min(to, blade.length()),
        IntStream.range(0, all.size())
            .filter(
                i ->
                    blade.spans()[i] > from
                        && blade.spans()[i] <= to
                        && all.get(i).label() > 0
                        && all.get(i).fixed() == 0)
            .toArray());
  }

  /**
   * Least-norm forces have the form weight x (a + b x arm), like those of a rigid body's inertia.
   */
  private static final class Spread {
    private final BladeSegment stretch;
    private final int[] nodes;
    private final double[] shares;
    private final Vector3D centre;
    private final RealMatrix inverse;

    Spread(BladeSegment stretch, int[] nodes, double[] weights, Place place) {
      this.stretch = stretch;
      this.nodes = nodes;
      double total = Arrays.stream(nodes).mapToDouble(node -> weights[node]).sum();
      shares = Arrays.stream(nodes).mapToDouble(node -> weights[node] / total).toArray();
      centre =
          IntStream.range(0, nodes.length)
              .mapToObj(i -> stretch.position(nodes[i]).scalarMultiply(shares[i]))
              .reduce(Vector3D.ZERO, Vector3D::add);
      RealMatrix second = MatrixUtils.createRealMatrix(3, 3);
      for (int i = 0; i < nodes.length; i++) {
        RealVector arm =
            MatrixUtils.createRealVector(stretch.position(nodes[i]).subtract(centre).toArray());
        second =
            second.add(
                MatrixUtils.createRealIdentityMatrix(3)
                    .scalarMultiply(arm.dotProduct(arm))
                    .subtract(arm.outerProduct(arm))
                    .scalarMultiply(shares[i]));
      }
      SingularValueDecomposition moments = new SingularValueDecomposition(second);
      if (!(moments.getInverseConditionNumber() > FLAT)) {
        throw new InputException(
            place,
            "from "
                + Wording.number(stretch.from)
                + " to "
                + Wording.number(stretch.to)
                + " m, the mesh has too few free nodes to bear the loads between those sections",
            "Refine the mesh, or leave one of the sections out.");
      }
      inverse = moments.getSolver().getInverse();
    }

    /** A section's load, about the centre of the nodes. */
    double[] about(double span, double[] load) {
      Vector3D force = Sections.force(load);
      return Sections.load(
          force,
          Sections.moment(load)
              .add(Sections.point(stretch.blade, span).subtract(centre).crossProduct(force)));
    }

    void put(double[] load, Map<Integer, double[]> forces) {
      Vector3D turn = new Vector3D(inverse.operate(Sections.moment(load).toArray()));
      for (int i = 0; i < nodes.length; i++) {
        forces.put(
            nodes[i],
            Sections.force(load)
                .add(turn.crossProduct(stretch.position(nodes[i]).subtract(centre)))
                .scalarMultiply(shares[i])
                .toArray());
      }
    }
  }
}
