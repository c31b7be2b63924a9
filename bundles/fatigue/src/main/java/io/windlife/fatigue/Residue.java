package io.windlife.fatigue;

/** What becomes of the turning points that rainflow counting cannot close into cycles. */
public enum Residue {
  /** Each range between them is half a cycle, as in ASTM E1049, 5.4.4. */
  HALF,
  /** Each range between them is a whole cycle, which errs on the safe side. */
  FULL,
  /** The signal is taken to repeat, so that every cycle closes, as in ASTM E1049, 5.4.5. */
  REPEATED
}
