package dev.dragoman.internal.learning.audit;

import dev.dragoman.internal.formats.logs.QueryLog;
import java.util.List;

/**
 * What became of one query.
 *
 * @param blamed the word that is least surely translated; empty if there is none
 * @param reason a sentence on what is wrong; empty if nothing is
 * @param firstHits the titles of the first hits
 * @param likelyTerms words of the index that the blamed word may stand for
 */
public record Finding(
    QueryLog.Entry query,
    Verdict verdict,
    long hits,
    String blamed,
    String reason,
    List<String> firstHits,
    List<String> likelyTerms) {

  /** How surely a query is translated. */
  public enum Verdict {
    SURE("translated surely"),
    UNSURE("translated unsurely"),
    UNTRANSLATED("not translated"),
    OWN_LANGUAGE("in the documents' language"),
    REFUSED("refused by Solr");

    final String label;

    Verdict(String label) {
      this.label = label;
    }
  }

  /** Whether it probably gets wrong hits, or none, for want of a good translation. */
  public boolean isFailing() {
    return verdict != Verdict.SURE && verdict != Verdict.OWN_LANGUAGE;
  }
}
