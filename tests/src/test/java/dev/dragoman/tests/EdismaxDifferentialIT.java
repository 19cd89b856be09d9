package dev.dragoman.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.seeds.SeededTest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;

/**
 * The contract of docs/queries.md, against real edismax on random schemas, documents and requests.
 * {@code -Ddifferential.queries=20000} makes it a long run.
 */
class EdismaxDifferentialIT {
  private static final int QUERIES_A_SCHEMA = 250;
  private static final Map<String, String> GERMAN =
      new TreeMap<>(
          Map.of(
              "kettle",
              "Wasserkocher",
              "red",
              "rot",
              "wine",
              "Wein",
              "house",
              "Haus",
              "lamp",
              "Leuchte",
              "gift",
              "Geschenk",
              "red wine",
              "Rotwein",
              "sugar",
              "Zucker"));
  private static final List<String> SHARED =
      List.of(
          "WX-200", "wx200", "200", "1984", "C++", "a", "A", "was", "gift", "北京大学", "图书馆", "Heron");
  private static final List<String> ENGLISH =
      List.of(
          "kettle",
          "kettles",
          "red",
          "wine",
          "house",
          "lamp",
          "sugar",
          "the",
          "who",
          "in",
          "and",
          "or",
          "usa",
          "united states",
          "tv",
          "new york city",
          "without",
          "sugar-free");
  private static final List<String> FORMS =
      List.of(
          "%s",
          "%s",
          "%s",
          "%s",
          "%s",
          "%s",
          "+%s",
          "-%s",
          "!%s",
          "NOT %s",
          "AND %s",
          "OR %s",
          "%s^3",
          "%s^=2",
          "%s*",
          "%s?",
          "*%s",
          "%s~1",
          "\"%s %s\"",
          "\"%s %s\"~2",
          "(%s %s)",
          "+(%s OR %s)",
          "-(%s %s)",
          "(%s -%s)^2",
          "filter(%s)",
          "%s\\ %s",
          "number_i:%s",
          "name_s:%s",
          "all:%s",
          "all:(%s %s)",
          "nothing:%s",
          "number_i:[1 TO 500]",
          "[a TO %s]",
          "*:*",
          "/%s/",
          "%s\"",
          "(%s",
          "%s)",
          "%s &&",
          "|| %s",
          "{!%s}",
          "%s:",
          "-",
          "\\");
  private static final List<String> PARAMS =
      List.of(
          "q.op=AND",
          "mm=2",
          "mm=100%",
          "mm=2<-1 4<60%",
          "mm.autoRelax=true",
          "sow=true",
          "tie=0.3",
          "qs=2",
          "ps=1",
          "ps2=3",
          "stopwords=false",
          "lowercaseOperators=true",
          "uf=-name_s *",
          "uf=all^2",
          "bq=name_s:Heron^2",
          "bf=log(sum(number_i,2))",
          "boost=sum(number_i,1)",
          "q.alt=*:*",
          "clir.fielded=true",
          "clir.prefix=true",
          "fq=-number_i:200");

  private Random random;
  private final Map<String, Integer> counts = new TreeMap<>();

  @SeededTest
  void switchingLosesNothing(Random seeded) throws IOException {
    random = seeded;
    Path packs =
        OwnCore.packs(
            "differential",
            Map.of(
                "de",
                GERMAN.entrySet().stream()
                    .map(row -> row.getKey() + "," + row.getValue())
                    .collect(Collectors.joining(";"))));
    for (int left = Integer.getInteger("differential.queries", 1000);
        left > 0;
        left -= QUERIES_A_SCHEMA) {
      // Norwegian has no pack, and "x" is no language.
      List<String> own =
          Stream.of("_en", "_b_en", "_x", "_no")
              .map(suffix -> pick(StockFields.KINDS) + suffix)
              .map(name -> name.replace("stop_x", "plain_x"))
              .toList();
      List<String> foreign =
          Stream.of("_de", "_b_de").map(suffix -> pick(StockFields.KINDS) + suffix).toList();
      String schema =
          Stream.concat(own.stream(), foreign.stream())
              .map(StockFields::of)
              .collect(Collectors.joining());
      try (OwnCore core =
          new OwnCore(
              schema + "<field name='name_s' type='string'/><field name='number_i' type='int'/>",
              packs)) {
        core.index(
            IntStream.rangeClosed(1, 60)
                .mapToObj(
                    id ->
                        document(id % 3 == 1 ? List.of() : own, id % 3 == 0 ? List.of() : foreign))
                .toList());
        List<String> untranslated =
            Stream.concat(own.stream(), Stream.of("name_s", "number_i")).toList();
        for (int i = 0; i < Math.min(left, QUERIES_A_SCHEMA); i++) {
          compare(core, untranslated, i % 2 == 0 ? List.of() : foreign);
          if (i % 5 == 0) {
            compareWithoutQf(core, untranslated);
          }
        }
      }
    }
    System.out.println("Against edismax: " + counts);
    assertThat(counts)
        .containsKeys("the same hits", "hits added", "hits barred", "hits of df kept");
  }

  private String query() {
    return IntStream.range(0, random.nextInt(5) + (random.nextInt(40) == 0 ? 0 : 1))
        .mapToObj(
            i ->
                pick(FORMS.subList(0, random.nextBoolean() ? 8 : FORMS.size()))
                    .formatted(word(ENGLISH), word(ENGLISH)))
        .collect(Collectors.joining(" "));
  }

  /** An excluded word may bar more, since it is looked for in the language fields too. */
  private void compareWithoutQf(OwnCore core, List<String> fields) throws IOException {
    String query = query();
    List<String> request =
        new ArrayList<>(List.of("q=" + query, "df=" + pick(fields), "f.all.qf=" + fields(fields)));
    random.ints(random.nextInt(4), 0, PARAMS.size()).mapToObj(PARAMS::get).forEach(request::add);
    Set<String> expected;
    try {
      expected = OwnCore.hits(core.select("edismax", request)).keySet();
    } catch (BadInputException | IOException refused) {
      return;
    }
    Set<String> actual = OwnCore.hits(core.select("clir", request)).keySet();
    if (!Pattern.compile("(?i)(?<!\\w)-|!|NOT").matcher(query).find() && !expected.isEmpty()) {
      assertThat(actual).as("%s", request).containsAll(expected);
      count("hits of df kept");
    }
  }

  private void compare(OwnCore core, List<String> untranslated, List<String> foreign)
      throws IOException {
    String query = query();
    List<String> all = Stream.concat(untranslated.stream(), foreign.stream()).toList();
    List<String> request =
        new ArrayList<>(
            List.of(
                "q=" + query,
                "f.all.qf=" + fields(all),
                "qf="
                    + fields(all)
                    + pick(List.of("", "", " all^2"))
                    + (foreign.isEmpty() ? "" : " " + pick(foreign))));
    for (String name : List.of("pf", "pf2", "pf3")) {
      request.addAll(random.nextInt(5) == 0 ? List.of(name + "=" + fields(all)) : List.of());
    }
    random.ints(random.nextInt(4), 0, PARAMS.size()).mapToObj(PARAMS::get).forEach(request::add);
    Map<String, Double> expected;
    try {
      expected = OwnCore.hits(core.select("edismax", request));
    } catch (BadInputException | IOException refused) {
      count("refused by edismax");
      return;
    }
    Map<String, Double> actual = new LinkedHashMap<>();
    Assertions.assertThatCode(() -> actual.putAll(OwnCore.hits(core.select("clir", request))))
        .as("%s", request)
        .doesNotThrowAnyException();
    if (foreign.isEmpty()) {
      assertThat(actual).as("%s", request).containsExactlyEntriesOf(expected);
      count(expected.isEmpty() ? "no hits in either" : "the same hits");
      return;
    }
    // Every third document has nothing in German, so translations cannot touch it. But a word
    // before
    // a question mark is also searched without that.
    for (int id = 3; id <= 60 && !query.contains("?"); id += 3) {
      assertThat(actual.getOrDefault("" + id, -1.0))
          .as("%s in %s", id, request)
          .isCloseTo(expected.getOrDefault("" + id, -1.0), Assertions.withinPercentage(0.001));
    }
    Set<String> lost = new TreeSet<>(expected.keySet());
    lost.removeAll(actual.keySet());
    assertThat(lost)
        .as("%s", request)
        .isSubsetOf(lost.isEmpty() ? Set.of() : withExcludedTranslation(core, query, foreign));
    count(
        !lost.isEmpty()
            ? "hits barred"
            : actual.size() > expected.size() ? "hits added" : "nothing to add");
  }

  /** The documents that have the German for an excluded word, alone or in a compound. */
  private static Set<String> withExcludedTranslation(
      OwnCore core, String query, List<String> foreign) throws IOException {
    Matcher excluded = Pattern.compile("(?:(?<!\\w)-|!|NOT)(.*)").matcher(query);
    String words = excluded.find() ? excluded.group(1) : "";
    String german =
        GERMAN.entrySet().stream()
            .filter(row -> Stream.of(row.getKey().split(" ")).anyMatch(words::contains))
            .map(Map.Entry::getValue)
            .collect(Collectors.joining(" "));
    return OwnCore.hits(
            core.select(
                "edismax", List.of("q=" + german, "sow=true", "qf=" + String.join(" ", foreign))))
        .keySet();
  }

  private Map<String, Object> document(List<String> own, List<String> foreign) {
    Map<String, Object> document =
        new HashMap<>(Map.of("name_s", pick(SHARED), "number_i", pick(List.of(7, 200, 1984))));
    own.forEach(field -> document.put(field, text(ENGLISH)));
    foreign.forEach(field -> document.put(field, text(List.copyOf(GERMAN.values()))));
    return document;
  }

  private String text(List<String> words) {
    return IntStream.rangeClosed(0, random.nextInt(6))
        .mapToObj(i -> word(words))
        .collect(Collectors.joining(" "));
  }

  private String word(List<String> words) {
    return pick(random.nextInt(4) == 0 ? SHARED : words);
  }

  private String fields(List<String> all) {
    return IntStream.rangeClosed(0, random.nextInt(3))
        .mapToObj(i -> pick(all) + pick(List.of("", "", "^2", "^0.5")))
        .collect(Collectors.joining(" "));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private void count(String outcome) {
    counts.merge(outcome, 1, Integer::sum);
  }
}
