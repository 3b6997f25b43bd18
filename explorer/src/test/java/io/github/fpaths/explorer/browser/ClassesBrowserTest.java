package io.github.fpaths.explorer.browser;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** The entry of the Classes page and its tools. The report has a test of its own. */
class ClassesBrowserTest extends BrowserFixture {
  @BeforeEach
  void opensALink() {
    open("classes?class=av:321&terms=5&statistic=des&plot=6&heat=6&time=1");
    awaitTerms("1", "1", "2", "5", "14", "42");
    eventually(() -> assertThat(texts(".chart svg")).hasSize(2));
  }

  private void awaitTerms(String... terms) {
    eventually(() -> assertThat(texts("#terms li")).containsExactly(terms));
  }

  @Test
  void aTypedClassFillsEveryOpenToolAndTheBackButtonReturns() {
    replace("#class", "I(010)");
    awaitTerms("1", "1", "2", "5", "15", "53");
    awaitPart("#plot svg", "des at size 6");
    awaitPart("#heat .status", "2,000 samples of inv:010. Exactly uniform.");
    assertThat(copy("the terms as List")).isEqualTo("1,1,2,5,15,53");
    assertThat(save("the terms as b-file", "b-file.txt"))
        .content()
        .startsWith("0 1\n")
        .endsWith("5 53\n");
    assertThat(copy("heat map as TikZ")).contains("\\begin{tikzpicture}");
    find("#plot [value=zeros]").click();
    awaitPart("#plot svg", "zeros at size 6");
    awaitUrl("statistic=zeros");
    browser.navigate().back();
    awaitText("#class", "av:321");
    awaitPart("#plot svg", "des at size 6");
    awaitTerms("1", "1", "2", "5", "14", "42");
  }

  @Test
  void conditionsAndFormulasReachTheToolsAndTheUrl() {
    find("#examples button:last-child").click();
    awaitTerms("0", "0", "0", "1", "5", "21");
    replace("[name=formula]", "asc+des", Keys.ENTER);
    awaitPart("#plot svg", "asc+des at size 6");
    awaitUrl("formula=asc%2Bdes");
    browser.navigate().refresh();
    awaitPart("#plot .status", "asc+des, in av:all where occ(132)=1");
    find("#plot [value=inv]").click();
    awaitPart("#plot svg", "inv at size 6");
    replace("#where", "dess>1", Keys.ENTER);
    awaitPart("#message", "did you mean 'des'");
    assertThat(find("#where").getDomAttribute("aria-invalid")).isEqualTo("true");
  }

  @Test
  void aClassOfPathsFillsTheToolsAndMarksAWitness() {
    replace("#class", "dyck:ud@0");
    awaitTerms("1", "0", "1", "2", "6", "18");
    awaitPart("#plot svg", "peaks at size 6");
    awaitPart("#heat .status", "2,000 samples of dyck:ud@0. Exactly uniform.");
    find("#object summary").click();
    replace("[name=object]", "uuddud", Keys.ENTER);
    awaitPart("#object .status", "it contains ud@0 at steps 5,6");
    replace("#where", "occ(uu@1..)=0", Keys.ENTER);
    awaitTerms("1", "0", "1", "1", "2", "3");
  }

  @Test
  void aClassWithItsConditionFillsBothFields() {
    replace("#class", "av:all where occ(132)=1");
    awaitTerms("0", "0", "0", "1", "5", "21");
    assertThat(texts("#class, #where")).containsExactly("av:all", "occ(132)=1");
    awaitTitle("av:all where occ(132)=1 · Classes");
    open("classes?terms=3&class='av:231' --where 'des=1'");
    awaitTerms("0", "0", "1", "3");
    assertThat(texts("#class, #where")).containsExactly("av:231", "des=1");
  }

  @Test
  void slowTypingMakesOneEntryWithTheClassInItsTitle() {
    awaitTitle("av:321 · Classes");
    long before = historyLength();
    replace("#class", "av:12");
    awaitTitle("av:12 ·");
    find("#class").sendKeys("3");
    awaitTitle("av:123 ·");
    find("#class").sendKeys("4", Keys.ENTER);
    awaitUrl("class=av:1234");
    assertThat(historyLength()).isEqualTo(before + 1);
    find("#class").sendKeys(",321");
    awaitUrl("321");
    assertThat(historyLength()).isEqualTo(before + 2);
    browser.executeScript("history.go(-2)");
    awaitTitle("av:321 ·");
  }

  @Test
  void showsHowAClassWasRead() {
    replace("#class", "av:1-3-2,123", Keys.ENTER);
    awaitPart("#message .note", "write av:1-3-2,[123]");
    replace("#class", "av:1342,243", Keys.ENTER);
    awaitText("#heading h2 code", "av:132");
    assertThat(String.join(" ", texts("#message .note"))).contains("243", "1342");
  }

  @Test
  void aGuessSaysWhichClassesItSearched() {
    open("classes?class=cay:112&time=1");
    awaitText("#heading h2 code", "cay:112");
    find("#conjectures summary").click();
    awaitPart("#conjectures .report", "None of the classes that were searched");
    awaitPart("#conjectures .report", "Searched: the seven families; permutations that avoid");
  }

  @Test
  void aChartHasItsNumbers() {
    awaitPart("#plot .status", "the mean is 35/22 ≈ 1.59091.");
    find("#plot details summary").click();
    assertThat(find("#plot pre").getText().lines())
        .containsExactly("size,des,count", "6,0,1", "6,1,57", "6,2,69", "6,3,5");
  }

  @Test
  void aMeshIsShadedInItsPatternAndInAWitness() {
    replace("#class", "av:12{00,22}", Keys.ENTER);
    eventually(() -> assertThat(texts("#patterns .mesh")).hasSize(2));
    find("#object summary").click();
    replace("[name=object]", "2413", Keys.ENTER);
    awaitPart("#object .status", "at positions 1,2");
    assertThat(texts("#object .mesh")).hasSize(2);
    replace("[name=object]", "2x", Keys.ENTER);
    awaitPart("#object .status.error", "column 2");
    awaitStale("#object .picture", true);
    find("#object button").click();
    awaitPart("#object .status", "a sample of av:12{00,22}");
    awaitStale("#object .picture", false);
  }

  @Test
  void termsStreamInUntilStopped() {
    open("classes?class=av:1324&terms=1000&time=1");
    eventually(() -> assertThat(texts("#terms li")).contains("591950"));
    awaitPart("#terms .status", "Working: at size");
    find("#stop").click();
    awaitText("#terms .status", "Stopped");
    assertThat(texts("#terms li")).contains("591950");
    eventually(() -> assertThat(find("#stop").getDomAttribute("aria-disabled")).isEqualTo("true"));
    replace("#class", Keys.END, Keys.ENTER);
    awaitPart("#terms .status", "Working: at size");
    find("#class").sendKeys(Keys.ESCAPE);
    awaitText("#terms .status", "Stopped");
  }

  @Test
  void errorsKeepTheLastGoodClass() {
    replace("#class", "<b>av</b>", Keys.ENTER);
    awaitPart("#message", "unknown class '<b>av</b>'");
    assertThat(texts("#terms li")).hasSize(6);
    assertThat(texts(".chart svg")).hasSize(2);
    awaitStale("#study", true);
    replace("#class", "av:123", Keys.ENTER);
    awaitStale("#study", false);
    awaitPart("#heat .status", "samples of av:123");
    replace("[name=heat]", "0", Keys.ENTER);
    awaitPart("#heat .status", "from 1 to 1,000");
    awaitStale("#heat .picture", true);
    awaitStale("#plot .picture", false);
  }

  @Test
  void aSlowAnswerOverwritesNothingNewer() {
    holdNextAnswer();
    replace("#class", "av:21", Keys.ENTER);
    awaitHeldAnswer();
    replace("#class", "inv:010", Keys.ENTER);
    awaitText("#heading h2 code", "inv:010");
    browser.executeScript("release()");
    awaitTerms("1", "1", "2", "5", "15", "53");
    awaitText("#heading h2 code", "inv:010");
  }

  @Test
  void fitsAPhone() {
    useScreen(340, "dark");
    replace("[name=terms]", "100", Keys.ENTER);
    awaitPart("#terms .status", "up to size 100");
    assertFitsTheScreen();
    assertNoLabelIsClipped();
  }

  @Test
  void showsTheEquationAndLinksToTwins() {
    find("#conjectures summary").click();
    awaitPart("#conjectures .foot .status", "evidence, not proof");
    assertThat(texts("#conjectures .display")).contains("xA2−A+1=0");
    assertThat(copy("the equations as LaTeX")).contains("A^{2}");
    find("#conjectures a[href*='132']").click();
    awaitText("#class", "av:132");
  }
}
