package io.windlife.blade.model.internal.inp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.windlife.api.InputException;
import io.windlife.api.blade.Blade;
import io.windlife.api.blade.BladeModel;
import io.windlife.api.blade.Laminate;
import io.windlife.api.blade.ShellMesh;
import io.windlife.api.option.Options;
import io.windlife.composite.Facet;
import io.windlife.composite.InpWriter;
import io.windlife.testkit.Mutations;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InpBladeTest {
  /** A box of 1 m by 1 m by 4 m along x, in mm, as Abaqus/CAE lays its files out. */
  private static final String BOX =
      """
      *Heading
       a box
      *Part, name=Box
      *Node
      1, 0, 500, 500
      2, 0, -500, 500
      3, 0, -500, -500
      4, 0, 500, -500
      5, 2000, 500, 500
      6, 2000, -500, 500
      7, 2000, -500, -500
      8, 2000, 500, -500
      9, 4000, 500, 500
      10, 4000, -500, 500
      11, 4000, -500, -500
      12, 4.D3, 500, -500
      *Element, type=S4R
      11, 1, 2, 6, 5
      12, 2, 3, 7, 6
      13, 3, 4, 8, 7
      14, 4, 1, 5, 8
      15, 5, 6, 10, 9
      16, 6, 7,
          11, 10
      17, 7, 8, 12, 11
      18, 8, 5, 9, 12
      *Elset, elset=Set-1, generate
      11, 18, 1
      *Nset, nset=Set-1, generate
      1, 12
      *Orientation, name="Along it"
      0., 0., 1., 1., 0., 0.
      1, 0.
      *Shell Section, elset=SET-1, composite,
        orientation="Along it", offset=SPOS, symmetric
      2., 3, Glass, 30., outer
      5., 3, Glass, 0., inner
      *End Part
      *Assembly, name=A
      *Instance, name=Box-1, part=Box
      *End Instance
      *Nset, nset=Set-1, instance=Box-1
      1, 2, 3, 4,
      *End Assembly
      *Material, name=Glass
      *Density
      2e-9,
      *Elastic, type=LAMINA
      40000., 10000., 0.3, 4000., 4000., 3000.
      ** The supports
      *Boundary
      Set-1, ENCASTRE
      *Step
      *Static
      *Cload
      Box-1.9, 2, 1.
      *End Step
      """;

  private static final Map<String, Object> AXES =
      Map.of("units", "mm", "span_axis", "x", "downwind_axis", "-z");

  @TempDir Path folder;

  private Blade read(String text, Map<String, Object> settings) throws IOException {
    Map<String, Object> all = new HashMap<>(settings);
    all.put("file", Files.writeString(folder.resolve("box.inp"), text));
    BladeModel model = new InpBlade();
    return model.build(Options.of(model, all));
  }

  private static double mass(Blade blade) {
    return Arrays.stream(Facet.lumped(blade.mesh(), Laminate::massPerArea)).sum();
  }

  @Test
  void damageGivesAnInputErrorOrABladeAndNothingElse() throws IOException {
    assertThat(refusedMutants(600)).isPositive();
  }

  @Tag("validation")
  @Test
  void manyMoreMutantsGiveAnInputErrorOrABlade() throws IOException {
    assertThat(refusedMutants(3000)).isPositive();
  }

  private int refusedMutants(int count) throws IOException {
    Path file = Files.writeString(folder.resolve("sound.inp"), BOX);
    return Mutations.of(
        file, count, () -> read(Files.readString(file, StandardCharsets.ISO_8859_1), AXES));
  }

  @Test
  void readsAbaqusInMillimetresAndOtherAxes() throws IOException {
    Blade blade = read(BOX, AXES);
    assertThat(blade.length()).isEqualTo(4);
    assertThat(mass(blade)).isCloseTo(16 * 0.014 * 2000, within(1e-9));
    assertThat(blade.mesh().nodes().get(0).position()).containsExactly(-0.5, 0.5, 0);
    assertThat(
            blade.mesh().nodes().stream()
                .filter(node -> node.fixed() != 0)
                .map(ShellMesh.Joint::label))
        .containsExactly(1, 2, 3, 4);
    ShellMesh.Element element = blade.mesh().elements().get(5);
    assertThat(element.label()).isEqualTo(16);
    assertThat(Facet.of(blade.mesh(), element).x().toArray())
        .containsExactly(new double[] {0, 0, 1}, within(1e-12));
    assertThat(
            element.laminate().plies().stream()
                .map(ply -> ply.name() + Math.round(Math.toDegrees(ply.angle()))))
        .containsExactly("outer30", "inner0", "inner0", "outer30");
    assertThat(element.laminate().offset()).isEqualTo(0.5);
    assertThat(blade.mesh().materials().get(0).e2()).isCloseTo(1e10, within(1.0));
    assertThat(blade.findings().warnings()).singleElement().asString().contains("*STATIC, *CLOAD");
  }

  @Test
  void trianglesCutEveryElementAndKeepTheArea() throws IOException {
    Blade blade =
        read(
            BOX.replace("18, 8, 5, 9, 12", "*Element, type=S3\n18, 8, 5, 9\n19, 8, 9, 12")
                .replace("11, 18, 1", "11, 19"),
            AXES);
    assertThat(blade.mesh().elements()).hasSize(7 * 4 + 2 * 3);
    assertThat(mass(blade)).isCloseTo(448, within(1e-9));
    assertThat(blade.mesh().nodes().stream().filter(node -> node.fixed() == ShellMesh.CLAMPED))
        .hasSize(8);
  }

  @Test
  void readsBackWhatIsWrittenForCalculix() throws IOException {
    Blade first = read(BOX, AXES);
    try (Writer out = Files.newBufferedWriter(folder.resolve("mesh.inp"))) {
      new InpWriter(out).model(first.mesh());
    }
    Blade again = read("*INCLUDE, INPUT=mesh.inp", Map.of());
    assertThat(again.files()).hasSize(2);
    assertThat(mass(again)).isCloseTo(mass(first), within(1e-9));
    for (ShellMesh.Element piece : again.mesh().elements()) {
      ShellMesh.Element whole = first.mesh().elements().get(piece.label() - 1);
      assertThat(
              Facet.of(again.mesh(), piece)
                  .at(piece.laminate().plies().get(0).angle())
                  .distance(Facet.of(first.mesh(), whole).at(Math.PI / 6)))
          .isLessThan(1e-10);
    }
  }

  @Test
  void aCardMayBeIgnoredByName() throws IOException {
    Map<String, Object> settings = new HashMap<>(AXES);
    settings.putAll(Map.of("ignore_cards", "boundary", "clamp", "set-1"));
    assertThat(read(BOX, settings).findings().warnings().toString()).contains("*BOUNDARY");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Set-1, ENCASTRE|** none|the mesh is unrestrained",
        "Set-1, ENCASTRE|Set-1, 2, 3|unrestrained: it can",
        "Set-1, ENCASTRE|Set-1, 1, 6, 0.1|at zero",
        "Set-1, ENCASTRE|Box-1.Set-1, ENCASTRE|does not lie at the root",
        "Set-1, ENCASTRE|Set-2, ENCASTRE|unknown node set",
        "13, 3, 4, 8, 7|13, 3, 7, 8, 4|line 20: element 13 is inverted",
        "13, 3, 4, 8, 7|13, 3, 4, 7, 8|line 20: element 13 is inverted",
        "13, 3, 4, 8, 7|13, 3, 4, 8, 70|unknown node 70",
        "Glass, 30.|Gloss, 30.|line 36: unknown material 'Gloss'",
        "40000., 10000., 0.3, 4000.|4e10, 1e10, 0.3, 4e9|mixed units",
        "2e-9,|2000|mixed units",
        "11, 18, 1|11, 17|element 18 has no *SHELL SECTION",
        "type=S4R|type=C3D4|'C3D4', which is not supported",
        "*Static|*Equation|'*EQUATION' is not supported",
        "offset=SPOS|nodal thickness|'NODAL THICKNESS'",
        "*Static|*Include, input=box.inp|includes itself",
        "*End Instance|1, 0, 0|moves the part",
        "5, 2000, 500, 500|5, 2000, 5o0, 500|'5o0', is not a number"
      })
  void badInputIsNamed(String good, String bad, String cause) {
    assertThatThrownBy(() -> read(BOX.replace(good, bad), AXES))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void wrongUnitsOrAxesAreRefused() {
    assertThatThrownBy(() -> read(BOX, Map.of("span_axis", "x", "downwind_axis", "z")))
        .hasMessageContaining("mixed units");
    assertThatThrownBy(() -> read(BOX, Map.of("units", "mm")))
        .hasMessageContaining("not longest along z");
  }
}
