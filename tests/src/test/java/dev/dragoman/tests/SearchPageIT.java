package dev.dragoman.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragoman.cli.server.LocalSolr;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.lucene.util.IOUtils;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.support.ui.Select;

/** Uses the search page in Chromium, against a Solr of its own. */
@Timeout(120)
class SearchPageIT {
  private static final Path HOME = Path.of("target/page-solr").toAbsolutePath();
  private static Browser browser;
  private static LocalSolr solr;

  @BeforeAll
  static void start() throws IOException {
    browser = new Browser();
    IOUtils.rm(HOME);
    Files.createDirectories(HOME);
    Cli.succeed(
        "pack",
        "build",
        "en-ar",
        "--packs",
        HOME.resolve("packs"),
        "--dictionary",
        Files.writeString(HOME.resolve("arabic.tsv"), "document\tوثيقة\n"));
    solr =
        LocalSolr.start(
            HOME, 0, Cli.samplePacks(HOME.resolve("packs")), List.of("-XX:TieredStopAtLevel=1"));
    String documents =
        """
        {"id":"en-dom","lang":"en","title":"Cologne Cathedral","text":"Master Gerhard began to build the Gothic cathedral on the Rhine in 1248. It was completed only in 1880."}
        {"id":"<i>x</i>","lang":"de","title":"<img src=x onerror=alert(1)> Salz","text":"<b>Salz</b> & <script>alert(1)</script>","url":"javascript:alert(1)"}
        {"id":"untranslated","lang":"ja","title":"Quokka","text":"Quokka - habitat notes."}
        {"id":"ar","lang":"ar","title":"نظام Solr للبحث","text":"يبحث Solr في الوثائق بسرعة."}
        """
            + IntStream.range(0, 12)
                .mapToObj(
                    i ->
                        "{\"id\":\"n"
                            + i
                            + "\",\"lang\":\"de\",\"text\":\"Xylofon Nummer "
                            + i
                            + "\"}\n")
                .collect(Collectors.joining());
    Cli.succeed(
        "index",
        "--url",
        solr.coreUrl(),
        SampleSolr.SAMPLE.resolve("documents.jsonl"),
        Files.writeString(HOME.resolve("more.jsonl"), documents));
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
    if (solr != null) {
      solr.close();
    }
  }

  @BeforeEach
  void useADesktop() {
    browser.emulate(1060, 640, "light");
  }

  private static void open(String state) {
    browser.open(solr.pageUrl() + state);
  }

  private static List<String> hits() {
    return browser.all(".hit").stream().map(hit -> hit.getDomAttribute("data-id")).toList();
  }

  private static String status() {
    return browser.find("#status").getText();
  }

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
    assertThat(hits()).contains("en-dom", "de-dom", "zh-church");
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
    WebElement next = browser.all("[data-id=de-dom] p mark").get(1);
    assertThat(tip(next)).isEqualTo("none");
    mark.sendKeys(Keys.TAB);
    assertThat(tip(next)).isEqualTo("\"bauen ← built\"");
  }

  private static Object tip(WebElement mark) {
    return browser.driver.executeScript(
        "return getComputedStyle(arguments[0], '::after').content", mark);
  }

  @Test
  void choicesChangeTheHitsAndLiveInTheUrl() {
    open("?q=volcano+Qqxj&from=en");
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
    browser.click("[data-id=de-dom] a[href*='pair=']");
    assertThat(browser.all("tbody tr:last-child td"))
        .extracting(WebElement::getText)
        .startsWith("Vollendet wurde sie erst 1880.", "It was completed only in 1880.");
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
    assertThat(browser.violations()).isEmpty();
  }

  @Test
  void markupStaysTextAndErrorsSayWhy() {
    open("?from=en&q=salt+%3Cimg+src%3Dx%3E");
    assertThat(browser.find("main").getText())
        .contains("<img src=x onerror=alert(1)>", "<b>Salz</b> & <script>");
    assertThat(browser.all("main :is(img, b, i, script, a[href^=javascript])")).isEmpty();
    open("?pair=absent");
    assertThat(browser.find("#status.failed").getText()).contains("absent");
  }

  @Test
  void itFitsADarkPhoneAndTurnsForArabic() throws IOException {
    browser.emulate(360, 740, "dark");
    open("?from=en&q=Solr+bread");
    assertThat(browser.driver.executeScript("return document.documentElement.scrollWidth"))
        .isEqualTo(360L);
    assertThat(browser.find("body").getCssValue("background-color")).contains("20, 24, 28");
    assertThat(browser.find("[data-id=ar] p").getCssValue("direction")).isEqualTo("rtl");
    assertThat(browser.violations()).isEmpty();
    browser.photograph("page-phone");
  }
}
