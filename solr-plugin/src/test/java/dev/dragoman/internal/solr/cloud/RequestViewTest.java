package dev.dragoman.internal.solr.cloud;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.solr.common.params.ModifiableSolrParams;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequestViewTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "facet.field|{!ex=a,b key=c}lang|a b",
        "stats.field|{!key=c ex='a'}year|a",
        "json.facet|{x:{domain:{excludeTags:a}}}|a",
        "json|{\"domain\":{\"excludeTags\": [\"a\", \"b\"]}}|a b",
        "json.facet|{x:{domain:{excludeTags:a,filter:b}}}|a",
        "facet.query|index=a|",
        "q|{!ex=a}tea|"
      })
  void findsTheTagsThatFacetsLeaveOut(String name, String value, String tags) {
    ModifiableSolrParams params = new ModifiableSolrParams().set(name, value);
    assertThat(RequestView.excludedTags(params.set("facet", false))).isEmpty();
    assertThat(RequestView.excludedTags(params.set("facet", true).set("stats", true)))
        .containsExactlyInAnyOrder(tags == null ? new String[0] : tags.split(" "));
  }
}
