package dev.dragoman.similarity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.LanguageAnalyzer;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Pack;
import dev.dragoman.translation.PackBuilder;
import dev.dragoman.translation.PackFolder;
import dev.dragoman.translation.TranslatedSpan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.de.GermanAnalyzer;
import org.apache.lucene.analysis.fr.FrenchAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Texts are separated by " / " and numbered from 1. All words of a query are required. */
class WordFormsTest {
  /** As in a public pack, words share stems, feminines have odd entries, and scraps are words. */
  private static final String NOISY =
      "driver=Fahrer*9;ferry=Fähre*9;drive=fahren*9;advisor=Berater*20;advise=beraten*9;"
          + "developer=Entwickler*20;development=Entwicklung*20;teacher=Lehrer*20;doctrine=Lehre*9;"
          + "schoolmistress=Lehrerin;manager=Manager*20;manageress=Managerin;interior=innen*40;"
          + "gardener=Gärtner*3;greensman=Gärtner;ferments=gärt*30;guy=ner;thing=Rin;Bo=Ung*9;"
          + "ball bearing=Kugellager*3;bearings=Kugellager*2;ball=Kugel*20;warehouse=Lager*30;"
          + "artefact=Artefakt*5;art=Art*30;fact=Fakt*20;bacteria=Bakterien*30;Amish=Amischen;"
          + "bloody=blutige*5;blood=Blut*40;fold=ige*9;increase=Erhöhung*20;truck=Last*20";

  @TempDir Path folder;

  /** Takes rows of English=other, each with an optional count after a star. */
  private void pack(String language, String rows) throws IOException {
    PackBuilder builder = new PackBuilder(LanguagePair.parse("en-" + language), Reporter.SILENT);
    // A row is seen once in each dictionary that has it.
    for (int seen = 0; ; seen++) {
      List<String> lines = new ArrayList<>();
      for (String row : rows.split(";")) {
        String[] counted = (row + "*1").split("\\*");
        if (Integer.parseInt(counted[1]) > seen) {
          lines.add(counted[0].replace('=', '\t'));
        }
      }
      if (lines.isEmpty()) {
        break;
      }
      builder.addDictionary(Files.write(folder.resolve(seen + ".tsv"), lines), 1);
    }
    builder.build(folder.resolve("en-" + language + ".pack"));
  }

  private record Found(String hits, List<String> sources) {}

  private Found search(String direction, Analyzer analyzer, String texts, String query)
      throws IOException {
    LanguagePair pair = LanguagePair.parse(direction);
    try (Directory directory = new ByteBuffersDirectory();
        PackFolder packs = new PackFolder(folder);
        PackFolder.Lease lease = packs.lease()) {
      try (IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig(analyzer))) {
        for (String text : texts.split(" / ")) {
          writer.addDocument(List.of(new TextField("text", text, Field.Store.NO)));
        }
      }
      try (DirectoryReader reader = DirectoryReader.open(directory)) {
        CrossLanguageParser.Result result =
            new CrossLanguageParser.Builder(pair.first(), analyzer)
                .addField(new SearchField("text", pair.second(), 1))
                .addTranslator(lease.translator(pair.first(), pair.second(), false))
                .setRequireAll(true)
                .build()
                .parse(query, reader);
        return new Found(
            Stream.of(new IndexSearcher(reader).search(result.query(), 20).scoreDocs)
                .map(hit -> hit.doc + 1)
                .sorted()
                .map(String::valueOf)
                .collect(Collectors.joining(" ")),
            result.report().entries().stream().map(TranslationReport.Entry::source).toList());
      }
    }
  }

  private Found search(String direction, String texts, String query) throws IOException {
    return search(
        direction,
        LanguageAnalyzer.forIndexing(LanguagePair.parse(direction).second()),
        texts,
        query);
  }

  /** Takes cases of query=hits. */
  private void assertHits(String direction, String texts, String cases) throws IOException {
    List<String> found = new ArrayList<>();
    for (String each : cases.split(";")) {
      String query = each.substring(0, each.indexOf('='));
      found.add(query + '=' + search(direction, texts, query).hits);
    }
    assertThat(String.join(";", found)).isEqualTo(cases);
  }

  @Test
  void aFeminineFindsTheMasculinesTranslation() throws IOException {
    pack("de", NOISY);
    assertHits(
        "de-en",
        "truck driver / tax advisor / software developer / music teacher / professional gardener"
            + " / wheel bearing / interior designer / sales manager / night ferry",
        "Fahrer=1;Fahrerin=1;Beraterin=2;Entwicklerin=3;Lehrerin=4;Entwicklerinnen=3;Gärtner=5;"
            + "Kugellager=6;Managerin=8;Lastfahrerin=1");
  }

  @ParameterizedTest
  @CsvSource({"Artefakt", "bakteriämisch", "blutige", "Erhöhung", "Gärtner", "Entwicklerinnen"})
  void anEndingOrAScrapIsNoPart(String word) throws IOException {
    pack("de", NOISY);
    assertThat(
            search("de-en", "art fact / Amish / blood fold / Bo / guy ferments / interior", word))
        .isEqualTo(new Found("", List.of(word)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          en-fr | jewel=bijou;game=jeu;pipe=tuyau;work=travail | bijoux / jeux / tuyaux / travaux | jewel=1;games=2;pipe=3;work=4
          en-fr | board game=jeu de société | jeux de société / table | board game=1
          en-es | pencil=lápiz;light=luz;fish=pez | lápices / luces / peces | pencil=1;lights=2;fish=3
          en-de | car=Auto;topic=Thema;bus=Bus | Autos / Themen / Busse | car=1;cars=1;topic=2;bus=3
          en-nl | house=huis;child=kind;letter=brief | huizen / kinderen / brieven | house=1;child=2;letter=3
          en-ru | gift=подарок;sock=носок | подарки / носки | gift=1;sock=2
          de-en | scarf=Schal | wool scarves | Schal=1
          fr-en | work=travail | work / play | travaux=1
          de-en | topic=Thema | topic / play | Themen=1
          en-fr | game=jeu*30;game=gibier*9;game=jeux;dataset=jeux*3 | jeu / jeux | game=1 2
          en-de | pasta=Pasta*9;paste=Paste*9;cream=Pasten*9;noodles=Pasta*9;egg=Ei;ice=Eis | Pasta / Eis | noodles=1;egg=
          en-de | drama=Drama*9;lady=Dame*9;deer=Dama*9;ladies=Damen*9 | Damen / Dramen | deer=;drama=2
          """)
  void pluralsMatchUnlessThePackKnowsThemAsOtherWords(
      String direction, String rows, String texts, String cases) throws IOException {
    pack(direction.replaceAll("en-|-en", ""), rows);
    assertHits(direction, texts, cases);
  }

  @Test
  void aFeminineWithTheStemOfAnotherWordIsLeftOut() throws IOException {
    pack("fr", "buyer=acheteur*9;buy=acheter*20");
    assertHits("en-fr", "acheteur / acheter / acheteur·euse", "buyer=1 3");
  }

  @Test
  void aLookUpWithoutAnIndexReadsFormsAlike() throws IOException {
    pack("de", NOISY);
    try (Pack pack = Pack.open(folder.resolve("en-de.pack"))) {
      List<TranslatedSpan> spans = pack.translator(Language.of("de")).translate("Entwicklerinnen");
      assertThat(spans).hasSize(1);
      assertThat(spans.get(0).translations().get(0).forms()).contains("developer");
    }
  }

  @Test
  void pluralsMatchInFieldsWithLightStemmers() throws IOException {
    pack("de", "car=Auto;topic=Thema");
    pack("fr", "pipe=tuyau;work=travail");
    assertThat(search("en-de", new GermanAnalyzer(), "Autos Themen", "car topic").hits)
        .isEqualTo("1");
    assertThat(search("en-fr", new FrenchAnalyzer(), "tuyaux travaux", "pipe work").hits)
        .isEqualTo("1");
  }

  @Test
  void aGlossaryBesideThePackGetsFormsToo() throws IOException {
    pack("de", "dog=Hund");
    Files.writeString(folder.resolve("en-de.glossary.csv"), "topic,Thema\nwelder,Schweißer\n");
    assertHits("en-de", "Themen / Schweißerinnen", "topic=1;welder=2");
    assertHits("de-en", "topic / welder", "Themen=1;Schweißerin=2");
  }

  @Test
  void germanFeminineAndInclusiveForms() throws IOException {
    pack("de", "teacher=Lehrer;doctor=Arzt;customer=Kunden*2;customer=Kunde;inside=innen");
    assertHits(
        "en-de",
        "Lehrerinnen gesucht / Lehrer*innen gesucht / Lehrer:innen gesucht / Lehrer_innen gesucht"
            + " / Ärztin gesucht / Kund:innen gesucht",
        "teacher=1 2 3 4;doctor=5;customer=6");
    assertHits(
        "de-en",
        "teacher wanted / student life / paint the inside / customer / doctor",
        "Lehrer*innen=1;Lehrer_innen=1;Lehrer:innen=1;LehrerInnen=1;Lehrer/-innen=1;Lehrer(in)=1;"
            + "Kund:innen=4;Kundin=4;Ärztinnen=5;innen=3");
  }

  @Test
  void frenchFeminineAndInclusiveForms() throws IOException {
    pack("fr", "student=étudiant;seller=vendeur");
    assertHits(
        "en-fr",
        "Une étudiante / Les étudiant·e·s / Les étudiant.e.s / Une vendeuse / Vendeur·euse",
        "student=1 2 3;seller=4 5");
    assertHits(
        "fr-en",
        "seller wanted / student life",
        "étudiant·e·s=2;étudiant.e.s=2;étudiant(e)s=2;l'étudiant·e=2;vendeuses=1;vendeur/euse=1");
  }

  @Test
  void dotsInAnAcronymMakeNoDifference() throws IOException {
    pack("fr", "UN=ONU;VAT=TVA");
    assertHits(
        "en-fr",
        "Rapport de l'ONU / Rapport de l'O.N.U. / Taux de T.V.A.",
        "UN=1 2;U.N.=1 2;VAT=3");
    assertHits("fr-en", "UN report / U.N. report", "ONU=1 2");
  }

  @Test
  void anAcronymIsNotTheWordThatHasItsStem() throws IOException {
    pack("de", "leather=Leder*30;leather=LED;LED=LED;light-emitting diode=LED");
    assertHits("de-en", "leather sofa / light-emitting diode", "LED=2;Leder=1");
  }

  @Test
  void aHyphenMayBeLeftOutOrPutIn() throws IOException {
    pack("de", "Wi-Fi=WLAN;T-shirt=T-Shirt;e-mail=E-Mail;ebook=Digitalbuch");
    assertHits("en-de", "WLAN Router / T-Shirt blau / Digitalbuch", "wifi=1;tshirt=2;e-book=3");
    assertHits("de-en", "wifi router / email address", "WLAN=1;E-Mail=2");
  }

  @Test
  void aJapaneseWordIsFoundInItsOtherScripts() throws IOException {
    pack("ja", "apple=りんご;glasses=メガネ;cat=猫;violin=バイオリン;egg=卵;bridge=橋");
    assertHits(
        "en-ja",
        "リンゴの写真 / めがねの写真 / ねこの写真 / ネコの写真 / ヴァイオリンの写真 / たまごの写真 / タマゴの写真 / 箸の写真",
        "apple=1;glasses=2;cat=3 4;violin=5;egg=6 7;bridge=");
    assertHits(
        "ja-en",
        "apple photo / glasses photo / cat photo / egg photo / bridge photo / violin photo",
        "リンゴ=1;めがね=2;ねこ=3;たまご=4;タマゴ=4;箸=;ヴァイオリン=6");
  }

  @Test
  void aRussianNameIsFoundHoweverItWasRomanized() throws IOException {
    pack("ru", "gift=подарок");
    assertHits(
        "en-ru",
        "Максим Горький / Марина Цветаева / Евгений Замятин / Юрий Гагарин / Илья Репин / Пётр"
            + " Чайковский",
        "Gorky=1;Tsvetaeva=2;Zamyatin=3;Gorʹkiĭ=1;T︠S︡vetaeva=2;Zami︠a︡tin=3;Yuri Gagarin=4;"
            + "Ilya Repin=5;Tchaikovsky=6;Pyotr=6;Evgeny=3");
  }
}
