package dev.dragoman.internal.solr.query;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.LanguageDetector;
import dev.dragoman.internal.facts.IndexFacts;
import dev.dragoman.internal.solr.schema.QueryFields;
import dev.dragoman.internal.syntax.QuerySyntax;
import dev.dragoman.similarity.CrossLanguageParser;
import dev.dragoman.similarity.SearchField;
import dev.dragoman.similarity.TranslationReport;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.PackFolder;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.solr.common.params.DisMaxParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.QueryParsing;

/** Sets up a {@link CrossLanguageParser} from a request's parameters, for any source language. */
final class Parsers {

  /** The languages that the query was taken to be in, the likeliest first. */
  final List<Language> languages = new ArrayList<>();

  final Set<String> warnings = new LinkedHashSet<>();
  final Map<String, String> pivots = new TreeMap<>();

  private final SolrQueryRequest request;
  private final ClirParams settings;
  private final PackFolder packs;
  private final PackFolder.Lease lease;
  private final List<SearchField> fields;
  private final boolean named;

  Parsers(
      SolrQueryRequest request,
      ClirParams settings,
      QueryFields queryFields,
      PackFolder packs,
      PackFolder.Lease lease)
      throws IOException {
    this.request = request;
    this.settings = settings;
    this.packs = packs;
    this.lease = lease;
    List<SearchField> asked = queryFields.named();
    named = !asked.isEmpty();
    fields = named ? asked : queryFields.all();
  }

  List<SearchField> fields() {
    return fields;
  }

  /**
   * A field that was asked for must have a pack. When all fields are searched, one document in a
   * stray language must not break every query, so there a missing pack is only a warning.
   *
   * @param strict false for text that the searcher did not write, where any field may lack a pack
   */
  CrossLanguageParser.Builder from(Language from, boolean strict) throws IOException {
    CrossLanguageParser.Builder parser =
        new CrossLanguageParser.Builder(from, request.getSchema().getQueryAnalyzer())
            .setTie(settings.standard().getFloat(DisMaxParams.TIE, 0))
            .setMaxTerms(
                settings.getInt(ClirParams.MAX_TERMS, CrossLanguageParser.DEFAULT_MAX_TERMS))
            .setSimilarSpellings(settings.getBool(ClirParams.SPELLING, true));
    List<SearchField> unreachable = new ArrayList<>();
    for (SearchField field : fields) {
      Language language = field.language();
      if (language != null
          && !language.equals(from)
          && !lease.reaches(new LanguagePair(from, language))) {
        unreachable.add(field);
      }
    }
    boolean lenient = !strict || (!named && unreachable.size() < fields.size());
    Set<Language> translated = new HashSet<>(Set.of(from));
    for (SearchField field : fields) {
      Language language = field.language();
      if (lenient && unreachable.contains(field)) {
        warnings.add(
            "There is no "
                + from
                + "-"
                + language
                + " pack, so those fields are searched untranslated. Build it with 'dragoman pack"
                + " build "
                + from
                + "-"
                + language
                + "'.");
        parser.addField(new SearchField(field.name(), null, field.boost()));
        continue;
      }
      if (language != null && translated.add(language)) {
        Translator translator =
            lease.translator(from, language, settings.getBool(ClirParams.PARAPHRASE, true));
        translator.via().ifPresent(via -> pivots.put(language.code(), via.code()));
        parser.addTranslator(translator);
      }
      parser.addField(field);
    }
    warnings.addAll(lease.warnings());
    return parser;
  }

  /**
   * Parses what the searcher typed: in its language or, if that is in doubt, in each it may be in.
   */
  CrossLanguageParser.Result typed(
      String text, CrossLanguageParser.FieldSyntax fieldSyntax, IndexFacts facts)
      throws IOException {
    Set<Language> targets =
        fields.stream()
            .map(SearchField::language)
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    languages.addAll(
        settings.from().isPresent()
            ? settings.from().stream().toList()
            : lease.detect(wordsOf(text, fieldSyntax), targets));
    // A guess is not the searcher's fault, so a pack that it lacks is only a warning.
    boolean strict = settings.from().isPresent();
    if (!strict
        && languages.size() == 1
        && packs.pairs().stream().noneMatch(pair -> pair.languages().contains(languages.get(0)))) {
      warnings.add(
          "No pack has "
              + languages.get(0)
              + ", so the query was not translated. Build one with 'dragoman pack build'.");
    }
    if (languages.isEmpty()) {
      languages.add(LanguageDetector.detect(text, Set.of()).orElse(Language.ENGLISH));
    }
    List<CrossLanguageParser.Result> results = new ArrayList<>();
    // The readings share the budget, and Solr's limit on clauses.
    int budget =
        Math.min(
            settings.getInt(ClirParams.MAX_TERMS, CrossLanguageParser.DEFAULT_MAX_TERMS),
            IndexSearcher.getMaxClauseCount() / 2);
    for (Language language : languages) {
      CrossLanguageParser.Builder parser = typed(language, strict, fieldSyntax);
      results.add(
          (languages.size() == 1
                  ? parser
                  : parser.setMaxTerms(Math.max(1, budget / languages.size())))
              .build()
              .parse(text, facts));
    }
    Query query =
        results.size() == 1
            ? results.get(0).query()
            : new DisjunctionMaxQuery(
                results.stream().map(CrossLanguageParser.Result::query).toList(), 0);
    return new CrossLanguageParser.Result(
        query,
        TranslationReport.join(results.stream().map(CrossLanguageParser.Result::report).toList()));
  }

  private String wordsOf(String text, CrossLanguageParser.FieldSyntax fieldSyntax) {
    return settings.getBool(ClirParams.SYNTAX, true)
        ? QuerySyntax.wordsOf(QuerySyntax.parse(text, fieldSyntax::isField))
        : text;
  }

  private CrossLanguageParser.Builder typed(
      Language from, boolean strict, CrossLanguageParser.FieldSyntax fieldSyntax)
      throws IOException {
    SolrParams standard = settings.standard();
    CrossLanguageParser.Builder parser =
        from(from, strict)
            .setRequireAll(
                "AND".equalsIgnoreCase(standard.get(QueryParsing.OP))
                    && standard.get(DisMaxParams.MM) == null)
            .setMinShouldMatch(settings.minShouldMatch())
            .setContext(settings.getBool(ClirParams.CONTEXT, false))
            .setSyntax(settings.getBool(ClirParams.SYNTAX, true))
            .setFieldSyntax(fieldSyntax);
    settings.choices().forEach(parser::addChoice);
    if (settings.getBool(ClirParams.EXPAND, false)) {
      parser.addTranslator(lease.paraphraser(from));
    }
    return parser;
  }
}
