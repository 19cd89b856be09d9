package dev.dragoman.internal.solr.query;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.LanguageDetector;
import dev.dragoman.internal.formats.tables.Rows;
import dev.dragoman.internal.solr.searching.InnerSearch;
import dev.dragoman.internal.solr.searching.Parameters;
import dev.dragoman.internal.syntax.QuerySyntax;
import dev.dragoman.translation.PackFolder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.QueryParsing;
import org.jspecify.annotations.Nullable;

/**
 * The parameters of one {@code clir} query. A local parameter beats a request parameter, and needs
 * no {@code clir.} before its name.
 */
public final class ClirParams {
  static final String FROM = "from";
  static final String MAX_TERMS = "maxTerms";
  static final String SPELLING = "spelling";
  static final String PARAPHRASE = "paraphrase";
  static final String EXPAND = "expand";
  static final String SYNTAX = "syntax";
  static final String CONTEXT = "context";
  static final String MATCH = "match";
  static final String RELAX = "relax";
  static final String PIN = "pin";
  static final String DROP = "drop";
  static final String LIKE = "like";
  static final String LIKE_TEXT = "likeText";
  static final String RELEVANT = "relevant";
  static final String FEEDBACK = "feedback";
  static final String FEEDBACK_WEIGHT = "feedbackWeight";
  static final String WORDS = "words";
  static final String MODEL = "model";
  static final String ALPHA = "alpha";
  static final String LAMBDA = "lambda";
  static final String USERS = "users";
  static final String USERS_WEIGHT = "usersWeight";

  static final String LANG = "lang";
  static final String LANG_FIELD = "langField";
  static final String FIELDED = "fielded";
  static final String PREFIX_SEARCH = "prefix";
  static final String REPORT = "report";
  static final String STAGED = "staged";
  static final String HINT = "hint";
  static final String PREFER = "prefer";

  /** Followed by a language, as in {@code clir.translation.de}. */
  private static final String TRANSLATION = "translation.";

  /** A local parameter of Dragoman's own requests, for one language of {@code clir.langField}. */
  private static final String TO = "_to";

  private static final String GLOSS = "gloss";
  private static final String GLOSS_TEXT = "glossText";
  private static final String DIGEST = "digest";
  private static final int MAX_DIGEST_LENGTH = 20;
  static final String PREFIX = "clir.";

  private static final int MAX_TRANSLATION_LENGTH = 2_000;
  private static final Set<String> KNOWN =
      new TreeSet<>(
          Set.of(
              FROM,
              MAX_TERMS,
              SPELLING,
              PARAPHRASE,
              EXPAND,
              SYNTAX,
              CONTEXT,
              MATCH,
              RELAX,
              PIN,
              DROP,
              LIKE,
              LIKE_TEXT,
              RELEVANT,
              FEEDBACK,
              FEEDBACK_WEIGHT,
              WORDS,
              MODEL,
              ALPHA,
              LAMBDA,
              USERS,
              USERS_WEIGHT,
              FIELDED,
              PREFIX_SEARCH,
              LANG,
              LANG_FIELD,
              REPORT,
              STAGED,
              HINT,
              PREFER,
              TRANSLATION + "xx",
              GLOSS,
              GLOSS_TEXT,
              DIGEST));

  private final SolrParams local;
  private final SolrParams all;

  public ClirParams(@Nullable SolrParams local, SolrParams request) {
    this.local = local == null ? new ModifiableSolrParams() : local;
    this.all = SolrParams.wrapDefaults(local, request);
    all.getParameterNamesIterator()
        .forEachRemaining(
            name -> {
              if (name.startsWith(PREFIX)
                  && !name.startsWith(PREFIX + TRANSLATION)
                  && !KNOWN.contains(name.substring(PREFIX.length()))) {
                throw new BadInputException(
                    "Unknown parameter "
                        + name
                        + ". After '"
                        + PREFIX
                        + "' come "
                        + String.join(", ", KNOWN)
                        + ".");
              }
            });
  }

  /**
   * The same without the request's examples, feedback, translations and relaxing, which are for its
   * main query. A filter that took them would let through documents without its own words.
   */
  ClirParams withOwnExamplesOnly() {
    ModifiableSolrParams rest = new ModifiableSolrParams(all);
    Stream.of(LIKE, LIKE_TEXT, RELEVANT, FEEDBACK, RELAX)
        .forEach(name -> rest.remove(PREFIX + name));
    rest.getMap().keySet().removeIf(name -> name.startsWith(PREFIX + TRANSLATION));
    return new ClirParams(local, rest);
  }

  /** The parameters under their own names, for those that edismax has too. */
  SolrParams standard() {
    ModifiableSolrParams named = new ModifiableSolrParams();
    for (String name : List.of(LANG, LANG_FIELD)) {
      if (local.get(name) != null) {
        named.set(PREFIX + name, local.get(name));
      }
    }
    return SolrParams.wrapDefaults(named, all);
  }

  public @Nullable String get(String name) {
    return local.get(name, all.get(PREFIX + name));
  }

  List<String> getAll(String name) {
    String[] values =
        local.getParams(name) != null ? local.getParams(name) : all.getParams(PREFIX + name);
    return values == null ? List.of() : List.of(values);
  }

  /**
   * A search for a text with these parameters, of which some are changed or, by no value, removed.
   */
  InnerSearch search(SolrQueryRequest request, String text, Map<String, List<String>> changes) {
    Map<String, List<String>> own = new TreeMap<>();
    local.forEach(param -> own.put(param.getKey(), Parameters.all(local, param.getKey())));
    own.keySet()
        .removeIf(
            name ->
                name.matches("type|start|rows|sort")
                    || changes.containsKey(name.replaceFirst("^clir\\.", "")));
    own.putAll(changes);
    own.put(QueryParsing.V, List.of(text));
    StringJoiner query = new StringJoiner(" ", "{!clir ", "}");
    Map<String, String> values = new HashMap<>();
    own.forEach(
        (name, all) ->
            all.forEach(
                value -> {
                  query.add(name + "=$_clir_local_" + values.size());
                  values.put("_clir_local_" + values.size(), value);
                }));
    InnerSearch search = new InnerSearch(request, query.toString());
    values.forEach(search::set);
    changes.keySet().forEach(name -> search.set(PREFIX + name));
    return search;
  }

  double getNumber(String name, double fallback, double most) {
    String value = get(name);
    double number = value == null ? 0 : Rows.number(value.strip()).orElse(-1);
    if (number < 0 || number > most) {
      throw new BadInputException(
          PREFIX + name + " must be a number from 0 to " + (long) most + ", not '" + value + "'.");
    }
    return value == null ? fallback : number;
  }

  Map<Language, String> translations() {
    Map<Language, String> translations = new HashMap<>();
    all.getParameterNamesIterator()
        .forEachRemaining(
            given -> {
              String name = given.replaceFirst("^clir\\.", "");
              String text = name.startsWith(TRANSLATION) ? get(name) : null;
              if (text != null && !text.isBlank()) {
                QuerySyntax.checkLength(text, MAX_TRANSLATION_LENGTH);
                translations.put(Language.of(name.substring(TRANSLATION.length())), text);
              }
            });
    return translations;
  }

  int getInt(String name, int fallback) {
    String value = get(name);
    try {
      return value == null ? fallback : Integer.parseInt(value.strip());
    } catch (NumberFormatException e) {
      throw new BadInputException(
          PREFIX + name + " must be a whole number, not '" + value + "'.", e);
    }
  }

  boolean getBool(String name, boolean fallback) {
    String value = get(name);
    if (value != null && !value.matches("(?i)true|false|on|off")) {
      throw new BadInputException(PREFIX + name + " must be true or false, not '" + value + "'.");
    }
    return value == null ? fallback : value.matches("(?i)true|on");
  }

  /** The language that was given; empty if it is to be detected. */
  public Optional<Language> from() {
    return Optional.ofNullable(get(FROM))
        .filter(tag -> !tag.isBlank() && !tag.equalsIgnoreCase("auto"))
        .map(Language::of);
  }

  /** The one language of {@code clir.langField} that is to be searched; null for all. */
  @Nullable Language to() {
    return local.get(TO) == null ? null : Language.of(local.get(TO));
  }

  /** The language of a posted text: the one given, or else the one detected. */
  public Language languageOf(String text) {
    return from().or(() -> LanguageDetector.detect(text, Set.of())).orElse(Language.ENGLISH);
  }

  /** The packs to search with. */
  public PackFolder.Lease lease(PackFolder packs) {
    return getBool(STAGED, false) ? packs.stagedLease() : packs.lease();
  }

  /** Whether the client wants the {@code clir} section. */
  boolean report() {
    return getBool(REPORT, true);
  }

  /** Whether the section is to be made. Glosses and the digest are made from it. */
  public boolean needsReport() {
    return report() || gloss() || digest() > 0;
  }

  public boolean gloss() {
    return getBool(GLOSS, false);
  }

  /** Whether the first hit's text is glossed too, sentence by sentence. */
  public boolean glossText() {
    return getBool(GLOSS_TEXT, false);
  }

  public int digest() {
    int sentences = getInt(DIGEST, 0);
    if (sentences < 0 || sentences > MAX_DIGEST_LENGTH) {
      throw new BadInputException(
          PREFIX + DIGEST + " must be from 0 to " + MAX_DIGEST_LENGTH + ", not " + sentences + ".");
    }
    return sentences;
  }
}
