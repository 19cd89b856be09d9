package dev.dragoman.internal.solr.query;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.LanguageDetector;
import dev.dragoman.internal.candidates.Settings;
import dev.dragoman.internal.solr.cloud.Exchange;
import dev.dragoman.internal.solr.deploy.ClusterFiles;
import dev.dragoman.internal.solr.edismax.Edismax;
import dev.dragoman.internal.solr.edismax.Outline;
import dev.dragoman.internal.solr.schema.FieldLanguage;
import dev.dragoman.internal.solr.schema.QueryFields;
import dev.dragoman.internal.text.FieldNames;
import dev.dragoman.internal.text.Scripts;
import dev.dragoman.similarity.Choice;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.PackFolder;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.lucene.analysis.Analyzer;
import org.apache.solr.request.SolrQueryRequest;

/** Settles which fields of one query are translated, from which language and by which packs. */
final class Languages {
  final Set<String> warnings = new LinkedHashSet<>();
  final Map<String, String> pivots = new TreeMap<>();

  /** The fields that are searched. */
  final Map<String, FieldLanguage> fields = new TreeMap<>();

  /** The languages that the query was taken to be in, the likeliest first. */
  final List<Language> ofQuery = new ArrayList<>();

  private final Set<String> valueFields = new TreeSet<>();
  private final Analyzer analyzer;
  private final ClirParams settings;
  private final Edismax edismax;
  private final Outline outline;
  private final PackFolder.Lease lease;
  private final boolean named;
  private final boolean copying;
  private final boolean reported;

  /** The fields were named, unless they are all that the index has. */
  Languages(
      SolrQueryRequest request,
      ClirParams settings,
      Edismax edismax,
      Outline outline,
      QueryFields schema,
      boolean named,
      PackFolder packs,
      PackFolder.Lease lease) {
    this.copying = ClusterFiles.isBehind(packs.path());
    this.analyzer = request.getSchema().getQueryAnalyzer();
    this.settings = settings;
    this.edismax = edismax;
    this.outline = outline;
    this.named = named;
    this.reported = Exchange.of(request).response() != null && settings.needsReport();
    this.lease = lease;
    for (String name : outline.searched()) {
      FieldLanguage field = schema.languageOf(name);
      fields.put(name, field);
      if (field.reason() == FieldLanguage.Reason.NOT_TEXT && !schema.isWords(name)) {
        valueFields.add(name);
      }
      if (field.reason() == FieldLanguage.Reason.UNKNOWN
          || (field.reason() == FieldLanguage.Reason.NOT_TEXT
              && schema.isString(name)
              && FieldNames.languageOf(name).isPresent())) {
        warnings.add(
            "The field '"
                + name
                + "' has no known language, so it is searched untranslated. Set f."
                + name
                + ".clir.lang to a language code, or to 'none'.");
      }
    }
  }

  /** Takes the language that was given, or else those that the words may be in. */
  void detect(String words) throws IOException {
    if (settings.from().isPresent()) {
      ofQuery.add(settings.from().get());
      return;
    }
    ofQuery.addAll(
        lease.detect(
            words,
            fields.values().stream()
                .map(FieldLanguage::language)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet())));
    if (ofQuery.isEmpty()) {
      LanguageDetector.detect(words, Set.of())
          .or(() -> Optional.of(Language.ENGLISH))
          .filter(language -> Scripts.writes(language, words))
          .ifPresent(ofQuery::add);
    }
    if (ofQuery.isEmpty()) {
      warnings.add(
          "The language of the query could not be told, so it was not translated. Set clir.from.");
    }
  }

  /** The settings for text that the searcher typed in a language. */
  Settings forTyped(Language from, int maxTerms, boolean besideEdismax) throws IOException {
    boolean given = settings.from().isPresent();
    Map<Language, Translator> translators = translators(from, given);
    if (settings.getBool(ClirParams.EXPAND, false)) {
      try {
        translators.put(from, lease.paraphraser(from));
      } catch (BadInputException e) {
        if (given) {
          throw e;
        }
        warnings.add(String.valueOf(e.getMessage()));
      }
    }
    return settings(from, translators, maxTerms, settings.choices(), besideEdismax);
  }

  /** The settings for examples, for whose language any field may lack a pack. */
  Settings forExamples(Language from, int maxTerms) throws IOException {
    return settings(from, translators(from, false), maxTerms, List.of(), false);
  }

  private Settings settings(
      Language from,
      Map<Language, Translator> translators,
      int maxTerms,
      List<Choice> choices,
      boolean besideEdismax) {
    Map<String, Language> languages = new HashMap<>();
    fields.forEach(
        (name, field) -> {
          Language language = field.language();
          if (language != null && (language.equals(from) || translators.containsKey(language))) {
            languages.put(name, language);
          }
        });
    return new Settings(
        from,
        analyzer,
        outline.fields(),
        languages,
        valueFields,
        translators,
        edismax.tie(),
        edismax.requiresAll(),
        edismax.minShouldMatch(),
        maxTerms,
        settings.getBool(ClirParams.SPELLING, true),
        settings.get(ClirParams.CONTEXT) == null
            ? null
            : settings.getBool(ClirParams.CONTEXT, false),
        choices,
        settings.match(),
        Set.of(),
        besideEdismax,
        reported);
  }

  /**
   * A pack must be there only where both languages were set by somebody, and not guessed. When all
   * fields are searched, one document in a stray language must not break every query either.
   */
  private Map<Language, Translator> translators(Language from, boolean given) throws IOException {
    boolean paraphrases = settings.getBool(ClirParams.PARAPHRASE, true);
    Map<Language, Translator> translators = new HashMap<>();
    List<Language> targets =
        fields.values().stream()
            .map(FieldLanguage::language)
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    boolean anyReached = false;
    for (Language to : targets) {
      anyReached |= to.equals(from) || lease.reaches(new LanguagePair(from, to));
    }
    for (Language to : targets.stream().filter(to -> !to.equals(from)).toList()) {
      LanguagePair pair = new LanguagePair(from, to);
      boolean needed =
          given
              && (named || !anyReached || lease.reaches(pair))
              && fields.values().stream()
                  .anyMatch(field -> field.isDeclared() && to.equals(field.language()));
      try {
        Translator translator = lease.translator(from, to, paraphrases);
        translator.via().ifPresent(via -> pivots.put(to.code(), via.code()));
        translators.put(to, translator);
      } catch (BadInputException e) {
        if (needed && !copying) {
          throw e;
        }
        warnings.add(
            copying
                ? "This node is still copying its packs, so " + pair + " is not translated yet."
                : lease.reaches(pair)
                    ? e.getMessage() + " Its fields are searched untranslated."
                    : missing(pair));
      }
    }
    warnings.addAll(lease.warnings());
    return translators;
  }

  private String missing(LanguagePair pair) {
    String names =
        fields.entrySet().stream()
            .filter(field -> pair.second().equals(field.getValue().language()))
            .map(Map.Entry::getKey)
            .collect(Collectors.joining(", "));
    return "There is no "
        + pair
        + " pack, so these fields are searched untranslated: "
        + names
        + ". Build it with 'dragoman pack build "
        + pair
        + "', or set f.<field>.clir.lang if they are not in "
        + pair.second().displayName()
        + ".";
  }
}
