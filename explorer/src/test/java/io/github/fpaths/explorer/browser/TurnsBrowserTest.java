package io.github.fpaths.explorer.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.WindowType;

/** Long tasks in several tabs. */
class TurnsBrowserTest extends BrowserFixture {
  /** A report that does not end within a test. */
  private static final String BUSY = "classes?class=av:1324&time=600";

  private String openTab(String target) {
    browser.switchTo().newWindow(WindowType.TAB);
    open(target);
    return browser.getWindowHandle();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aTaskWaitsItsTurnUntilAnotherIsStoppedOrItsPageClosed(boolean close) {
    String home = browser.getWindowHandle();
    List<String> busy = new ArrayList<>();
    try {
      for (int i = 0; i < 5; i++) {
        busy.add(openTab(BUSY));
        awaitPart("#definition .part", "avoid 1324");
      }
      browser.switchTo().window(home);
      // Its panels share one turn beside four reports, so they must have little to do.
      open("compare?first=av:12&second=av:21&object=321&match=1");
      awaitPart("#verdict .status", "Waiting its turn");
      awaitPart("#message", "permutations avoiding");
      assertThat(texts(".status.error, #verdict .badge")).isEmpty();

      browser.switchTo().window(busy.get(0));
      if (close) {
        browser.close();
        busy.remove(0);
      } else {
        find("#stop").click();
      }
      browser.switchTo().window(home);
      awaitText("#verdict .badge", "Proved equal");
      awaitPart("#object-message", "Its image is 1,2,3");
    } finally {
      busy.forEach(tab -> browser.switchTo().window(tab).close());
      browser.switchTo().window(home);
    }
  }

  @Test
  void stopEndsAllTheWorkUnderACondition() {
    open("classes?class=av:all&where=asc>=20");
    eventually(() -> assertThat(texts("#terms li")).isNotEmpty());
    find("#stop").click();
    assertThat(texts(".status.working")).isEmpty();
    eventually(
        () ->
            assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().equals("explorer job")));
  }
}
