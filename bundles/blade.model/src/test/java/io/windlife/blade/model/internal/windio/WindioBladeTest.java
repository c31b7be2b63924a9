package io.windlife.blade.model.internal.windio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.blade.Blade;
import io.windlife.api.blade.BladeModel;
import io.windlife.api.blade.Laminate;
import io.windlife.api.option.Options;
import io.windlife.composite.Facet;
import io.windlife.composite.MeshChecks;
import io.windlife.testkit.External;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindioBladeTest {
  @TempDir Path folder;

  private static Blade build(Path file) {
    BladeModel model = new WindioBlade();
    return model.build(
        Options.of(
            model, Map.of("file", file, "mesh", Map.of("along", 50, "around", 40, "grading", 1))));
  }

  /** Each file states the mass per length of its beam model. These are the integrals of those. */
  @ParameterizedTest
  @CsvSource({"nrel5mw.yaml, 16845, 3", "IEA-10-198-RWT.yaml, 48632, 1"})
  void aRealBladeHasItsStatedMassAndNoSlit(String file, double mass, double percent) {
    Blade blade = build(External.shared("data/blade/" + file));
    assertThat(Arrays.stream(Facet.lumped(blade.mesh(), Laminate::massPerArea)).sum())
        .isCloseTo(mass, withinPercentage(percent));
    assertThat(blade.findings().notices()).isEmpty();
    assertThat(MeshChecks.requireSameSide(blade.mesh(), label -> Place.of(file))).isEmpty();
  }

  /** This file's airfoils start on the pressure side, against the format. */
  @Test
  void theSuctionCapLiesDownwindWithItsStatedWidth() {
    Blade blade = build(External.shared("data/blade/nrel5mw.yaml"));
    List<Facet> cap =
        blade.mesh().elements().stream()
            .filter(
                element ->
                    Math.abs(blade.span(element) - 30.135) < 0.1
                        && element.laminate().plies().stream()
                            .anyMatch(ply -> ply.name().equals("Spar_Cap_SS")))
            .map(element -> Facet.of(blade.mesh(), element))
            .toList();
    assertThat(cap).isNotEmpty().allMatch(facet -> facet.centre().getX() > 0.3);
    assertThat(cap.stream().mapToDouble(Facet::area).sum() / 1.23)
        .isCloseTo(0.75, withinPercentage(2));
  }

  @Test
  void whatIsMendedOrIgnoredIsSaid() {
    assertThat(
            build(External.shared("data/blade/IEA-10-198-RWT.yaml"))
                .findings()
                .warnings()
                .toString())
        .contains(
            "'DP17_DP15_uniax'",
            "contradict the widths",
            "'joint'",
            "handles of anchors do not exist");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "material: CarbonUD|material: Carbon|unknown material 'Carbon'",
        "\\[0.00282, 0.00282,|[2.82, 2.82,|mixed units",
        "windIO_version: .*|windIO_version: 1.0|reads windIO 2",
        "section_offset_y|pitch_axis|'section_offset_y' is missing",
        "name: DU40_A17|name: DU41|unknown airfoil",
        "web: Web_aft|web: Web_3|unknown web"
      })
  void badInputIsNamed(String good, String bad, String cause) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("bad.yaml"),
            Files.readString(External.shared("data/blade/nrel5mw.yaml")).replaceFirst(good, bad));
    assertThatThrownBy(() -> build(file))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("bad.yaml, line", cause);
  }
}
