package dev.dragoman.internal.solr.query;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A query as Drupal's Search API writes it for Solr's standard parser: its document boost, the
 * boosts of single terms, and then the clauses. Edismax reads no local parameters in a text, so
 * those two become its {@code boost} and {@code bq}. Nothing else is taken, since a text may be a
 * visitor's.
 *
 * @param boost a function of plain fields and numbers
 */
record DrupalQuery(String boost, List<String> termBoosts, String clauses) {
  private static final Pattern BOOST =
      Pattern.compile("\\{!boost b=(boost_document|sum\\(boost_document,[\\w(),./+-]{1,2000}\\))}");
  private static final Pattern TERM_BOOST =
      Pattern.compile(
          "\\s*(\\{!payload_score f=boost_term v=\"(?:[^\"\\\\]|\\\\.){1,200}+\" func=max})");

  /** A quotation, which is left alone, or the place between a parenthesis and an operator. */
  private static final Pattern OPENING =
      Pattern.compile("\\\\.|\"(?:[^\"\\\\]++|\\\\.)*+\"|(\\()(?=[+-]\")");

  /** Null for any other text. */
  static @Nullable DrupalQuery parse(String text) {
    Matcher boost = BOOST.matcher(text);
    if (!boost.lookingAt()) {
      return null;
    }
    List<String> termBoosts = new ArrayList<>();
    int end = boost.end();
    for (Matcher term = TERM_BOOST.matcher(text);
        term.region(end, text.length()).lookingAt();
        end = term.end()) {
      termBoosts.add(term.group(1));
    }
    return new DrupalQuery(
        boost.group(1), termBoosts, keepingOperators(text.substring(end).strip()));
  }

  /** Edismax loses the + of {@code (+"word"}, unless a space comes before it. */
  static String keepingOperators(String text) {
    return OPENING.matcher(text).replaceAll(found -> found.group(1) == null ? "$0" : "( ");
  }
}
