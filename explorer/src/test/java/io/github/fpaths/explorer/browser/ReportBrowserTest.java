package io.github.fpaths.explorer.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;

/** The report on the Classes page. */
class ReportBrowserTest extends BrowserFixture {
  private void awaitTheEnd() {
    eventually(() -> assertThat(texts("#outcome").get(0)).isNotEmpty());
  }

  @Test
  void growsIntoTheWholeReportAndSavesIt() {
    open("classes?class=av:231&time=25");
    eventually(() -> assertThat(texts("#equation .proved .display")).contains("xA2−A+1=0."));
    assertThat(browser.executeScript("return arguments[0] instanceof MathMLElement", find("msup")))
        .isEqualTo(true);
    awaitTheEnd();
    assertNoFormulaHasAScrollBar();
    assertThat(texts("#counts .part li")).startsWith("1", "1", "2", "5", "14", "42", "132");
    assertThat(find("#counts .part a").getDomAttribute("href"))
        .startsWith("https://oeis.org/search")
        .contains("5,14,42,132");
    assertThat(texts("#specification .proved .display")).contains("A=1+xA2.");
    assertThat(texts("#rule svg text")).contains("S0(1)", "S0(2)", "S0(3)");
    assertThat(texts("#statistics .part pre"))
        .isNotEmpty()
        .hasSameSizeAs(texts("#statistics .part svg"));
    awaitPart("#members .part .exact", "4321");
    assertThat(save("the report as LaTeX", "av-231.tex"))
        .content()
        .contains("{amsart}", "av:231")
        .endsWith("\\end{document}\n");
    assertThat(save("the report as HTML", "av-231.html"))
        .content()
        .contains("<math", "id=\"equinumerous\"");

    find("#contents [href='#equinumerous']").click();
    find("[aria-label='Compare with av:132']").click();
    awaitText("#verdict .badge", "Proved equal");
    assertThat(texts("#first, #second")).containsExactly("av:231", "av:132");
  }

  @Test
  void aLongerTryKeepsTheReportUntilItHasANewOne() {
    open("classes?class=av:1324&time=1");
    awaitPart("#outcome", "In 1 s, the time ran out for");
    assertThat(texts("#equation .proved")).isEmpty();
    find("#longer").click();
    eventually(() -> assertThat(browser.getCurrentUrl()).endsWith("class=av:1324"));
    awaitPart("#heading .status", "replace this one within 30 s");
    find("#stop").click();
    awaitText("#heading .status", "Stopped");
    awaitPart("#equinumerous .proved", "av:4231");
    assertThat(find("#longer").isDisplayed()).isTrue();
    find("#entry .primary").click();
    awaitPart("#heading .status", "replace this one within 30 s");
    awaitPart("#equinumerous .proved", "av:4231");
  }

  /** The very same report, though one that is cut short by its time differs from run to run. */
  @Test
  void aReportOutlastsAKeystrokeAndALink() {
    open("classes?class=av:1324&time=2");
    awaitTheEnd();
    List<String> report = texts(".part, #outcome");
    find("#class").sendKeys(Keys.END, Keys.BACK_SPACE);
    awaitText("#heading h2 code", "av:132");
    find("#class").sendKeys("4");
    awaitText("#heading h2 code", "av:1324");
    eventually(() -> assertThat(texts(".part, #outcome")).isEqualTo(report));

    awaitUrl("class=av:1324&time=2");
    find("nav [href='/']").click();
    awaitText("#family", "perm");
    browser.navigate().back();
    eventually(() -> assertThat(texts(".part, #outcome")).isEqualTo(report));
    // A new try with less time would say so.
    open("classes?class=av:1324&time=1");
    awaitPart("#outcome", "In 2 s");
  }

  @Test
  void aFieldInUseStaysOnTheScreenWhileTheReportArrives() {
    open("classes?class=av:21&object=1&time=1");
    awaitText("#heading h2 code", "av:21");
    browser.executeScript(
        """
        const real = window.fetch;
        const gate = new Promise((resolve) => { window.openGate = resolve; });
        window.fetch = (url, options) =>
          url.includes("/report") ? gate.then(() => real(url, options)) : real(url, options);
        """);
    replace("#class", "av:231", Keys.ENTER);
    awaitText("#equation .part", "Still to come.");
    replace("[name=object]", "312");
    awaitText("#object .status", "3,1,2 is in av:231");
    String top = "return document.querySelector('[name=object]').getBoundingClientRect().top";
    double before = ((Number) browser.executeScript(top)).doubleValue();
    releaseRequests();
    awaitTheEnd();
    assertThat(find("#equation").getSize().height).isGreaterThan(400);
    eventually(
        () ->
            assertThat(((Number) browser.executeScript(top)).doubleValue())
                .isCloseTo(before, within(5.0)));
  }

  @Test
  void aStoppedReportSaysWhatIsMissingAndCanStartAgain() {
    open("classes?class=av:1324&time=600");
    awaitPart("#definition .part", "avoid 1324");
    awaitText("#equinumerous .part", "Still to come.");
    find("#class").sendKeys(Keys.ESCAPE);
    awaitText("#equinumerous .part", "The work ended before this section.");
    assertThat(save("the report as LaTeX", "av-1324.tex")).content().endsWith("\\end{document}\n");
    find("#class").sendKeys(Keys.ENTER);
    awaitPart("#heading .status", "up to 600 s");
  }

  @Test
  void conditionsPutTheReportAway() {
    open("classes?class=av:231&time=1");
    awaitTheEnd();
    replace("#where", "des=1", Keys.ENTER);
    eventually(() -> assertThat(texts("#terms li")).startsWith("0", "0", "1", "3", "6", "10"));
    assertThat(texts(".part .statement")).isEmpty();
    assertThat(find("#heading .exports").isDisplayed()).isFalse();
    browser.navigate().back();
    awaitPart("#definition .part", "avoid 231");
    assertThat(find("#terms").getDomAttribute("open")).isNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {"inv:0021,1012", "inv:000", "fpath"})
  void fitsBothWidthsWithEveryFoldOpen(String name) {
    open("classes?time=5&class=" + name);
    awaitTheEnd();
    browser.executeScript("document.querySelectorAll('.part details').forEach(d => d.open = true)");
    for (int width : new int[] {1400, 340}) {
      useScreen(width, "dark");
      assertFitsTheScreen();
      assertNoLabelIsClipped();
    }
  }
}
