package io.windlife.report.internal;

import io.windlife.api.result.Findings;
import io.windlife.api.result.Headline;
import io.windlife.api.result.Verdict;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** The answer at the top of the report: each component at each site. */
record VerdictView(Findings findings, Html html) {
  void write() {
    List<Verdict> verdicts = findings.verdicts();
    html.element("h2 id=\"verdict\"", "Verdict");
    if (findings.headline().isPresent()) {
      Headline headline = findings.headline().get();
      html.element(
          "p class=\"headline" + (headline.answered() ? "\"" : " missed\""), headline.text());
    } else if (verdicts.isEmpty()) {
      html.element("p class=\"headline\"", Verdict.summary(verdicts));
    } else {
      boolean doubtful = verdicts.stream().anyMatch(verdict -> !verdict.caveats().isEmpty());
      String tone =
          !verdicts.stream().allMatch(Verdict::met) ? "missed" : doubtful ? "notice" : "met";
      html.element("p class=\"headline " + tone + "\"", Verdict.summary(verdicts));
      matrix(verdicts);
    }
    findings.notices().forEach(notice -> html.element("p class=\"notice\"", notice));
    if (!findings.warnings().isEmpty()) {
      html.markup("<p class=\"notice\">Read the ")
          .element(
              "a href=\"#warnings\"",
              findings.warnings().size() == 1
                  ? "warning"
                  : findings.warnings().size() + " warnings")
          .markup(" before relying on these figures.</p>\n");
    }
  }

  private void matrix(List<Verdict> verdicts) {
    List<String> components = verdicts.stream().map(Verdict::component).distinct().toList();
    html.markup("<div class=\"scroll\"><table class=\"verdicts\"><thead><tr><th>Site</th>");
    components.forEach(component -> html.element("th", component));
    html.markup("</tr></thead><tbody>\n");
    verdicts.stream()
        .collect(Collectors.groupingBy(Verdict::site, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (site, own) -> {
              html.markup("<tr>").element("th scope=\"row\"", site);
              for (String component : components) {
                html.markup("<td>");
                own.stream()
                    .filter(verdict -> verdict.component().equals(component))
                    .forEach(this::cell);
                html.markup("</td>");
              }
              html.markup("</tr>\n");
            });
    html.markup("</tbody></table></div>\n");
  }

  private void cell(Verdict verdict) {
    html.element(
            "strong class=\"" + (verdict.met() ? "met" : "missed") + "\"",
            verdict.met() ? "Meets" : "Misses")
        .text(": " + verdict.finding());
    verdict.caveats().forEach(caveat -> html.element("small", "Doubtful: " + caveat));
  }
}
