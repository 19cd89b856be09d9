package dev.dragoman.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** The page shows what is so, and keeps what the visitor did. */
class PageTruthIT extends PageInBrowser {
  @Test
  void theExamplesOfATranslationAreFoundInAnyInflection() throws IOException {
    Cli.succeed(
        "index",
        "--url",
        solr.coreUrl(),
        "--pair",
        "en-de",
        Files.writeString(HOME.resolve("cells.tsv"), "Select the cell.\tWählen Sie die Zelle.\n"));
    open("?q=cells&asker=en&word=cells&to=de&as=Zellen");
    assertThat(status()).startsWith("How this site translates");
    assertThat(browser.all("td mark"))
        .extracting(WebElement::getText)
        .containsExactly("cell", "Zelle");
    open("?q=volcano&asker=en&word=volcano&to=ja&as=火山");
    assertThat(status()).contains("Japanese pack has still to learn");
  }

  @ParameterizedTest
  @CsvSource({"ja, 日本の火, 日本の火山", "zh, 中国的熊, 中国的熊猫", "ja, パスワ, パスワード", "ja, 日本のパン, 日本のパンダ"})
  void aWordWithoutSpacesIsCompletedAfterWhatStoodBefore(String from, String typed, String whole) {
    open("?from=" + from);
    browser.find("#q").sendKeys(typed);
    assertThat(browser.find("#completions option[value='" + whole + "']")).isNotNull();
  }

  @Test
  void anArabicTitleKeepsItsDirectionInAHeading() {
    for (String view : List.of("?from=en&like=pdf", "?from=en&pair=pdf")) {
      open(view);
      assertThat(browser.find("#status bdi").getCssValue("direction")).isEqualTo("rtl");
    }
  }

  @Test
  void twoDropsOnASlowServerBothHold() {
    open("?q=gothic+cathedral&from=en");
    browser.click(".searched summary");
    browser.driver.executeScript(
        "const quick = fetch; fetch = (...request) => new Promise(go => setTimeout(go,"
            + " 500)).then(() => quick(...request));");
    browser.driver.executeScript(
        "for (const each of arguments) each.click()",
        browser.find("[aria-label='Drop Kathedrale']"),
        browser.find("[aria-label='Drop Dom']"));
    browser.find("#view[aria-busy=false] .drop");
    assertThat(browser.all(".drop bdi"))
        .extracting(WebElement::getText)
        .containsExactly("Kathedrale", "Dom");
  }

  @Test
  void aGlossKeepsItsNegation() {
    open("?from=en&doc=locked");
    assertThat(browser.find("td .gloss").getText()).containsPattern("(?i)not .*can");
  }

  @Test
  void onlyWholeWordsAreCorrectedAndTheOperatorsAdviceIsNotShown() {
    open("?from=en&q=cathedra+cathedral");
    assertThat(browser.find(".meant a").getText()).isEqualTo("cathedral cathedral");
    open("?from=en&q=Numbat");
    assertThat(hits()).containsExactly("finnish");
    assertThat(browser.find("main").getText()).doesNotContain("pack");
  }

  @Test
  void aReloadKeepsThePlace() {
    browser.emulate(1060, 300, "light");
    open("?q=Xylofon&from=de");
    browser.driver.executeScript("scrollTo(0, 400)");
    browser.driver.navigate().refresh();
    browser.settle();
    assertThat(browser.driver.executeScript("return scrollY")).isEqualTo(400L);
  }

  @Test
  void afterADropByKeyboardTheFocusIsOnTheScreen() {
    browser.emulate(360, 300, "light");
    open("?q=cathedral+OR+tea+OR+bread+OR+water&from=en");
    browser.click(".searched summary");
    browser.find("[aria-label='Drop Kathedrale']").sendKeys(Keys.ENTER);
    browser.find("#view[aria-busy=false] .drop");
    assertThat(browser.driver.switchTo().activeElement().getDomAttribute("aria-label"))
        .isEqualTo("Restore Kathedrale");
    assertThat(
            browser.driver.executeScript(
                "const box = document.activeElement.getBoundingClientRect(); return box.top > -1 &&"
                    + " box.bottom < innerHeight + 1"))
        .isEqualTo(true);
  }

  @Test
  void theCountsByLanguageAddUpOrItSaysWhy() {
    open("?q=Xylofon&from=de");
    assertThat(browser.find("nav").getText()).endsWith("German (12)");
    open("?q=okapi&from=en");
    assertThat(status()).isEqualTo("1 document");
    assertThat(browser.find("nav small").getText()).contains("several languages");
  }

  @Test
  void theLineUnderTheBoxLeavesOutAWordThatIsSearchedAsTyped() {
    open("?q=Solr+OR+cathedral&from=en");
    assertThat(browser.find(".searched summary").getText())
        .startsWith("cathedral → ")
        .doesNotContainIgnoringCase("Solr");
  }
}
