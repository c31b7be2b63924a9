package io.windlife.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.windlife.api.front.WorkbenchView;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/**
 * The workbench in headless Chromium. Only choosing a file, which is the system's dialog, is not
 * done by keyboard.
 */
class WorkbenchIT {
  private static final String MARKUP = "<script>document.title='run'</script><img src=x>";
  private static final String FORMULA = "=1+1";
  private static final String SHOWN = "[role=tabpanel]:not([hidden]) ";

  @TempDir static Path folder;
  private static Server server;
  private static Browser browser;

  @BeforeAll
  static void start() throws IOException {
    browser = new Browser(folder.resolve("profile"));
    server = new Server(folder);
  }

  @BeforeEach
  void open() {
    browser.driver.get("about:blank");
    browser.driver.get(server.address + "#token=" + server.token);
  }

  @AfterEach
  void nothingWasLoggedOrFetchedElsewhere() {
    assertThat(browser.console()).isEmpty();
  }

  @AfterAll
  static void stop() {
    Stream.ofNullable(server).forEach(Server::close);
    Stream.ofNullable(browser).forEach(Browser::close);
  }

  @Test
  void fromAMastFileToTheVerdict() throws IOException {
    browser.tabTo("#toolbar button", "Import a mast");
    browser.press(Keys.ENTER);
    browser
        .find(SHOWN + "input[type=file]", "")
        .sendKeys(Product.EXAMPLE.resolve("synthetic-mast.csv").toString());
    browser.find(SHOWN + "h3", "The first 8 of 8,760 rows");
    browser.find(SHOWN + "th", "sd at 100 m");
    browser.photograph("mast");
    browser.type("input[name=site]", MARKUP);
    browser.press(Keys.ENTER);
    browser.find(SHOWN + ".outcome", "Valid.");
    browser.find("[role=treeitem]", "synthetic-mast.yaml");

    // An error stands at its field and on its line, and goes with its cause.
    browser.type("[data-focus='turbine.hub_height']", "-90" + Keys.ENTER);
    browser.find("[data-key='turbine.hub_height'] .problem", "-90 is out of range");
    browser.find(".ace_gutter-cell.ace_error", "4");
    browser.photograph("editor");
    browser.type("[data-focus='turbine.hub_height']", "90" + Keys.ENTER);
    browser.awaitNo(".problem", "");

    browser.type("[data-focus='sites[1].name']", FORMULA + Keys.ENTER);
    browser.type("[data-focus='loads.design.points']", "24" + Keys.ENTER);
    browser.type("[data-focus='loads.design.seeds']", "1" + Keys.ENTER);
    browser.type("[data-focus='analyses[1].design.site']", FORMULA + Keys.ENTER);
    browser.tabTo(SHOWN + ".bar button", "Run");
    browser.press(Keys.ENTER);
    browser.find("#bottom td", "Simulating 24 cases: ");
    String verdict = browser.find(SHOWN + ".headline", "annual reliability index of 3.3").getText();
    browser.find(SHOWN + ".chart svg", "");
    browser.photograph("results");

    int id = server.get("/runs").json().at("/runs/0/id").asInt();
    assertThat(verdict).isEqualTo(server.ended(id).get("summary").asText());
    assertThat(server.workspace.resolve("synthetic-mast.yaml"))
        .content()
        .contains("# blade, flapwise", "points: 24, seeds: 1");
    assertThat(browser.driver.findElements(By.cssSelector(SHOWN + ".verdicts tbody strong")))
        .extracting(WebElement::getText)
        .containsExactly(FORMULA, MARKUP);
    assertThat(browser.driver.findElements(By.cssSelector("main script, main img"))).isEmpty();
    assertThat(browser.driver.getTitle()).isEqualTo("Windlife");
    assertThat(server.get("/runs/" + id + "/files/reliability.csv").text().lines().skip(1))
        .hasSize(8)
        .allMatch(line -> line.startsWith("'" + FORMULA + ",") || line.startsWith(MARKUP + ","));

    browser.driver.get(browser.find(SHOWN + "a", "Open the report").getDomProperty("href"));
    assertThat(browser.find(".headline", "").getText()).isEqualTo(verdict);
    browser.find(".chart svg", "");
    assertThat(browser.driver.findElements(By.cssSelector(".verdicts tbody th")))
        .extracting(WebElement::getText)
        .containsExactly(FORMULA, MARKUP);
    assertThat(browser.driver.findElements(By.cssSelector("main script, img"))).isEmpty();
    assertThat(browser.driver.getTitle()).endsWith(MARKUP);
  }

  @Test
  void aPluginsViewAndOptionsComeAndGoAndRunsAreCancelledAndCompared() throws IOException {
    Path jar = server.dropins.resolve("stamp.jar");
    Path gate = Files.createDirectory(folder.resolve("gate"));
    withView(1).write(jar);
    browser.tabTo("#toolbar button", "Stamp");
    browser.press(Keys.ENTER);
    browser.find("[data-view=stamp]", "View 1");

    server.put("stamp.yaml", Stamp.study(1, "")).json();
    browser.tabTo("#side button", "Refresh");
    browser.press(Keys.ENTER);
    browser.find("[role=treeitem]", "stamp.yaml");
    browser.press(Keys.TAB, Keys.HOME);
    while (!browser.driver.switchTo().activeElement().getText().equals("stamp.yaml")) {
      String before = browser.driver.switchTo().activeElement().getText();
      browser.press(Keys.ARROW_DOWN);
      assertThat(browser.driver.switchTo().activeElement().getText()).isNotEqualTo(before);
    }
    browser.press(Keys.ENTER);
    browser.tabTo("[data-focus='more loads.simulator']", "");
    browser.press(Keys.ENTER);
    browser.type("[data-focus='loads.simulator.gate']", gate.toString());
    browser.pressControl(Keys.ENTER);
    browser.find("#bottom td", "Simulating 16 cases: 0 of 16");
    browser.press(Keys.F6);
    browser.tabTo("#bottom button", "Cancel");
    browser.press(Keys.ENTER);
    browser.find("#bottom .badge", "cancelled");

    for (int stamp = 1; stamp <= 2; stamp++) {
      Files.createFile(gate.resolve("" + stamp));
      withView(stamp).write(jar);
      server.results(server.submit("stamp.yaml"));
    }
    browser.press(Keys.F6);
    browser.tabTo("#toolbar button", "Compare runs");
    browser.press(Keys.ENTER);
    browser.find(SHOWN + "td", "1 → 2\n+100 %");
    browser.find(SHOWN + "summary", "The studies: the same");
    browser.find(SHOWN + "summary", "The files and providers: different");
    browser.photograph("compare");
    browser.press(Keys.HOME);
    browser.find("[data-view=stamp]", "View 2");

    Files.delete(jar);
    Files.writeString(server.dropins.resolve("half.jar"), "PK");
    browser.awaitNo("#toolbar button, [role=tab]", "Stamp");
    browser.press(Keys.F6, Keys.F6);
    browser.tabTo("#toolbar button", "Plugins");
    browser.press(Keys.ENTER);
    browser.find(SHOWN + "td", "cut off or damaged");
    browser.photograph("plugins");
    Files.delete(server.dropins.resolve("half.jar"));
  }

  private static PluginJar withView(int stamp) throws IOException {
    return PluginJar.stamped("1.0.0", stamp)
        .component(Stamp.View.class, WorkbenchView.class)
        .file(
            "views/stamp/view.js",
            "export const mount = (element) => element.append('View " + stamp + "');");
  }
}
