package dev.dragoman.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which languages a query is taken to be in, with packs that have stray and untranslated rows. */
class QueryLanguagesIT {
  private static OwnCore core;
  private static Path packs;

  @BeforeAll
  static void start() throws IOException {
    packs =
        OwnCore.packs(
            "detection",
            Map.of(
                "de",
                "teacher,Lehrer;table,Tabelle;table,Tisch;color,Farbe;paint,Farbe;change,ändern;"
                    + "change,Wechselgeld;alter,ändern;age,Alter;password,Passwort;password,Kennwort;"
                    + "password,Password;button,Knopf;button,Button;badge,Button;gift,Geschenk;"
                    + "poison,Gift;rat,Ratte;advice,Rat;Farbe,Farbe;chair,Stuhl;door,Tür;wall,Wand",
                "ja",
                "button,ボタン;button,釦;color,色;love,色;table,表;surface,表;change,変更;"
                    + "password,パスワード;password,合言葉;print,印刷;image,画像;formula,数式;"
                    + "string,文字列;number,数;ceremony,式;electricity,電気;"
                    + "passcode,password;password,暗証番号;password,暗号;password,パス;password,パスコード;password,合い言葉",
                "zh",
                "button,按钮;color,颜色;color,色;change,更改;password,密码;print,印刷;portrait,画像;"
                    + "number,数;style,式;writing,文字;row,列;computer,电脑;table,表格;"
                    + "widget,button;button,纽扣;button,扣子;button,按键;button,钮;button,电钮",
                "es",
                "pencil,lápiz;red,rojo;net,red",
                "fr",
                "jewel,bijou;corner,coin;coin,pièce",
                "it",
                "toy,gioco",
                "nl",
                "house,huis",
                "pt",
                "lemon,limão"));
    core =
        new OwnCore(
            Stream.of("en", "de", "ja", "zh", "es", "it")
                .map(
                    code ->
                        ("<field name='text_%s' type='%1$s'/><fieldType name='%1$s' lang='%1$s'"
                                + " class='dev.dragoman.solr.LanguageTextField' analysis='2'/>")
                            .formatted(code))
                .collect(Collectors.joining()),
            packs);
    core.index(
        List.of(
            Map.of("text_ja", "ボタンの色を変更する"),
            Map.of("text_ja", "表の色を変更する"),
            Map.of("text_ja", "パスワードを変更する"),
            Map.of("text_en", "Change the button color"),
            Map.of("text_en", "Change the table color"),
            Map.of("text_en", "Change your password"),
            Map.of("text_de", "Farbe der Tabelle ändern"),
            Map.of("text_de", "Passwort ändern"),
            Map.of("text_zh", "更改按钮的颜色"),
            Map.of("text_zh", "更改密码"),
            Map.of("text_es", "Un lápiz rojo"),
            Map.of("text_de", "Geschenk der Lehrer"),
            Map.of("text_it", "Una trottola"),
            Map.of("text_en", "Resize the image"),
            Map.of("text_en", "A portrait in oil")));
  }

  @AfterAll
  static void stop() throws IOException {
    core.close();
  }

  private static JsonNode select(String params) throws IOException {
    String from = params.contains("clir.from") ? "" : "&clir.from=auto";
    return core.select("clir", List.of(("q.op=AND&" + params + from).split("&")));
  }

  private static List<String> detected(String params) throws IOException {
    List<String> codes = new ArrayList<>();
    select("qf=text_en&" + params).at("/clir/detected").forEach(code -> codes.add(code.asText()));
    return codes;
  }

  @ParameterizedTest
  @CsvSource({
    "q=button 色&qf=text_ja text_en,1 4",
    "q=passwordを変更&qf=text_ja text_en,3 6",
    "q=password 更改&qf=text_zh text_en,10 6",
    "q=button 颜色&qf=text_zh text_en,9 4",
    "q=table Farbe&qf=text_de text_en,7 5",
    "q=password ändern&qf=text_de,8",
    "q=password ändern&qf=text_ja&clir.from=de,3",
    "q=Tabelle color&qf=text_ja&clir.from=en&clir.hint=de,2",
    "q=ändern -password&qf=text_de,7"
  })
  void eachWordMayHaveItsOwnLanguage(String params, String ids) throws IOException {
    assertThat(OwnCore.hits(select(params))).containsOnlyKeys(ids.split(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "q=password ändern&qf=text_de&clir.from=de",
    "q=password ändern&qf=text_de text_it&clir.from=de",
    "q=Gift der Lehrer&qf=text_de",
    "q=Gift der Lehrer&qf=text_de text_ja"
  })
  void aStatedLanguageAndAFalseFriendKeepTheHitsOfEdismax(String params) throws IOException {
    assertThat(OwnCore.hits(select(params))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"teacher", "pencil", "jewel", "toy", "house", "lemon"})
  void aWordIsEnglishWhicheverPackHasIt(String word) throws IOException {
    assertThat(detected("q=" + word)).containsExactly("en");
    Path queries = Files.writeString(packs.resolve("queries.txt"), word);
    assertThat(Cli.succeed("detect", "--queries", queries, "--packs", packs).strip())
        .isEqualTo("en");
  }

  @Test
  void aWordOfTheSmallestPackOrOfAGlossaryBesideItIsTranslated() throws IOException {
    assertThat(OwnCore.hits(select("q=pencil&qf=text_es"))).containsOnlyKeys("11");
    Files.writeString(packs.resolve("en-it.glossary.csv"), "dreidel,trottola\n");
    Cluster.eventually(() -> assertThat(detected("q=dreidel")).containsExactly("en"));
    assertThat(OwnCore.hits(select("q=dreidel&qf=text_it"))).containsOnlyKeys("13");
  }

  @ParameterizedTest
  @CsvSource({
    "印刷,zh ja",
    "画像,zh ja",
    "色,zh ja",
    "文字列,ja zh",
    "数式,ja zh",
    "电脑,zh",
    "更改密码,zh",
    "色を変更,ja"
  })
  void hanCharactersAreOfEachLanguageThatHasTheWords(String query, String languages)
      throws IOException {
    assertThat(detected("q=" + query)).containsExactly(languages.split(" "));
  }

  @Test
  void bothMeaningsOfSharedCharactersAreFound() throws IOException {
    assertThat(OwnCore.hits(select("q=画像&qf=text_en"))).containsOnlyKeys("14", "15");
  }

  @Test
  void aHintOrdersTheLanguagesThatHaveTheWordAndDropsNone() throws IOException {
    assertThat(detected("q=印刷&clir.hint=ja-JP,zh;q=0.8")).containsExactly("ja", "zh");
    assertThat(detected("q=coin&clir.hint=fr-CH,en")).containsExactly("fr", "en");
    assertThat(detected("q=coin&clir.hint=en-US,fr")).containsExactly("en", "fr");
    assertThat(detected("q=Gift&clir.hint=de")).startsWith("de").containsAll(detected("q=Gift"));
  }

  @Test
  void aHintDoesNotOutweighTheWords() throws IOException {
    assertThat(detected("q=Lehrer&clir.hint=en-US,en")).containsExactly("de");
    assertThat(detected("q=电脑&clir.hint=ja")).containsExactly("zh");
    assertThat(detected("q=Lehrer&clir.hint=*,x-y-z,,ko")).containsExactly("de");
  }
}
