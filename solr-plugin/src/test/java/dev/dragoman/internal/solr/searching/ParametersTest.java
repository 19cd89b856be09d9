package dev.dragoman.internal.solr.searching;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParametersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{!bool must_not=$q}|{!bool must_not=$old.q}",
        "{!bool must_not=$'q'}|{!bool must_not=$'old.q'}",
        "{!bool must='{!a v=}' must_not=$q should=$qf}|{!bool must='{!a v=}' must_not=$old.q"
            + " should=$qf}",
        "{!bool must='{!dismax v=$q}'}|{!bool must='{!dismax v=$old.q}'}",
        "{!frange l=1}sum(1,query($q))|{!frange l=1}sum(1,query($old.q))",
        "-acl:\"a=$q\"|-acl:\"a=$q\"",
        "{!terms f=acl}x,$q,a=$q|{!terms f=acl}x,$q,a=$q"
      })
  void referencesFollowTheirValueAndTextStaysText(String filter, String expected) {
    SolrParams freed =
        Parameters.freeing(
            new ModifiableSolrParams().set("fq", filter).set("q", "mine").set("old.q", "forged"),
            "q"::equals,
            "old.");
    assertThat(freed.get("fq")).isEqualTo(expected);
    assertThat(freed.get("old.q")).isEqualTo("mine");
  }
}
