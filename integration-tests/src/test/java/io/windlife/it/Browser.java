package io.windlife.it;

import io.windlife.testkit.External;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.NoSuchElementException;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium, to which no name but loopback's resolves. */
final class Browser implements AutoCloseable {
  private static final int MOST_TABS = 300;

  final ChromeDriver driver;

  Browser(Path profile) {
    ChromeOptions options = new ChromeOptions().setBinary(External.program("chromium").toFile());
    options.addArguments(flags(profile)).addArguments("--window-size=1440,1000");
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(External.program("chromedriver").toFile())
                .build(),
            options);
  }

  static List<String> flags(Path profile) {
    List<String> flags =
        new ArrayList<>(
            List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--user-data-dir=" + profile));
    if (System.getProperty("user.name").equals("root")) {
      flags.add("--no-sandbox");
    }
    return flags;
  }

  /** Waits for a visible element that has the text. */
  WebElement find(String selector, String text) {
    try {
      return Server.patiently()
          .atMost(Duration.ofMinutes(2))
          .ignoreException(StaleElementReferenceException.class)
          .until(
              () ->
                  driver.findElements(By.cssSelector(selector)).stream()
                      .filter(own -> own.isDisplayed() && own.getText().contains(text))
                      .findFirst(),
              Optional::isPresent)
          .orElseThrow();
    } catch (RuntimeException e) {
      photograph("failure");
      throw new NoSuchElementException(
          selector + " with '" + text + "'; the console has " + console(), e);
    }
  }

  void awaitNo(String selector, String text) {
    Server.patiently()
        .ignoreException(StaleElementReferenceException.class)
        .until(
            () ->
                driver.findElements(By.cssSelector(selector)).stream()
                    .noneMatch(own -> own.getText().contains(text)));
  }

  void press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  void pressControl(CharSequence key) {
    new Actions(driver).keyDown(Keys.CONTROL).sendKeys(key).keyUp(Keys.CONTROL).perform();
  }

  /** Presses Tab until a control has the focus, which fails if the keyboard cannot reach it. */
  void tabTo(String selector, String text) {
    find(selector, text);
    for (int i = 0; i < MOST_TABS; i++) {
      if (Boolean.TRUE.equals(
          driver.executeScript(
              "return document.activeElement.matches(arguments[0]) && document.activeElement.textContent.includes(arguments[1])",
              selector,
              text))) {
        return;
      }
      press(Keys.TAB);
    }
    throw new NoSuchElementException("Tab does not reach " + selector);
  }

  /** In place of what the field holds. */
  void type(String selector, String text) {
    tabTo(selector, "");
    pressControl("a");
    press(text);
  }

  /** Errors and warnings since the last call, but for the answers of the API that are errors. */
  List<String> console() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .filter(line -> !line.matches(".*/api/v1/\\S* - Failed to load resource.*"))
        .toList();
  }

  /** For people to look at. */
  void photograph(String name) {
    try {
      Files.write(
          Files.createDirectories(External.root().resolve("integration-tests/target/screenshots"))
              .resolve(name + ".png"),
          driver.getScreenshotAs(OutputType.BYTES));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    driver.quit();
  }
}
