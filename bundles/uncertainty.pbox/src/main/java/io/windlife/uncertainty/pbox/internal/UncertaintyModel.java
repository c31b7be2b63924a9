package io.windlife.uncertainty.pbox.internal;

/** The five ways in which Hübler's section 2.2 describes a variable. */
enum UncertaintyModel {
  EMP("emp"),
  THEO("theo"),
  EMP_INT("emp-int"),
  PARAM_INT("param-int"),
  DISTR_INT("distr-int");

  final String label;

  UncertaintyModel(String label) {
    this.label = label;
  }

  /** The precise model that this one widens, or is. */
  UncertaintyModel precise() {
    return this == EMP || this == EMP_INT ? EMP : THEO;
  }

  boolean isInterval() {
    return this != precise();
  }
}
