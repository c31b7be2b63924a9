package io.windlife.api.result;

import java.util.List;
import java.util.stream.Collectors;

/**
 * Whether one component meets its requirement at one site.
 *
 * @param requirement what was asked, as a phrase
 * @param finding the figures behind the answer, in a few words
 * @param caveats why the answer deserves doubt; empty if it stands as it is
 */
public record Verdict(
    String site,
    String component,
    String requirement,
    boolean met,
    String finding,
    List<String> caveats) {
  public Verdict {
    caveats = List.copyOf(caveats);
  }

  /** What some verdicts come to, in a sentence or two. */
  public static String summary(List<Verdict> verdicts) {
    if (verdicts.isEmpty()) {
      return "This study assesses no component.";
    }
    long missed = verdicts.stream().filter(verdict -> !verdict.met).count();
    long doubtful = verdicts.stream().filter(verdict -> !verdict.caveats.isEmpty()).count();
    String requirement =
        verdicts.stream()
            .map(Verdict::requirement)
            .distinct()
            .collect(Collectors.joining(", and "));
    return (missed == 0
            ? "Every component reaches " + requirement + " at every site."
            : missed
                + " of "
                + verdicts.size()
                + " cases "
                + (missed == 1 ? "misses " : "miss ")
                + requirement
                + ".")
        + (doubtful == 0
            ? ""
            : " " + doubtful + " of the answers " + (doubtful == 1 ? "is" : "are") + " doubtful.");
  }
}
