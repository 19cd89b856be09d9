package dev.dragoman.internal.formats.logs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dragoman.internal.formats.logs.QueryLog.Entry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QueryLogTest {
  private static final String NINE =
      "2026-03-01 10:00:00.123 INFO  (qtp1-20) [c: s: r: x:shop t:a-1] o.a.s.c.S.Request"
          + " webapp=/solr path=/select params={%s} rid=a-1 hits=3 status=0 QTime=2\n";
  private static final String TEN =
      "2026-03-01 10:00:00.123 INFO  (qtp1-20) [c:shop s:shard1 r:core_node2 x:shop_shard1_n1]"
          + " o.a.s.c.S.Request path=/find params={%s} hits=0 status=0 QTime=2\n";

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private List<Entry> read(String text) throws IOException {
    return QueryLog.read(
        Files.writeString(folder.resolve("log"), text), null, "shop", warnings::add);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rug, red\nbar stool\nBar  Stool\n\nbar stool\n",
        "\uFEFFquery\r\nbar stool\r\nbar stool\r\nbar stool\r\nrug, red\r\n",
        "      3 bar stool\n      1 rug, red\n",
        "bar stool\t3\nrug, red\t1\n",
        "1\trug, red\n3\tbar stool\n",
        "query;count\nbar stool;3\nrug, red;1\nTotal;4\n",
        "query;count\nbar stool;3,000E+00\nrug, red;1.000E+00\n",
        "Week 9\n\nSuchbegriff;Anzahl\nbar stool;3\n;\nrug, red;1\n",
        "Results,Search term,Total unique searches\n7,bar stool,3\n0,\"rug, red\",1\n",
        "query,hits\nbar stool,7\nbar stool,7\nbar stool,7\n\"rug, red\",0\n"
      })
  void listsAndTablesGiveTheSameQueries(String text) throws IOException {
    assertThat(read(text)).containsExactly(new Entry("bar stool", 3), new Entry("rug, red", 1));
  }

  @Test
  void aCountMayHaveItsThousandsSetApart() throws IOException {
    assertThat(read("query;count\nrug;1.200\nlamp;many\n")).containsExactly(new Entry("rug", 1200));
    assertThat(warnings).singleElement().asString().contains("line 3");
  }

  @Test
  void unclearColumnsAndEmptyLogsAreRefused() {
    assertThatThrownBy(() -> read("rug\t3\t7\nlamp\t9\t2\n")).hasMessageContaining("header");
    assertThatThrownBy(() -> read(NINE.formatted("q=*:*"))).hasMessageContaining("no queries");
  }

  @Test
  void aSearchWhoseParametersWereNotLoggedIsReported() throws IOException {
    assertThat(read(NINE.formatted("q=rug") + NINE.formatted(""))).hasSize(1);
    assertThat(warnings).singleElement().asString().contains("JSON body", "line 2");
  }

  @Test
  void solrsLogGivesEachVisitorsSearchOnceWithItsParameters() throws IOException {
    String log =
        NINE.formatted("q=grüne+Tür&qf=a+b&fq=x:1&fq=y:2&wt=javabin")
            + NINE.formatted("q=grüne+Tür&qf=a+b&mm=100%25&fq=x:1&_=17&stream.body=x")
            + NINE.formatted("q=grüne+Tür&start=10")
            + NINE.formatted("q=grüne+Tür&isShard=true&distrib=false")
            + NINE.formatted("q=grüne+Tür&" + QueryLog.OWN_REQUEST + "=audit")
            + NINE.formatted("q=grüne+Tür").replace("Request ", "SlowRequest slow: ")
            + NINE.formatted("q=elsewhere").replace("x:shop", "x:blog")
            + "\tat some.StackTrace(Line.java:1)\n"
            + TEN.formatted("q={!clir+from%3Den+qf%3D'a+b'+v%3D$words}&words=rug")
            + TEN.formatted("json={\"query\":\"lamp\",\"filter\":[\"x:1\"]}")
            + "::1 - - [01/Mar/2026:10:00:00 +0000] \"GET /solr/shop/select?q=t%C3%BCr HTTP/1.1\""
            + " 200 17\n";
    assertThat(read(log))
        .containsExactly(
            new Entry(
                "grüne Tür",
                2,
                "/select",
                Map.of("qf", List.of("a b"), "mm", List.of("100%"), "fq", List.of("x:1"))),
            new Entry(
                "rug",
                1,
                "/find",
                Map.of("qf", List.of("a b"), "clir.from", List.of("en"), "words", List.of("rug"))),
            new Entry("lamp", 1, "/find", Map.of("fq", List.of("x:1"))),
            new Entry("tür", 1));
    assertThat(warnings).isEmpty();
  }
}
