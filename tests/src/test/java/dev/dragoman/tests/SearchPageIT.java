package dev.dragoman.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.support.ui.Select;

/** Uses the search page in Chromium, against a Solr of its own. */
class SearchPageIT extends PageInBrowser {
  @Test
  void aGlossThatRepeatsItsTextIsLeftOut() {
    open("?q=quokka&from=en");
    assertThat(hits()).containsExactly("untranslated");
    assertThat(browser.all(".hit .gloss")).isEmpty();
  }

  @Test
  void aTypedQueryShowsHitsTranslationsAndWhatEachMarkAnswers() throws IOException {
    open("");
    assertThat(status()).startsWith("Type a few words");
    browser.find("#q").sendKeys("who built the cathedral", Keys.ENTER);
    browser.settle();
    assertThat(hits()).contains("en-dom", "de-dom");
    assertThat(browser.find("#from option").getText()).isEqualTo("Detected: English");
    assertThat(browser.find(".searched").getText()).contains("cathedral → ").doesNotContain("pin");
    assertThat(browser.find("[data-id=de-dom]").getText()).contains("Rough gloss", "cathedral");
    assertThat(browser.find(".digest").getText()).contains("Rough gloss");
    browser.find(".searched summary").sendKeys(Keys.ENTER);
    assertThat(browser.find(".panel").getText()).containsPattern("Kathedrale [01]\\.\\d\\d");
    assertThat(browser.violations()).isEmpty();
    browser.click(".searched summary");
    WebElement mark = browser.find("[data-id=de-dom] p mark[data-answers]");
    new Actions(browser.driver).moveToElement(mark).perform();
    assertThat(tip(mark)).isEqualTo("\"Kathedrale ← cathedral\"");
    browser.photograph("page");
    WebElement answers = browser.find("[data-id=de-dom] .answers");
    assertThat(answers.isDisplayed()).isFalse();
    browser.find("[data-id=de-dom] h2 a").sendKeys(Keys.TAB);
    assertThat(answers.getText()).contains("bauen ← built");
  }

  private static Object tip(WebElement mark) {
    return browser.driver.executeScript(
        "return getComputedStyle(arguments[0], '::after').content", mark);
  }

  @Test
  void choicesChangeTheHitsAndLiveInTheUrl() {
    open("?q=volcano+Qqxj&from=en");
    assertThat(browser.find(".left-out").getText()).endsWith("Left out: Qqxj");
    assertThat(hits()).containsExactly("ja-fuji");
    browser.click(".searched summary");
    assertThat(browser.all(".panel section:has(.untranslated) h2"))
        .extracting(WebElement::getText)
        .containsExactly("Qqxj");
    browser.find("[aria-label='Drop 火山']").sendKeys(Keys.ENTER);
    browser.settle();
    assertThat(status()).startsWith("Nothing found");
    browser.open(browser.driver.getCurrentUrl());
    assertThat(hits()).isEmpty();
    browser.click("[aria-label='Restore 火山']");
    assertThat(hits()).containsExactly("ja-fuji");

    open("?q=cathedral&from=en");
    browser.click(".searched summary");
    browser.click("[aria-label='Pin Kathedrale']");
    assertThat(browser.all("[data-id=de-dom] mark"))
        .extracting(WebElement::getText)
        .containsExactly("Kathedrale");
    browser.driver.navigate().back();
    assertThat(browser.find("[data-id=de-dom] h2 mark").getText()).isEqualTo("Dom");
  }

  @Test
  void theBrowsersLanguagesDecideAWordThatTwoLanguagesHave() {
    try {
      for (Map.Entry<String, String> first :
          Map.of("ja-JP,en", "Japanese or Chinese", "zh-CN,ja", "Chinese or Japanese").entrySet()) {
        browser.prefer(first.getKey());
        open("?q=茶");
        assertThat(browser.find("#from option").getText())
            .isEqualTo("Detected: " + first.getValue());
      }
    } finally {
      browser.prefer("en-US,en");
    }
  }

  @Test
  void theLanguageCanBeChangedFilteredAndPaged() {
    open("?q=Kathedrale");
    assertThat(browser.find("#from option").getText()).isEqualTo("Detected: German");
    new Select(browser.find("#from")).selectByValue("en");
    browser.settle();
    assertThat(browser.driver.getCurrentUrl()).endsWith("from=en");
    open("?q=tea&from=en");
    browser.click("nav a[href*='lang=de']");
    assertThat(hits()).containsExactly("de-tee");
    assertThat(browser.find("nav").getText()).contains("Chinese (1)");
    for (String handler : List.of("/search", "/search/")) {
      browser.open(solr.coreUrl() + handler + "?q=Xylofon&from=de");
      assertThat(hits()).hasSize(10);
      browser.click(".paging a");
      assertThat(hits()).hasSize(2);
    }
  }

  @Test
  void aHitLeadsToSimilarDocumentsAndToItsTranslation() throws IOException {
    open("?q=cathedral&from=en");
    browser.click("[data-id=en-dom] a[href*='like=']");
    assertThat(hits()).startsWith("de-dom").doesNotContain("en-dom");
    assertThat(status()).endsWith("like “Cologne Cathedral”");
    assertThat(browser.find("[data-id=de-dom] .snippet + .gloss").getText())
        .startsWith("Rough gloss");
    browser.click("[data-id=de-dom] a[href*='pair=']");
    assertThat(browser.all("tbody tr:last-child td"))
        .extracting(WebElement::getText)
        .startsWith("Vollendet wurde sie erst 1880.", "It was completed only in 1880.");
    assertThat(browser.find("thead").getText())
        .contains("Cologne Cathedral", "Rough gloss")
        .doesNotContain("en-dom");
    assertThat(browser.violations()).isEmpty();
    browser.photograph("page-aligned");
  }

  @Test
  void aTypingErrorIsOfferedMendedAndATranslationLeadsToItsUses() throws IOException {
    Cli.succeed(
        "index",
        "--url",
        solr.coreUrl(),
        "--pair",
        "en-de",
        Files.writeString(
            HOME.resolve("memory.tsv"), "The museum is closed.\tDas Museum ist geschlossen.\n"));
    open("?q=musuem&from=en");
    browser.click(".meant a");
    browser.click(".searched summary");
    browser.click(".chip a[href*='to=de']");
    assertThat(browser.all("td mark"))
        .extracting(WebElement::getText)
        .containsExactly("museum", "Museum");
    assertThat(browser.find("#from").getDomProperty("value")).isEqualTo("en");
    open("?q=museum&asker=en&word=museum&to=de&as=Galerie");
    assertThat(status()).contains("no example", "Galerie");
    assertThat(browser.find("table").isDisplayed()).isFalse();
    assertThat(browser.find("#from").getDomProperty("value")).isEmpty();
    assertThat(browser.violations()).isEmpty();
    open("?q=museum&asker=en&word=museum&to=de&as=Mu");
    assertThat(status()).contains("no example", "Mu");
  }

  @Test
  void markupStaysTextAndErrorsSayWhy() {
    open("?from=en&q=salt+OR+%3Cimg+src%3Dx%3E");
    assertThat(browser.find("main").getText())
        .contains("<img src=x onerror=alert(1)>", "<b>Salz</b> & <script>");
    assertThat(browser.all("main :is(img, b, i, script, a[href^=javascript])")).isEmpty();
    open("?pair=absent");
    assertThat(browser.find("#status.failed").getText()).contains("absent");
  }

  @Test
  void itFitsADarkPhoneAndTurnsForArabic() throws IOException {
    browser.emulate(360, 740, "dark");
    open("?from=en&q=Solr+OR+bread");
    for (WebElement mark : browser.all("mark")) {
      new Actions(browser.driver).moveToElement(mark).perform();
    }
    assertThat(browser.driver.executeScript("return document.documentElement.scrollWidth"))
        .isEqualTo(360L);
    assertThat(browser.find("body").getCssValue("background-color")).contains("20, 24, 28");
    assertThat(browser.find("[data-id=ar] .snippet").getCssValue("direction")).isEqualTo("rtl");
    assertThat(browser.violations()).isEmpty();
    browser.photograph("page-phone");
    open("?from=en&q=Zebu");
    assertThat(browser.all("[data-id=pdf] :is(h2, .snippet)"))
        .extracting(each -> each.getCssValue("direction"))
        .containsExactly("rtl", "rtl");
  }

  /** A real pack has both "pas" and "word", and so does this one. */
  @Test
  void aTypingErrorThatCanBeCutIntoWordsIsCorrected() {
    open("?from=en&q=pasword");
    assertThat(browser.find("main").getText()).contains("Did you mean password?");
    assertThat(browser.all("[data-id=de-kennwort]")).hasSize(1);
  }

  @Test
  void theResultsAreAsTheyWereAfterADetour() {
    browser.emulate(1060, 300, "light");
    open("?q=Xylofon&from=de&lang=de&page=2&drop=a%3Aen%3Ab");
    for (Runnable back :
        List.<Runnable>of(() -> browser.click(".back"), () -> browser.driver.navigate().back())) {
      WebElement link = browser.find(".hit:last-child a[href*='like=']");
      browser.driver.executeScript("arguments[0].scrollIntoView()", link);
      Object top = browser.driver.executeScript("return scrollY");
      link.click();
      browser.find("#view[aria-busy=false] .back");
      back.run();
      browser.find("#view[aria-busy=false] .paging");
      assertThat(browser.driver.getCurrentUrl()).contains("lang=de", "page=2", "drop=a");
      assertThat(browser.driver.executeScript("return scrollY")).isEqualTo(top).isNotEqualTo(0L);
      assertThat(browser.driver.switchTo().activeElement().getText()).isEqualTo("More like this");
    }
  }

  @Test
  void aHitOpensItsAddressOrItsTextBesideTheGloss() throws IOException {
    open("?q=Tapir&from=de");
    assertThat(browser.find(".hit h2 a").getDomAttribute("href"))
        .isEqualTo("https://example.org/tapir");
    assertThat(browser.all(".snippet mark"))
        .extracting(WebElement::getText)
        .containsExactly("Tapir");
    open("?q=cathedral&from=en");
    assertThat(browser.find("[data-id=de-dom] h2 + .gloss").getText()).startsWith("Rough gloss");
    assertThat(browser.find(".digest a").getDomAttribute("href")).contains("doc=");
    browser.click("[data-id=de-dom] h2 a");
    assertThat(browser.find("tbody").getText())
        .contains("Vollendet wurde sie erst 1880.", "Rough gloss", "cathedral");
    assertThat(browser.violations()).isEmpty();
  }

  @Test
  void aLongTitleIsWholeAndAPagePastTheEndIsTheLast() {
    open("?q=Wombat&from=de");
    assertThat(browser.find(".hit h2").getText()).isEqualTo(LONG_TITLE);
    assertThat(browser.find(".hit h2 mark").getText()).isEqualTo("Wombat");
    open("?q=Xylofon&from=de&page=99");
    assertThat(browser.find(".paging").getText()).contains("Page 2 of 2");
    assertThat(hits()).hasSize(2);
  }

  @Test
  void aPageIsShownOnceInTheAskersLanguage() {
    open("?q=okapi&from=en");
    assertThat(hits()).containsExactly("okapi-en");
    assertThat(browser.find(".versions").getText()).contains("German", "Japanese");
    assertThat(browser.find("nav").getText()).contains("German (1)");
    open("?q=das+Okapi&from=de");
    assertThat(hits()).containsExactly("okapi-de");
  }

  @Test
  void theKeyboardKeepsItsPlaceAndSearchesOnlyWhenAsked() {
    open("?q=gothic+cathedral");
    browser.click(".searched summary");
    browser.find("[aria-label='Pin Kathedrale']").sendKeys(Keys.ENTER);
    browser.settle();
    assertThat(browser.driver.switchTo().activeElement().getDomAttribute("aria-label"))
        .isEqualTo("Unpin Kathedrale");
    assertThat(browser.all("[data-id=de-dom] :is(a, button, [tabindex])")).hasSize(3);
    browser.find("#from").sendKeys(Keys.ARROW_DOWN, Keys.ARROW_DOWN);
    assertThat(browser.driver.getCurrentUrl()).doesNotContain("from=");
    browser.find("#from").sendKeys(Keys.ENTER);
    assertThat(browser.driver.getCurrentUrl()).contains("from=");
  }

  @Test
  void theLastWordIsCompleted() {
    open("?from=en");
    browser.find("#q").sendKeys("gothic cathe");
    browser.find("#completions option[value='gothic cathedral']");
    assertThat(status()).startsWith("Type a few words");
  }

  @Test
  void aSlowServerIsGivenUpOnAndCanBeTriedAgain() {
    open("?from=en");
    browser.driver.executeScript(
"""
const [realFetch, realTimeout] = [fetch, AbortSignal.timeout];
AbortSignal.timeout = () => realTimeout.call(AbortSignal, 50);
fetch = (url, {signal}) => new Promise((resolve, reject) => signal.onabort = reject);
window.recover = () => [fetch, AbortSignal.timeout] = [realFetch, realTimeout];
""");
    browser.find("#q").sendKeys("volcano", Keys.ENTER);
    assertThat(browser.find("#status.failed").getText()).contains("did not answer");
    browser.driver.executeScript("recover()");
    browser.click("#view button");
    assertThat(hits()).containsExactly("ja-fuji");
  }
}
