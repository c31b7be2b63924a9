package io.windlife.loads.table.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.windlife.api.InputException;
import io.windlife.api.loads.Channel;
import io.windlife.api.loads.LoadRequest;
import io.windlife.api.loads.LoadSource;
import io.windlife.api.loads.Loads;
import io.windlife.api.option.Options;
import io.windlife.testkit.Contexts;
import io.windlife.testkit.GivenStudy;
import io.windlife.testkit.LoadSourceContract;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableLoadSourceTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"m/s,1.5,2.8", "fraction,0.15,0.14", "percent,15,14"})
  void turbulenceEndsInMetresPerSecond(String unit, String first, String second)
      throws IOException {
    Loads loads =
        read("10," + first + ",500/20," + second + ",900", Map.of("turbulence_unit", unit));
    assertThat(loads.conditions().column("turbulence"))
        .containsExactly(new double[] {1.5, 2.8}, within(1e-12));
    assertThat(loads.dels().column("flap")).containsExactly(500, 900);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "10,15,500/20,14,900|seems to be an intensity in percent",
        "10,0.15,500/20,0.14,900|seems to be an intensity as a fraction",
        "10,1.5,500/20,2.8,-999|line 3, column 'M': the value is -999",
        "10,1.5,NaN/20,2.8,900|line 2, column 'M'",
        "10,1.5,500/9999,2.8,900|line 3, column 'U'"
      })
  void refusesWhatCannotBeRight(String rows, String message) {
    assertThatThrownBy(() -> read(rows, Map.of()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  private Loads read(String rows, Map<String, String> more) throws IOException {
    Map<String, Object> settings = new HashMap<>(more);
    settings.put(
        "file",
        Files.writeString(folder.resolve("loads.csv"), "U,S,M\n" + rows.replace('/', '\n')));
    settings.put("inputs", Map.of("wind_speed", "U", "turbulence", "S"));
    settings.put("outputs", Map.of("flap", "M"));
    LoadSource source = new TableLoadSource();
    return source
        .plan(
            Options.of(source, settings),
            new LoadRequest(
                List.of(new Channel("flap", 10, "")), List.of(), GivenStudy.TURBINE, List.of()),
            Contexts.seeded(1))
        .produce(Contexts.seeded(1));
  }

  @Nested
  class Contract extends LoadSourceContract {
    @Override
    protected LoadSource source() {
      return new TableLoadSource();
    }

    @Override
    protected Map<String, ?> options(Path folder) throws IOException {
      return Map.of(
          "file",
          Files.writeString(folder.resolve("loads.csv"), "U,load\n8,100\n12,300\n"),
          "inputs",
          Map.of("wind_speed", "U"));
    }
  }
}
