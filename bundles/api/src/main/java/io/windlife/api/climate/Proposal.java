package io.windlife.api.climate;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A climate model's best reading of a file of records, for the user to confirm.
 *
 * @param options as a study would have them, in nested maps and lists
 * @param rows the first few, as they are written
 * @param records the number of all rows
 * @param doubts sentences on what was guessed, and what could not be
 */
public record Proposal(
    Map<String, Object> options,
    List<String> header,
    List<List<String>> rows,
    int records,
    List<String> doubts) {
  public Proposal {
    options = Collections.unmodifiableMap(new LinkedHashMap<>(options));
    header = List.copyOf(header);
    rows = List.copyOf(rows);
    doubts = List.copyOf(doubts);
  }
}
