package io.windlife.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.option.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YamlFileTest {
  @TempDir Path folder;

  @Test
  void aliasesAndMergesKeepTextAsWritten() throws IOException {
    Node.Mapping root = (Node.Mapping) read("a: &base {x: 010, y: no}\nb:\n  <<: *base\n  y: ~\n");
    Map<String, Node> merged = ((Node.Mapping) root.entries().get("b")).entries();
    assertThat(((Node.Scalar) merged.get("x")).text()).isEqualTo("010");
    assertThat(merged.get("y"))
        .isEqualTo(new Node.Scalar(Place.of(folder.resolve("s.yaml")).atLine(4), ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a: 1/a: 2|line 2: the key 'a' is given twice",
        "a: [1/b: 2|not valid YAML",
        "a: *none|no earlier anchor",
        "a: &x [*x]|no earlier anchor",
        "a: 1/---/b: 2|several YAML documents",
        "/|empty"
      })
  void faultsAreNamed(String text, String message) {
    assertThatThrownBy(() -> read(text.replace('/', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void depthAndAliasesAreLimited() {
    String doubling =
        IntStream.rangeClosed(1, 40)
            .mapToObj(i -> "k" + i + ": &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + "]")
            .collect(Collectors.joining("\n", "k0: &a0 x\n", ""));
    assertThatThrownBy(() -> read(doubling)).hasMessageContaining("at most 500000 values");
    assertThatThrownBy(() -> read("[".repeat(5000))).hasMessageContaining("nested 32 deep");
  }

  private Node read(String text) throws IOException {
    return YamlFile.read(Files.writeString(folder.resolve("s.yaml"), text));
  }
}
