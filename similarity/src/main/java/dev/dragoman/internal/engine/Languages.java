package dev.dragoman.internal.engine;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.LanguageDetector;
import dev.dragoman.internal.facts.IndexQuestion;
import dev.dragoman.internal.request.Options;
import dev.dragoman.internal.request.Settings;
import dev.dragoman.internal.segments.FieldSlice;
import dev.dragoman.internal.store.PackNotReadyException;
import dev.dragoman.internal.text.FieldNames;
import dev.dragoman.internal.text.Scripts;
import dev.dragoman.translation.LanguagePair;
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
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.jspecify.annotations.Nullable;

/** Settles which fields of one query are translated, from which language and by which packs. */
public final class Languages {

  public final Set<String> warnings = new LinkedHashSet<>();
  public final Map<String, String> pivots = new TreeMap<>();

  /** The fields that are searched. */
  public final Map<String, FieldLanguage> fields = new TreeMap<>();

  /** The languages that the query was taken to be in, the likeliest first. */
  public final List<Language> ofQuery = new ArrayList<>();

  /** The languages of the documents, if some field has several. */
  public final List<Language> ofDocuments = new ArrayList<>();

  private final Set<String> valueFields = new TreeSet<>();
  private final Engine engine;
  private final Options options;
  private final Packs packs;

  public Languages(Engine engine, Options options, Packs packs) throws IOException {
    this.engine = engine;
    this.options = options;
    this.packs = packs;
    String langField = options.langField;
    if (langField != null
        && engine.parsed().searched().stream()
            .anyMatch(
                name -> engine.languageOf(name).reason() == FieldLanguage.Reason.LANG_FIELD)) {
      new TreeSet<>(engine.facts().answer(new IndexQuestion.Languages(langField)).keySet())
          .stream()
              .map(Language::of)
              .filter(language -> options.to == null || language.equals(options.to))
              .forEach(ofDocuments::add);
    }
    for (String name : engine.parsed().searched()) {
      FieldLanguage field = engine.languageOf(name);
      fields.put(name, field);
      if (engine.holdsValues(name)) {
        valueFields.add(name);
      } else if (field.reason() == FieldLanguage.Reason.UNKNOWN
          || (field.reason() == FieldLanguage.Reason.NOT_TEXT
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

  /** The languages of all that is searched. */
  private List<Language> searched() {
    return Stream.concat(
            fields.values().stream().map(FieldLanguage::language).filter(Objects::nonNull),
            ofDocuments.stream())
        .distinct()
        .toList();
  }

  /** Takes the language that was given, or else those that the words may be in. */
  void detect(String words) throws IOException {
    if (options.from != null) {
      ofQuery.add(options.from);
      return;
    }
    ofQuery.addAll(packs.detect(words, Set.copyOf(searched()), options.hints));
    if (ofQuery.isEmpty()) {
      LanguageDetector.detect(words, Set.of())
          .or(() -> Optional.of(Language.ENGLISH))
          .filter(language -> Scripts.writes(language, words))
          .ifPresent(ofQuery::add);
    }
    if (ofQuery.isEmpty()) {
      warnings.add(
          "The language of the query could not be told, so it was not translated. Set clir.from.");
    } else if (ofQuery.equals(searched())) {
      // Where nothing else is translated, the English word of "password ändern" still must be.
      Language other = loanwords().languageIn(words, ofQuery.get(0));
      if (other != null) {
        ofQuery.add(other);
      }
    }
  }

  /** The settings for text that the searcher typed in a language. */
  Settings forTyped(Language from, int maxTerms, boolean supplements) throws IOException {
    boolean given = options.from != null;
    Map<Language, Translator> translators = translators(from, given);
    if (options.expand) {
      try {
        translators.put(from, packs.translator(from, from, false));
      } catch (BadInputException e) {
        if (given && !engine.isCopyingPacks()) {
          throw e;
        }
        warnings.add(String.valueOf(e.getMessage()));
      }
    }
    return settings(from, translators, maxTerms, supplements);
  }

  /** The settings for examples, for whose language any field may lack a pack. */
  public Settings forExamples(Language from, int maxTerms) throws IOException {
    return settings(from, translators(from, false), maxTerms, false);
  }

  private Settings settings(
      Language from, Map<Language, Translator> translators, int maxTerms, boolean supplements) {
    Map<String, Language> languages = new HashMap<>();
    List<FieldSlice> slices = new ArrayList<>();
    fields.forEach(
        (name, field) -> {
          Language language = field.language();
          if (language != null && (language.equals(from) || translators.containsKey(language))) {
            languages.put(name, language);
          } else if (field.reason() == FieldLanguage.Reason.LANG_FIELD) {
            // As typed, a word is searched in all its documents, which keeps the hits of the
            // engine's parser.
            languages.put(name, from);
            ofDocuments.stream()
                .filter(to -> !to.equals(from) && translators.containsKey(to))
                .forEach(
                    to ->
                        slices.add(
                            new FieldSlice(name, Objects.requireNonNull(options.langField), to)));
          }
        });
    List<Analyzer> synonyms =
        translators.isEmpty()
            ? List.of()
            : new TreeSet<>(languages.keySet())
                .stream()
                    .filter(name -> from.equals(languages.get(name)))
                    .map(engine::synonymsOf)
                    .filter(Objects::nonNull)
                    .distinct()
                    .toList();
    return new Settings(
        options,
        engine.parsed(),
        new Settings.Schema(
            engine.analyzer(), languages, slices, valueFields, engine::isStored, synonyms),
        from,
        translators,
        maxTerms,
        supplements,
        word -> ofOtherLanguage(word, from, maxTerms, supplements));
  }

  /** The settings for a word that is not in the language of the rest; null if no other has it. */
  private @Nullable Settings ofOtherLanguage(
      String word, Language own, int maxTerms, boolean supplements) throws IOException {
    Loanwords.Origin origin = loanwords().originOf(word, own);
    return origin == null
        ? null
        : settings(origin.language(), origin.translators(), maxTerms, supplements);
  }

  private Loanwords loanwords() {
    return new Loanwords(options, packs, searched());
  }

  /**
   * A pack must be there only where both languages were set by somebody, and not guessed. When all
   * fields are searched, one document in a stray language must not break every query either.
   */
  private Map<Language, Translator> translators(Language from, boolean given) throws IOException {
    boolean copying = engine.isCopyingPacks();
    Map<Language, Translator> translators = new HashMap<>();
    List<Language> targets = searched();
    boolean anyReached = false;
    for (Language to : targets) {
      anyReached |= to.equals(from) || packs.reaches(new LanguagePair(from, to));
    }
    for (Language to : targets.stream().filter(to -> !to.equals(from)).toList()) {
      LanguagePair pair = new LanguagePair(from, to);
      boolean needed =
          given
              && (engine.parsed().named() || !anyReached || packs.reaches(pair))
              && fields.values().stream()
                  .anyMatch(field -> field.isDeclared() && to.equals(field.language()));
      try {
        Translator translator = packs.translator(from, to, options.paraphrase);
        translator.via().ifPresent(via -> pivots.put(to.code(), via.code()));
        translators.put(to, translator);
      } catch (BadInputException e) {
        if (needed && !copying && !(e instanceof PackNotReadyException)) {
          throw e;
        }
        warnings.add(
            copying
                ? "This node is still copying its packs, so " + pair + " is not translated yet."
                : packs.reaches(pair)
                    ? e.getMessage() + " Its fields are searched untranslated."
                    : missing(pair));
      }
    }
    warnings.addAll(packs.warnings());
    return translators;
  }

  private String missing(LanguagePair pair) {
    String names =
        fields.entrySet().stream()
            .filter(field -> pair.second().equals(field.getValue().language()))
            .map(Map.Entry::getKey)
            .collect(Collectors.joining(", "));
    if (names.isEmpty()) {
      return "There is no "
          + pair
          + " pack, so the documents in "
          + pair.second().displayName()
          + " are searched untranslated. Build it with 'dragoman pack build "
          + pair
          + "'.";
    }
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
