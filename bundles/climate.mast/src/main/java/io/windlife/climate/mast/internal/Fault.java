package io.windlife.climate.mast.internal;

/** Why a reading or a record is not used. */
enum Fault {
  NONE(""),
  UNREADABLE_TIME("unreadable time"),
  MISSING("missing"),
  NOT_A_NUMBER("not a number"),
  SENTINEL("sentinel"),
  OUT_OF_RANGE("out of range"),
  DUPLICATE("duplicate"),
  CONFLICT("conflicting duplicate"),
  STUCK("stuck sensor");

  final String label;

  Fault(String label) {
    this.label = label;
  }
}
