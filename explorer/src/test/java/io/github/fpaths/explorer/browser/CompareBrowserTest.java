package io.github.fpaths.explorer.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

class CompareBrowserTest extends BrowserFixture {
  private static final String LINK =
      "compare?first=av:1234,1243&second=inv:021&object=3142&terms=5&match=6";

  private void awaitSides(String object, String image) {
    eventually(() -> assertThat(texts("#sides code.text")).containsExactly(object, image));
  }

  /** In one go, as each further proof draws the rows anew. */
  private void pressKeep(String pairs) {
    String press =
        "const button = document.querySelector(arguments[0]); button?.click(); return button !=="
            + " null;";
    eventually(
        () ->
            assertThat(browser.executeScript(press, "[aria-label$='keeps " + pairs + "']"))
                .isEqualTo(true));
  }

  private void openTheLink() {
    open(LINK);
    awaitSides("3,1,4,2", "0,0,2,2");
  }

  @Test
  void isLinkedFromTheOtherPagesAndStartsWithAnExample() {
    for (String page : List.of("", "classes?class=av:21")) {
      open(page);
      find("nav [href='/compare']").click();
      awaitText("#verdict .badge", "Proved equal");
      awaitText("#position", "8 of 8");
    }
  }

  @Test
  void aLinkFillsEveryPanel() {
    openTheLink();
    awaitPart("#verdict .answer", "By a bijection");
    eventually(
        () -> assertThat(texts("#counts tbody tr:last-child td")).containsExactly("90", "90"));
    assertThat(texts("#counts .differs")).isEmpty();
    awaitPart("#matches .answer", "zeros");
    awaitPart("#finding .answer", "rlmax = zeros");
    assertThat(copy("the theorem and its proof as LaTeX")).contains("equally many members");
    assertThat(copy("the image as Text")).isEqualTo("0,0,2,2");
  }

  @Test
  void theKeysReplayAndTheUrlKeepsTheStep() {
    openTheLink();
    find("#exchange").sendKeys(Keys.ARROW_LEFT, Keys.ARROW_LEFT);
    awaitSides("2,1", "0,0");
    assertThat(texts("#sides .label")).containsExactly("S2(1)", "T1(2)");
    assertThat(texts("#sides .mark")).hasSize(2);
    awaitUrl("step=2");
    browser.navigate().refresh();
    awaitSides("2,1", "0,0");
    find("#step").sendKeys(Keys.HOME);
    awaitSides("empty", "empty");
    find("#path tbody tr:nth-child(4)").click();
    awaitSides("1,3,2", "0,0,2");
  }

  @Test
  void aBijectionThroughASpecificationShowsItsTree() {
    open("compare?first=dyck:uuu&second=motzkin:all&object=uudduudd&match=4");
    awaitPart("#finding .answer", "a tree of a specification");
    awaitText("#note", "The whole tree gives the object and its image.");
    eventually(() -> assertThat(texts("#sides .label")).containsExactly("1,2,5,6", "1,2,3,4"));
    find("#step").sendKeys(Keys.HOME);
    awaitPart("#note", "The marked subtree");
    assertThat(texts("#common .mark")).isNotEmpty();

    openTheLink();
    assertThat(find("#common").isDisplayed()).isFalse();
  }

  @Test
  void exchangingGivesTheInverseAndTheBackButtonReturns() {
    open(LINK + "&keep=rlmax=zeros");
    awaitSides("3,1,4,2", "0,0,2,2");
    find("#exchange").sendKeys(Keys.ENTER);
    awaitSides("0,0,2,2", "3,1,4,2");
    awaitText("#keep", "zeros=rlmax");
    browser.navigate().back();
    awaitSides("3,1,4,2", "0,0,2,2");
    awaitText("#first", "av:1234,1243");
  }

  @Test
  void exchangingTwiceOrBeforeTheReplayKeepsTheObject() {
    openTheLink();
    holdRequests();
    new Actions(browser).doubleClick(find("#exchange")).perform();
    releaseRequests();
    awaitSides("3,1,4,2", "0,0,2,2");
    awaitText("#first", "av:1234,1243");
    awaitUrl("object=3,1,4,2");
    holdRequests();
    replace("#object", "21");
    find("#exchange").click();
    releaseRequests();
    awaitSides("0,0", "2,1");
    awaitTitle("inv:021 and av:1234,1243 · Compare");
  }

  @Test
  void keepIsOfferedOnlyWhereItWorks() {
    openTheLink();
    pressKeep("rlmax=zeros");
    awaitUrl("keep=rlmax");
    awaitStale("#finding", false);
    awaitPart("#finding .answer", "rlmax = zeros");

    open("compare?first=av:1234&second=av:1324&match=5");
    awaitText("#verdict .badge", "Different");
    awaitText("#matches .badge", "False");
    assertThat(texts("#matches button")).isEmpty();
  }

  @Test
  void aClassMatchesItself() {
    open("compare?first=spec(A=x%2BA*A)&second=spec(A=x%2BA*A)&match=5");
    awaitPart("#matches .answer", "each statistic matches itself");
  }

  @Test
  void twoFamiliesHaveThePapersBijectionWithWhatItKeeps() {
    open("compare?first=perm&second=inv021&keep=block=first&object=2413&match=5");
    awaitSides("2,4,1,3", "0,1,1,0");
    awaitPart(
        "#finding .answer",
        "By the paper, it keeps block = first, asc = omit, crit-asc-1 = single.");
    awaitPart("#object-message", "block = 1 ↦ first = 1");
    awaitPart("#matches .answer", "By the paper");
    replace("#keep", "maj=sum", Keys.ENTER);
    awaitPart("#finding .answer", "not proved to keep these, but keeps block = first");
  }

  @Test
  void countsStopAtTheSizeThatWasAskedFor() {
    open("compare?first=inv:3201&second=av:21&terms=14&match=2");
    eventually(() -> assertThat(texts("#counts tbody td")).hasSize(30).doesNotContain(""));
    eventually(() -> assertThat(texts("#counts .status")).containsOnly(""));
  }

  @Test
  void aConditionIsSentToTheClassesPage() {
    open("compare?first=av:all where occ(132)=1");
    awaitPart("#message", "the Classes page takes a condition");
  }

  @Test
  void aWrongInputMakesWhatDependsOnItStale() {
    openTheLink();
    replace("#object", "1234");
    awaitPart("#object-message", "contains 1234");
    assertThat(texts("#witness .mark")).hasSize(4);
    awaitStale("#film", true);
    awaitStale(".panels #witness", false);
    replace("#size", "12", Keys.ENTER);
    awaitText("#position", "12 of 12");
    awaitStale("#film", false);
    awaitUrl("object=" + texts("#object").get(0));

    replace("#keep", "asc", Keys.ENTER);
    awaitPart("#keep-message", "pairs of statistics");
    awaitStale("#finding", true);
    pressKeep("rlmax=zeros");
    awaitUrl("keep=rlmax");
    awaitStale("#finding", false);

    replace("#second", "<b>inv</b>", Keys.ENTER);
    awaitPart("#message", "unknown class '<b>inv</b>'");
    assertThat(find("#second").getDomAttribute("aria-invalid")).isEqualTo("true");
    awaitStale(".panels", true);
  }

  @Test
  void differentClassesShowTheFirstSizeAndHaveNoReplay() {
    openTheLink();
    replace("#second", "av:123");
    awaitPart("#verdict .answer", "first differ at size 3");
    eventually(() -> assertThat(texts("#counts .differs th")).containsExactly("≠ 3", "≠ 4", "≠ 5"));
    awaitText("#finding .answer", "No bijection keeps the size, as the counts differ.");
    assertThat(find("#keep").isEnabled()).isFalse();
    assertThat(find("#replay").isDisplayed()).isFalse();
    assertThat(browser.getCurrentUrl()).doesNotContain("object");
    browser.navigate().back();
    awaitSides("3,1,4,2", "0,0,2,2");
    assertThat(find("#keep").isEnabled()).isTrue();
  }

  @Test
  void anEquationIsTypeset() {
    open("compare?first=av:123&second=asc:021");
    awaitPart("#verdict msup", "A2");
    assertNoFormulaHasAScrollBar();
    assertThat(browser.executeScript("return arguments[0] instanceof MathMLElement", find("msup")))
        .isEqualTo(true);
  }

  @Test
  void anUnknownVerdictCanBeTriedForLongerAndStopped() {
    open("compare?first=av:1342&second=av:2413&time=1&match=3");
    awaitText("#verdict .badge", "Unknown");
    find("#longer").click();
    awaitUrl("time=15");
    awaitPart("#verdict .status", "up to 15 s");
    find("#longer").sendKeys(Keys.ESCAPE);
    awaitText("#verdict .status", "Stopped");
    assertThat(find("#stop").getDomAttribute("aria-disabled")).isEqualTo("true");
    find("#entry .primary").click();
    awaitPart("#verdict .status", "up to 15 s");
    awaitText("#verdict .badge", "Unknown");
  }

  @Test
  void aSymmetryHasOneStepAndTwoFamiliesFollowTheFPath() {
    open("compare?first=av:1324&second=av:4231&object=2413&match=3");
    awaitSides("2,4,1,3", "3,1,4,2");
    assertThat(find("#step").isDisplayed()).isFalse();
    open("compare?first=perm&second=schroder&object=312&step=1");
    awaitSides("1,2", "h");
    awaitPart("#verdict .badge", "after a shift");
    assertThat(texts("#sides .lit")).isNotEmpty();
  }

  @Test
  void fitsAPhone() {
    useScreen(340, "dark");
    open("compare?first=av:1234&second=av:1243&terms=40&match=5");
    awaitText("#position", "8 of 8");
    replace("#size", "30", Keys.ENTER);
    awaitText("#position", "30 of 30");
    awaitPart("#matches .answer", "lrmin");
    find("#proof summary").click();
    assertFitsTheScreen();
    assertNoLabelIsClipped();
  }
}
