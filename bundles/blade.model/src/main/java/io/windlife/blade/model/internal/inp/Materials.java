package io.windlife.blade.model.internal.inp;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Wording;
import io.windlife.api.blade.Material;
import io.windlife.blade.model.internal.UnitChecks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The materials of a deck. */
final class Materials {
  private final Map<String, List<Card>> cards = new LinkedHashMap<>();
  private final Map<String, Material> known = new HashMap<>();
  private final double metres;
  private List<Card> current = List.of();

  /** The file's unit of length is so many m, and its force is in N. */
  Materials(double metres) {
    this.metres = metres;
  }

  /** Takes *MATERIAL, and the *ELASTIC and *DENSITY that follow it. */
  void read(Card card) {
    if (card.keyword().equals("MATERIAL")) {
      current = new ArrayList<>();
      if (cards.put(Card.key(card.allowing("NAME").get("NAME")), current) != null) {
        throw card.error("defines " + Wording.quote(card.get("NAME")) + " again", "Keep one.");
      }
    } else if (current.isEmpty() || property(current, card.keyword()).isPresent()) {
      throw card.error("has no *MATERIAL of its own before it", "Add one.");
    }
    current.add(card);
  }

  Material get(String name, Place place) {
    List<Card> definition = cards.get(Card.key(name));
    if (definition == null) {
      throw new InputException(
          place,
          "unknown material " + Wording.quote(name),
          Wording.suggest(
              name, cards.values().stream().map(list -> list.get(0).get("NAME")).toList()));
    }
    Card head = definition.get(0);
    return known.computeIfAbsent(
        Card.key(name),
        unused -> UnitChecks.material(head.get("NAME"), () -> material(definition), head.place()));
  }

  private Material material(List<Card> definition) {
    String name = definition.get(0).get("NAME");
    Card elastic =
        property(definition, "ELASTIC")
            .orElseThrow(
                () ->
                    definition
                        .get(0)
                        .error("has no *ELASTIC", "Add one to " + Wording.quote(name) + "."))
            .allowing("TYPE");
    double pascals = 1 / (metres * metres);
    double density =
        property(definition, "DENSITY")
            .map(card -> card.allowing().only().number(0) * pascals * pascals)
            .orElse(0.0);
    String type = Card.key(elastic.find("TYPE").orElse("ISO"));
    switch (type) {
      case "ISO", "ISOTROPIC" -> {
        return Material.isotropic(
            name, pascals * elastic.only().number(0), elastic.only().number(1), density);
      }
      case "LAMINA" -> {
        Card.Row row = elastic.only();
        return new Material(
            name,
            pascals * row.number(0),
            pascals * row.number(1),
            row.number(2),
            pascals * row.number(3),
            pascals * row.number(4),
            pascals * row.number(5),
            density,
            Map.of());
      }
      case "ENGINEERING CONSTANTS" -> {
        double[] c = nine(elastic);
        return new Material(
            name,
            pascals * c[0],
            pascals * c[1],
            c[3],
            pascals * c[6],
            pascals * c[7],
            pascals * c[8],
            density,
            Map.of());
      }
      case "ORTHO", "ORTHOTROPIC" -> {
        // D1111, D1122, D2222, D1133, D2233 and D3333, brought to plane stress.
        double[] d = nine(elastic);
        double q11 = d[0] - d[3] * d[3] / d[5];
        double q12 = d[1] - d[3] * d[4] / d[5];
        double q22 = d[2] - d[4] * d[4] / d[5];
        return new Material(
            name,
            pascals * (q11 - q12 * q12 / q22),
            pascals * (q22 - q12 * q12 / q11),
            q12 / q22,
            pascals * d[6],
            pascals * d[7],
            pascals * d[8],
            density,
            Map.of());
      }
      default ->
          throw elastic.error(
              "has the type " + Wording.quote(type) + ", which is not supported",
              "Use ISO, LAMINA, ENGINEERING CONSTANTS or ORTHO.");
    }
  }

  private static double[] nine(Card card) {
    if (card.rows().size() != 2) {
      throw card.error(
          "has " + card.rows().size() + " lines of data, not 2",
          "Give eight constants, and the ninth on a line of its own.");
    }
    return IntStream.range(0, 9).mapToDouble(i -> card.rows().get(i / 8).number(i % 8)).toArray();
  }

  private static Optional<Card> property(List<Card> definition, String keyword) {
    return definition.stream().filter(card -> card.keyword().equals(keyword)).findFirst();
  }
}
