package bio.burrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium, with its own traffic turned off. */
final class Browser {
  private Browser() {}

  /** Shows a page to some checks, and then asserts that the page has logged no error. */
  static void check(Path page, Consumer<ChromeDriver> checks) {
    ChromeOptions options = new ChromeOptions().setBinary(Peers.find("chromium"));
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-background-networking",
        "--disable-component-update");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    ChromeDriver browser =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(Peers.find("chromedriver"))
                .build(),
            options);
    try {
      browser.get(page.toUri().toString());
      checks.accept(browser);
      assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    } finally {
      browser.quit();
    }
  }
}
