package io.windlife.programs.shared.revision;

import java.util.List;

/**
 * A simulator whose stored cases stay valid when its code changes, until it declares that its
 * results have changed. The cases of any other simulator are keyed by a hash of its bundle.
 *
 * <p>The simulator's options are part of a case's key, with their defaults. So a new option must
 * have no default, or be incidental: otherwise no stored case is found again.
 */
public interface Revised {
  /**
   * Returns every revision, the oldest first. They are numbered from 1, and the last is the present
   * one. Add one whenever the same case gives another result, and never remove one.
   */
  List<Revision> revisions();
}
