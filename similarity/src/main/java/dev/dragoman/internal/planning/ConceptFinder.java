package dev.dragoman.internal.planning;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.candidates.FieldTranslator;
import dev.dragoman.internal.candidates.Group;
import dev.dragoman.internal.candidates.Settings;
import dev.dragoman.internal.candidates.WordLookup;
import dev.dragoman.internal.facts.IndexFacts;
import dev.dragoman.internal.lattice.QueryWords;
import dev.dragoman.internal.plan.Plan;
import dev.dragoman.translation.TranslatedSpan;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Turns runs of text into {@link Concept}s over some fields. */
public final class ConceptFinder {

  private final Settings settings;
  private final List<FieldTranslator> fields;
  private final List<Concept> found = new ArrayList<>();

  /** The fields are given with their boosts. */
  public ConceptFinder(Settings settings, Map<String, Float> fields, IndexFacts facts)
      throws IOException {
    this.settings = settings;
    this.fields = FieldTranslator.of(fields, settings, facts);
  }

  public List<FieldTranslator> fields() {
    return fields;
  }

  /** Every concept made so far. */
  List<Concept> found() {
    return found;
  }

  /** The fields that another parser searches, with their boosts. */
  Map<String, Float> othersFields() {
    Map<String, Float> boosts = new LinkedHashMap<>();
    fields.stream()
        .filter(field -> settings.besideAnother() && !field.isForeign())
        .forEach(field -> boosts.put(field.field().name(), field.field().boost()));
    return boosts;
  }

  /** Says how many words share the term budget. */
  public void expect(int words) {
    fields.forEach(field -> field.expect(words * fields.size()));
  }

  /** The concept of one word out of its text. */
  public Concept find(Word word) throws IOException {
    return find(
            new QueryWords(
                word.text(),
                List.of(new Word(word.text(), word.key(), 0, word.text().length(), true))),
            false)
        .get(0);
  }

  /** One concept for each distinct word of the text that is searched for, in order. */
  public List<Concept> find(String text, boolean loose, boolean excluded) throws IOException {
    QueryWords read = QueryWords.of(text, settings.from(), loose, this::isKnown);
    expect(excluded ? 0 : read.words.size());
    List<Concept> concepts = find(read, excluded);
    if (settings.similarSpellings() && !excluded) {
      Corrections.apply(concepts, fields);
    }
    return concepts;
  }

  /** The function words of a text, for the fields that are not translated. */
  List<Concept> findFunctionWords(String text) throws IOException {
    QueryWords read = new QueryWords(text, WordSplitter.of(settings.from()).split(text));
    List<Concept> concepts = read.words.stream().map(Concept::new).toList();
    for (FieldTranslator field : fields) {
      if (!field.isForeign()) {
        addUntranslated(field, read, concepts, true);
      }
    }
    found.addAll(concepts);
    return concepts;
  }

  private boolean isKnown(String key) {
    return settings.translators().values().stream()
        .anyMatch(translator -> translator.table().evidence(key) > 0);
  }

  private List<Concept> find(QueryWords read, boolean excluded) throws IOException {
    Map<Object, Concept> distinct = new LinkedHashMap<>();
    List<Concept> byWord = new ArrayList<>();
    for (Word word : read.words) {
      Word meant = read.negating.getOrDefault(word, word);
      Concept concept =
          distinct.computeIfAbsent(
              List.of(meant.key(), read.negated.containsKey(meant)), unused -> new Concept(meant));
      concept.count += word.equals(meant) && !word.equals(concept.word) ? 1 : 0;
      concept.doubtful = read.doubtful.contains(meant);
      byWord.add(concept);
    }
    Map<Language, List<TranslatedSpan>> spansByLanguage = new HashMap<>();
    for (FieldTranslator field : fields) {
      Translator translator = field.translator();
      if (translator != null && field.isForeign()) {
        new SpanGroups(field, read, byWord, excluded)
            .add(
                spansByLanguage.computeIfAbsent(
                    translator.target(), unused -> translator.translate(read.text, read.words)));
      } else {
        addUntranslated(field, read, byWord, excluded);
      }
    }
    addTokens(read, byWord, excluded);
    found.addAll(distinct.values());
    return List.copyOf(distinct.values());
  }

  /** The words as typed, with their paraphrases if those are asked for and need not be exact. */
  private static void addUntranslated(
      FieldTranslator field, QueryWords read, List<Concept> byWord, boolean exact)
      throws IOException {
    Translator paraphraser = field.translator();
    for (int i = 0; i < byWord.size(); i++) {
      Word word = read.words.get(i);
      if (byWord.get(i).word.equals(word)) {
        TranslatedSpan span =
            paraphraser == null || exact
                ? bare(TranslatedSpan.Kind.WORD, word.text(), i, false)
                : paraphraser.translate(word).get(0);
        byWord.get(i).add(field.find(new WordLookup(span, word, read.typed(i), exact)), 1);
      }
    }
  }

  static TranslatedSpan bare(TranslatedSpan.Kind kind, String text, int word, boolean fixed) {
    return new TranslatedSpan(kind, text, word, 1, List.of(), fixed);
  }

  /** A field of codes keeps "WX-200" whole, and there it stands for both its words. */
  private void addTokens(QueryWords read, List<Concept> byWord, boolean excluded)
      throws IOException {
    Map<String, Float> others = othersFields();
    for (int i = 0; i < byWord.size(); i++) {
      QueryWords.Token token = read.tokenOf(i);
      Concept concept = byWord.get(i);
      if (!concept.word.equals(read.words.get(i))) {
        continue;
      }
      if (!others.isEmpty()) {
        concept.typed =
            new Plan.Typed(others, token.text(), Plan.Typed.UNQUOTED, !excluded)
                .times(1f / token.wordCount());
      }
      for (FieldTranslator field : token.wordCount() > 1 ? fields : List.<FieldTranslator>of()) {
        Group whole =
            field.find(
                new WordLookup(
                    bare(TranslatedSpan.Kind.PHRASE, token.text(), i, true),
                    concept.word,
                    token.text(),
                    excluded));
        if (!whole.candidates().isEmpty()) {
          concept.add(whole, 1.0 / token.wordCount());
        }
      }
    }
  }
}
