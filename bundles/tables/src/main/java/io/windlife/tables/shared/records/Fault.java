package io.windlife.tables.shared.records;

/** Why a reading or a record is not used. */
public enum Fault {
  NONE(""),
  UNREADABLE_TIME("unreadable time"),
  MISSING("missing"),
  NOT_A_NUMBER("not a number"),
  SENTINEL("sentinel"),
  OUT_OF_RANGE("out of range"),
  /** Any of the four faults above, for a climate that does not tell them apart. */
  MISSING_OR_IMPOSSIBLE("missing or impossible"),
  DUPLICATE("duplicate"),
  CONFLICT("conflicting duplicate"),
  STUCK("stuck sensor");

  private final String label;

  Fault(String label) {
    this.label = label;
  }

  /** Returns the words by which tables and messages name this fault. */
  public String label() {
    return label;
  }
}
