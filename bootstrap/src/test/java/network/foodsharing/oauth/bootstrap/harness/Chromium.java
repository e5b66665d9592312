package network.foodsharing.oauth.bootstrap.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.support.ui.WebDriverWait;

/**
 * A real, headless Chromium with an empty profile. Without one on the PATH, the test is skipped.
 */
public final class Chromium implements AutoCloseable {
  /**
   * Held here so that its level is not collected. Selenium warns about a protocol that we do not
   * use.
   */
  private static final java.util.logging.Logger SELENIUM =
      java.util.logging.Logger.getLogger("org.openqa.selenium");

  public final ChromeDriver driver;

  private Chromium(boolean scripts) {
    SELENIUM.setLevel(java.util.logging.Level.SEVERE);
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(find("chromium", "chromium-browser", "google-chrome"))
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setExperimentalOption(
        "prefs",
        Map.of(
            "intl.accept_languages",
            "de",
            "profile.managed_default_content_settings.javascript",
            scripts ? 1 : 2));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(find("chromedriver")).build(),
            options);
  }

  public static Chromium withScripts() {
    return new Chromium(true);
  }

  public static Chromium withoutScripts() {
    return new Chromium(false);
  }

  public WebElement element(String selector) {
    return new WebDriverWait(driver, Duration.ofSeconds(30), Duration.ofMillis(50))
        .until(page -> page.findElement(By.cssSelector(selector)));
  }

  public void type(String selector, String text) {
    element(selector).clear();
    element(selector).sendKeys(text);
  }

  /** Clicks, and waits until the page has been left. */
  public void go(String selector) {
    go(element(selector));
  }

  public void go(WebElement target) {
    WebElement page = element("html");
    target.click();
    Unchecked.await("the next page", () -> !element("html").equals(page));
  }

  public void logIn(String email) {
    type("#email", email);
    type("#password", TestMember.PASSWORD);
    go("main button");
  }

  public void awaitText(String selector, String words) {
    Unchecked.await(
        words + " in " + selector,
        () -> {
          try {
            return element(selector).getText().contains(words);
          } catch (WebDriverException pageChanged) {
            return false;
          }
        });
  }

  @Override
  public void close() {
    driver.quit();
  }

  private static File find(String... names) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
        .flatMap(folder -> Arrays.stream(names).map(name -> new File(folder, name)))
        .filter(File::canExecute)
        .findFirst()
        .orElseGet(
            () -> {
              String message = "Browser test SKIPPED: " + names[0] + " is not on the PATH";
              assertThat(System.getenv("REQUIRE_BROWSER")).as(message).isNull();
              System.err.println(message);
              return abort(message);
            });
  }
}
