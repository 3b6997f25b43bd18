package io.github.fpaths.explorer.browser;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** On each page, nothing stale is shown, copied or saved as if it were fresh. */
class FreshnessBrowserTest extends BrowserFixture {
  private static final String PAIR =
      "compare?first=av:1234,1243&second=inv:021&object=3142&match=4";

  /** In one go, so that no answer can come between the keystroke and the click. */
  private void assertRefusedAfterTyping(String field, String text, String button) {
    Object notice =
        browser.executeScript(
            """
            const field = document.querySelector(arguments[0]);
            field.value = arguments[1];
            field.dispatchEvent(new InputEvent("input", { bubbles: true }));
            document.querySelector(`[aria-label="${arguments[2]}"]`).click();
            return document.querySelector("#notice").textContent;
            """,
            field,
            text,
            button);
    assertThat(notice).asString().matches("Not (copied|saved): .*earlier input");
  }

  private void awaitDimmed(String selector, boolean dimmed) {
    eventually(
        () ->
            assertThat(
                    browser.executeScript(
                        """
                        let part = document.querySelector(arguments[0]);
                        while (part && getComputedStyle(part).opacity === "1") part = part.parentElement;
                        return part !== null;
                        """,
                        selector))
                .isEqualTo(dimmed));
  }

  private void awaitHeatMap(int size) {
    awaitPart("#heat .status", "At size " + size);
  }

  @Test
  void aHeatMapIsSavedOnlyAtTheSizeThatItsFieldHolds() {
    open("classes?class=av:231&heat=16&time=1");
    awaitHeatMap(16);
    assertRefusedAfterTyping("[name=heat]", "59", "Save heat map as SVG");
    awaitHeatMap(59);
    holdRequests();
    replace("[name=heat]", "60");
    for (String purpose :
        new String[] {"Save heat map as SVG", "Save heat map as CSV", "Copy heat map as TikZ"}) {
      find("[aria-label='" + purpose + "']").click();
      awaitPart("#notice", "earlier input");
    }
    awaitStale("#heat .picture", true);
    releaseRequests();
    awaitHeatMap(60);
    assertThat(save("heat map as SVG", "heat-map.svg")).content().contains(">60<");
    assertThat(save("heat map as CSV", "heat-map.csv"))
        .content()
        .startsWith("x_from,x_to,y_from,y_to,hits\n");
    assertThat(texts("#heat .exports button")).containsExactly("Copy TikZ", "Save SVG", "Save CSV");
  }

  @Test
  void typingOverACheckedObjectTakesBackItsVerdict() {
    open("classes?class=av:231&object=132&time=1");
    awaitText("#object .status", "1,3,2 is in av:231");
    holdRequests();
    replace("[name=object]", "231");
    assertThat(texts("#object .status").get(0)).doesNotContain("is in");
    awaitStale("#object .picture", true);
    releaseRequests();
    awaitPart("#object .status", "Not in av:231");
    awaitStale("#object .picture", false);
  }

  @Test
  void aReportIsNotSavedUnderAnotherClassOrAnError() {
    open("classes?class=av:231&terms=3&time=1");
    awaitPart("#terms .status", "up to size 3");
    assertRefusedAfterTyping("#class", "av:2x1", "Save the report as LaTeX");
    eventually(() -> assertThat(texts("#message.error")).hasSize(1));
    find("[aria-label='Copy the terms as List']").click();
    awaitPart("#notice", "Not copied");
    awaitUrl("class=av:2x1");
    browser.navigate().refresh();
    eventually(() -> assertThat(texts("#message.error")).hasSize(1));
    awaitText("#class", "av:2x1");
  }

  @Test
  void aPictureOfAnotherObjectIsNotCopied() {
    open("?family=perm&object=312");
    awaitText("[data-family=perm] .text", "3,1,2");
    assertRefusedAfterTyping("#object", "21", "Copy tree as Text");
    awaitText("[data-family=perm] .text", "2,1");
    assertThat(copy("perm as Text")).isEqualTo("2,1");
  }

  @Test
  void escapeJustAfterTypingLeavesTheOldVerdictDimmed() {
    open(PAIR);
    awaitText("#verdict .badge", "Proved equal");
    holdRequests();
    replace("#second", "av:123", Keys.ESCAPE);
    awaitPart("#message", "out of date");
    releaseRequests();
    awaitDimmed("#verdict .badge", true);
    find("[aria-label='Copy the theorem and its proof as LaTeX']").click();
    awaitPart("#notice", "Not copied");
    find("#second").sendKeys(Keys.ENTER);
    awaitText("#verdict .badge", "Different");
    awaitDimmed("#verdict .badge", false);
  }

  @Test
  void eachFieldOfAComparisonDimsWhatDependsOnIt() {
    open(PAIR);
    awaitPart("#object-message", "Its image is 0,0,2,2");
    assertRefusedAfterTyping("#object", "21", "Copy the image as Text");
    awaitPart("#object-message", "Its image is 0,0,");
    awaitStale("#film", false);

    replace("#keep", "asc=");
    awaitDimmed("#finding .answer", true);
    replace("#keep", "any", Keys.ENTER);
    awaitDimmed("#finding .answer", false);
    awaitPart("#finding .answer", "rlmax = zeros");

    awaitPart("#matches .answer", "up to size 4");
    replace("#match", Keys.BACK_SPACE);
    awaitDimmed("#matches .answer", true);
    find("#match").sendKeys("5");
    awaitPart("#matches .answer", "up to size 5");
    awaitDimmed("#matches .answer", false);
  }
}
