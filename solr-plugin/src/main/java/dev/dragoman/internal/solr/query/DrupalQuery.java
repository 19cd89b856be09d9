package dev.dragoman.internal.solr.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A query as Drupal's Search API writes it for Solr's standard parser: its document boost, the
 * boosts of single terms, and then the clauses. Edismax reads no local parameters in a text, so
 * those two become its parameters boost and bq. Nothing else is taken, since a text may be a
 * visitor's.
 *
 * @param boosts functions of plain fields and numbers; none unless the view sorts by relevance
 */
record DrupalQuery(List<String> boosts, List<String> termBoosts, String clauses) {
  private static final Pattern BOOST =
      Pattern.compile("\\{!boost b=(boost_document|sum\\(boost_document,[\\w(),./+-]{1,2000}\\))}");
  private static final Pattern TERM_BOOST =
      Pattern.compile(
          "\\s*(\\{!payload_score f=boost_term v=\"(?:[^\"\\\\]|\\\\.){1,200}+\" func=max})");

  /** A quotation, which is left alone, or the place between a parenthesis and an operator. */
  private static final Pattern OPENING =
      Pattern.compile("\\\\.|\"(?:[^\"\\\\]++|\\\\.)*+\"|(\\()(?=[+-]\")");

  private static final String QUOTATION = "\"(?:[^\"\\\\]++|\\\\.)*+\"";
  private static final Pattern KEY = Pattern.compile(QUOTATION);
  private static final Pattern FIELD = Pattern.compile("(\\w+)(\\^[\\d.]+)?");

  /**
   * A quotation, which is left alone, or the keys of the parse mode "edismax" with their fields.
   */
  private static final Pattern EDISMAX =
      Pattern.compile(
          "\\\\.|"
              + QUOTATION
              + "|\\(\\{!edismax qf='([\\w^. ]{1,4000})'}((?:[\\s+-]++|"
              + QUOTATION
              + ")++)\\)");

  static DrupalQuery parse(String text) {
    Matcher boost = BOOST.matcher(text);
    boolean boosted = boost.lookingAt();
    List<String> termBoosts = new ArrayList<>();
    int end = boosted ? boost.end() : 0;
    for (Matcher term = TERM_BOOST.matcher(text);
        boosted && term.region(end, text.length()).lookingAt();
        end = term.end()) {
      termBoosts.add(term.group(1));
    }
    return new DrupalQuery(
        boosted ? List.of(boost.group(1)) : List.of(),
        termBoosts,
        keepingOperators(withFields(text.substring(end).stripLeading())));
  }

  /**
   * Writes each key once for each field, so that {@code uf} still decides which may be searched.
   */
  private static String withFields(String text) {
    return EDISMAX
        .matcher(text)
        .replaceAll(
            found ->
                found.group(1) == null
                    ? "$0"
                    : Matcher.quoteReplacement(
                        "( "
                            + KEY.matcher(found.group(2))
                                .replaceAll(
                                    key ->
                                        Matcher.quoteReplacement(
                                            inEach(found.group(1), key.group())))
                            + " )"));
  }

  private static String inEach(String fields, String key) {
    return FIELD
        .matcher(fields)
        .results()
        .map(field -> field.group(1) + ":" + key + Objects.toString(field.group(2), ""))
        .collect(Collectors.joining(" OR ", "( ", " )"));
  }

  /** Edismax loses the + of {@code (+"word"}, unless a space comes before it. */
  private static String keepingOperators(String text) {
    return OPENING.matcher(text).replaceAll(found -> found.group(1) == null ? "$0" : "( ");
  }
}
