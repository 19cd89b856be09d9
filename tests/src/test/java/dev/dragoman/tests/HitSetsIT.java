package dev.dragoman.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dragoman.analysis.BadInputException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which documents are hits, with packs from small glossaries and the shipped field types. */
class HitSetsIT {
  private static final Map<String, String> GLOSSARIES =
      Map.of(
          "de",
              "drill,Bohrer;bottle,Flasche;screw,Schraube;color,Farbe;tire,Reifen;dog,Hund;food,Futter;bicycle,Fahrrad;foot,Fuß;peg,Raste;saddle,Sattel;hand,Hand;shoe,Schuh;glove,Handschuh;password,Kennwort;garden,Garten;chair,Stuhl;wood,Holz;ear,Ohr;dryer,Trockner;cat,Katze;leash,Leine;leash,Hundeleine;watercraft,Wasserfahrzeug;care,Pflege;care,Hautpflege;skin,Haut;health,Gesundheit;Rubaiyat,The;"
                  + "Odyssey,The;Iliad,The;Aeneid,The;Hobbit,The;Beatles,The;Hague,The;Gambia,The;Bronx,The;Louvre,The;Kremlin,The",
          "sr", "milk,млеко;flour,brašno",
          "vi", "phone,điện thoại;university,đại học;road,đường",
          "tr", "printer,yazıcı;bag,çanta",
          "nl", "insurance,verzekering;card,kaart;travel,reis",
          "sv", "football,fotboll;shoe,sko;team,lag",
          "da", "work,arbejde;glove,handske",
          "fi", "bicycle,polkupyörä;helmet,kypärä",
          "zh", "cell,格;table,表格;password,密码;protect,保护",
          "ja",
              "sleeping,スリーピング;pad,マット;three,スリー;sponge,スポンジ;cleaning,掃除;supplies,用品;sweep,掃;remove,除;use,用;article,品");

  private static final Map<String, String> TEXTS =
      Map.ofEntries(
          Map.entry(
              "sizes",
              "de:Bohrer 8,5 mm / de:Bohrer 6,5 mm / de:Flasche 750ml / de:Flasche 750 ml /"
                  + " de:Schraube, 1.000 Stück / en:drill 6.5 mm / de:Schraube, 1 000 Stück /"
                  + " en:screw 1,000"),
          Map.entry(
              "serbian",
              "sr:Свеже млеко / sr:Sveže mleko / sr:Пшенично брашно / sr:Pšenično brašno / sr:Чаша"
                  + " млека / en:fresh milk / en:wheat flour"),
          Map.entry(
              "vietnamese",
              "vi:Điện thoại giá rẻ / vi:dien thoai cu gia re / en:mobile phone / en:university"
                  + " rankings / vi:Dương / vi:duong pho"),
          Map.entry(
              "spelling",
              "de:Die Farbe ist matt / de:Neue Reifen / en:The colour is matt / en:The color is"
                  + " matt / en:New tyres"),
          Map.entry(
              "turkish",
              "tr:Yazıcı kurulumu / tr:Ofisin yeni yazıcısı / tr:Yazıcılar indirimde / tr:Deri"
                  + " çanta / tr:Okul çantası / tr:Çantalar indirimde"),
          Map.entry(
              "links",
              "nl:de reisverzekering / nl:de verzekeringskaart / nl:de reiskaart / sv:fotbollsskor"
                  + " / sv:fotbollslag / da:arbejdshandsker / fi:polkupyöräkypärä"),
          Map.entry(
              "shop",
              "en:dog food / en:food for your dog / en:dog leash / en:cat food / en:wood stove /"
                  + " en:garden chair / de:Fahrradfußrasten / de:Fahrradsattel / de:Ohrentrockner /"
                  + " de:Ohr / de:Schuh / de:Handschuh"),
          Map.entry(
              "han",
              "zh:表格 / zh:一格 / en:sleeping pads / en:three / en:cleaning supplies / en:sweep and"
                  + " remove / zh:用密码保护一格 / zh:用密码保护表格"),
          Map.entry(
              "pets",
              "de:Hundeleine / de:Hund / de:Wasserfahrzeugpflege / de:Hautpflege /"
                  + " de:Gesundheitspflege / de:Gartenstuhl / de:Stuhl 2 / de:The Wall / en:sponges"
                  + " / en:pond / en:pong"),
          Map.entry("slips", "de:Kennwort / de:Passwörter / en:password / zh:密码 / en:passwort"));

  private static OwnCore core;

  @BeforeAll
  static void start() throws IOException {
    core =
        new OwnCore(
            "<dynamicField name='text_*' type='own'/><fieldType name='own'"
                + " class='dev.dragoman.solr.LanguageTextField' analysis='2'/>",
            OwnCore.packs("hit-sets", GLOSSARIES));
  }

  @AfterAll
  static void stop() throws IOException {
    core.close();
  }

  private static JsonNode ask(String texts, String from, String into, String params)
      throws IOException {
    core.index(
        Stream.of(TEXTS.get(texts).split(" / "))
            .map(text -> Map.<String, Object>of("text_" + text.substring(0, 2), text.substring(3)))
            .toList());
    return core.select(
        "clir",
        List.of(
            ("clir.from=" + from + "&qf=" + into.replaceAll("\\w+", "text_$0") + "&q=" + params)
                .split("&")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sizes|en|de|drill 6.5 mm&q.op=AND|2",
        "sizes|de|en|Bohrer 6,5 mm&q.op=AND|6",
        "sizes|en|de|screw 1,000&q.op=AND|5 7",
        "sizes|en|de|screw 1000&q.op=AND|5 7",
        "sizes|de|en|Schraube 1 000&q.op=AND|8",
        "sizes|en|de|bottle 750 ml&q.op=AND|3 4",
        "sizes|en|de|bottle 750ml&q.op=AND|3 4",
        "serbian|en|sr|milk|1 2 5",
        "serbian|en|sr|flour|3 4",
        "serbian|sr|en|mleko|6",
        "serbian|sr|en|брашно|7",
        "vietnamese|vi|en|điện thoại|3",
        "vietnamese|vi|en|dien thoai|3",
        "vietnamese|vi|en|dai hoc|4",
        "vietnamese|en|vi|phone|1 2",
        "vietnamese|en|vi|road|6",
        "spelling|en|de|colour|1",
        "spelling|en|en de|colour|1 3",
        "spelling|en|en de|tyres|2 5",
        "spelling|de|en|Farbe|3 4",
        "spelling|de|en|Reifen|5",
        "turkish|en|tr|printer|1 2 3",
        "turkish|en|tr|bag|4 5 6",
        "links|en|nl|card|2 3",
        "links|en|nl|insurance|1 2",
        "links|en|nl|insurance card&q.op=AND|2",
        "links|en|sv|football team&mm=100%|5",
        "links|en|da|work gloves&mm=100%|6",
        "links|en|fi|bicycle helmet&mm=100%|7",
        "shop|de|en|Hundefutter&mm=100%|1 2",
        "shop|de|en|+Hundefutter|1 2",
        "shop|de|en|Hundefutter|1 2 3 4",
        "shop|de|en|Hundefutter&mm=100%&clir.match=loose|1 2 3 4",
        "shop|de|en|Gartenstuhl Holz&mm=100%|",
        "shop|en|de|bicycle foot pegs&mm=100%|7",
        "shop|en|de|ear|9 10",
        "shop|en|de|ear dryers&mm=100%|9",
        "shop|en|de|shoe|11",
        "shop|en|de|shoe&clir.match=loose|11 12",
        "shop|en|de|bicycle zorblatt&mm=100%&clir.relax=true|7 8",
        "shop|en|de|bicycle +zorblatt&mm=100%&clir.relax=true|",
        "shop|en|de|bicycle 28&mm=100%&clir.relax=true|",
        "shop|en|de|bicycle WX-200&q.op=AND&clir.relax=true|",
        "shop|en|de en|dog zorblatt&q.op=AND&clir.relax=true|1 2 3",
        "shop|en|en|dog zorblatt&q.op=AND&clir.relax=true|",
        "pets|en|de|dog leash&mm=100%|1",
        "pets|en|de|dog|2",
        "pets|en|de|watercraft care&mm=100%|3",
        "pets|en|de|health care&mm=100%|5",
        "pets|en|de|chair -garden|7",
        "pets|en|de|chair XL&mm=100%&clir.relax=true|",
        "pets|en|de|chair 2 cm&mm=100%&clir.relax=true|",
        "pets|en|de|chair 2 zorblatts&mm=100%&clir.relax=true|7",
        "pets|en|de|Rubaiyat|",
        "pets|ja|en|スポンジ|9",
        "han|en|zh|protect cells with a password&mm=100%|7",
        "han|en|zh|cell|2 7",
        "han|ja|en|スリーピングマット|3",
        "han|ja|en|掃除用品|5",
        "slips|en|de zh en|pasword&clir.match=strict|1 3 4",
        "slips|en|en|pasword|",
        "slips|en|de en|passwort&clir.match=strict|2 5"
      })
  void findsExactly(String texts, String from, String into, String params, String hits)
      throws IOException {
    JsonNode response = ask(texts, from, into, params);
    assertThat(OwnCore.hits(response).keySet())
        .as("%s", response.path("clir"))
        .containsExactlyInAnyOrder(hits == null ? new String[0] : hits.split(" "));
  }

  @Test
  void theExactSpellingRanksFirst() throws IOException {
    assertThat(OwnCore.hits(ask("sizes", "en", "de", "drill 6.5 mm")).keySet())
        .startsWith("2", "1");
    assertThat(OwnCore.hits(ask("vietnamese", "en", "vi", "phone")).keySet())
        .containsExactly("1", "2");
  }

  @Test
  void anUnlikelyCandidateRaisesAHitButIsNotMarked() throws IOException {
    core.index("text_de", "Katze Tisch / Katze Handschuh / Handschuh / Schuh");
    JsonNode response = core.select("clir", List.of("q=cat shoe", "qf=text_de", "hl=true"));
    assertThat(OwnCore.hits(response)).containsOnlyKeys("1", "2", "4");
    assertThat(OwnCore.hits(response).get("2")).isGreaterThan(OwnCore.hits(response).get("1"));
    assertThat(response.at("/highlighting/2/text_de/0").asText())
        .isEqualTo("<em>Katze</em> Handschuh");
    JsonNode glove = response.at("/clir/words/1/translations/de/1");
    assertThat(glove.path("text").asText() + glove.path("matches") + glove.path("searched"))
        .isEqualTo("Handschuhfalsetrue");
    assertThat(glove.path("probability").asDouble()).isBetween(0.01, 0.3);
  }

  @Test
  void theSectionHasWrittenWordsAndNamesWhatWasLeftOut() throws IOException {
    JsonNode section =
        ask("shop", "en", "de", "pegs zorblatt&mm=100%&clir.relax=true").path("clir");
    assertThat(section.findValuesAsText("text")).contains("Fahrradfußraste");
    assertThat(section.path("leftOut").toString()).isEqualTo("[\"zorblatt\"]");
    assertThat(
            ask("slips", "auto", "de en", "pasword").at("/clir/words").findValuesAsText("source"))
        .containsOnlyOnce("pasword");
    assertThatThrownBy(() -> ask("shop", "en", "de", "dog&clir.match=some"))
        .isInstanceOf(BadInputException.class);
  }
}
