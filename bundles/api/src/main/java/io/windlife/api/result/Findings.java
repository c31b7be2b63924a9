package io.windlife.api.result;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * All that a step has to tell.
 *
 * @param warnings sentences on what may make a number wrong
 * @param notices those of the warnings that bear on every number, and stand beside the verdict
 * @param beside the section whose numbers a warning touches, where that is known
 * @param conventions sentences on what the numbers mean
 * @param headline the answer, for a command that has one in place of verdicts
 * @param values the typed results that later analyses ask for by class. They are written to no
 *     file.
 */
public record Findings(
    List<Verdict> verdicts,
    List<ResultTable> tables,
    List<Figure> figures,
    List<String> warnings,
    List<String> notices,
    Map<String, Section> beside,
    List<String> conventions,
    Optional<Headline> headline,
    List<Attachment> attachments,
    List<Object> values) {
  public static final Findings NONE = builder().build();

  public Findings {
    verdicts = List.copyOf(verdicts);
    tables = List.copyOf(tables);
    figures = List.copyOf(figures);
    warnings = List.copyOf(warnings);
    notices = List.copyOf(notices);
    beside = Map.copyOf(beside);
    conventions = List.copyOf(conventions);
    attachments = List.copyOf(attachments);
    values = List.copyOf(values);
  }

  /** Makes findings that publish no values. */
  public Findings(
      List<Verdict> verdicts,
      List<ResultTable> tables,
      List<Figure> figures,
      List<String> warnings,
      List<String> notices,
      Map<String, Section> beside,
      List<String> conventions,
      Optional<Headline> headline,
      List<Attachment> attachments) {
    this(
        verdicts,
        tables,
        figures,
        warnings,
        notices,
        beside,
        conventions,
        headline,
        attachments,
        List.of());
  }

  public static Builder builder() {
    return new Builder();
  }

  /** Those that touch its numbers, apart from the notices. */
  public List<String> warningsBeside(Section section) {
    return warnings.stream()
        .filter(warning -> beside.get(warning) == section && !notices.contains(warning))
        .toList();
  }

  public Optional<ResultTable> table(String name) {
    return tables.stream().filter(table -> table.name().equals(name)).findFirst();
  }

  /** Returns the published values that are instances of a class, in the order of publication. */
  public <T> List<T> values(Class<T> type) {
    return values.stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** Collects findings on one thread. A sentence that is said twice is kept once. */
  public static final class Builder {
    private final List<Verdict> verdicts = new ArrayList<>();
    private final Map<String, List<ResultTable>> tables = new LinkedHashMap<>();
    private final List<Figure> figures = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> notices = new LinkedHashSet<>();
    private final Map<String, Section> beside = new HashMap<>();
    private final Set<String> conventions = new LinkedHashSet<>();

    private Optional<Headline> headline = Optional.empty();

    private final List<Attachment> attachments = new ArrayList<>();
    private final List<Object> values = new ArrayList<>();

    private Builder() {}

    public Builder add(Verdict verdict) {
      verdicts.add(verdict);
      return this;
    }

    public Builder add(ResultTable table) {
      tables.computeIfAbsent(table.name(), name -> new ArrayList<>()).add(table);
      return this;
    }

    public Builder add(Figure figure) {
      figures.add(figure);
      return this;
    }

    public Builder add(Attachment file) {
      attachments.add(file);
      return this;
    }

    /** A warning of theirs that names no section goes beside their first table. */
    public Builder add(Findings other) {
      other.beside.forEach(beside::putIfAbsent);
      other.tables.stream()
          .findFirst()
          .ifPresent(
              first ->
                  other.warnings.forEach(warning -> beside.putIfAbsent(warning, first.section())));
      attachments.addAll(other.attachments);
      values.addAll(other.values);
      verdicts.addAll(other.verdicts);
      other.tables.forEach(this::add);
      figures.addAll(other.figures);
      warnings.addAll(other.warnings);
      notices.addAll(other.notices);
      conventions.addAll(other.conventions);
      headline = other.headline.or(() -> headline);
      return this;
    }

    /**
     * Publishes an immutable value, which later analyses get by its class or by one of its
     * interfaces.
     */
    public Builder publish(Object value) {
      values.add(value);
      return this;
    }

    public Builder headline(Headline answer) {
      headline = Optional.of(answer);
      return this;
    }

    public Builder warn(String sentence) {
      warnings.add(sentence);
      return this;
    }

    /** A warning that a report also shows in a section. */
    public Builder warn(Section section, String sentence) {
      beside.put(sentence, section);
      return warn(sentence);
    }

    /** A warning that bears on every number. */
    public Builder notice(String sentence) {
      notices.add(sentence);
      return warn(sentence);
    }

    public Builder convention(String sentence) {
      conventions.add(sentence);
      return this;
    }

    public Findings build() {
      return new Findings(
          verdicts,
          tables.values().stream().map(ResultTable::join).toList(),
          figures,
          List.copyOf(warnings),
          List.copyOf(notices),
          beside,
          List.copyOf(conventions),
          headline,
          attachments,
          values);
    }
  }
}
