package dev.dragoman.internal.planning;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.candidates.FieldTranslator;
import dev.dragoman.internal.entries.Group;
import dev.dragoman.internal.request.Settings;
import dev.dragoman.internal.candidates.WordLookup;
import dev.dragoman.internal.facts.IndexFacts;
import dev.dragoman.internal.lattice.Arc;
import dev.dragoman.internal.lattice.Lattice;
import dev.dragoman.internal.lattice.QueryWords;
import dev.dragoman.internal.lexicon.Lexicon;
import dev.dragoman.internal.plan.Plan;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.text.Scripts;
import dev.dragoman.translation.TranslatedSpan;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Turns runs of text into {@link Concept}s over some fields. */
public final class ConceptFinder {

  private static final int MAX_QUANTITY_WORDS = 4;
  private static final int MAX_UNIT = 3;
  private static final Pattern CAPITALS = Pattern.compile("\\p{Lu}[\\p{Lu}\\p{P}]+");

  private final Settings settings;
  private final List<FieldTranslator> fields;
  private final List<Concept> found = new ArrayList<>();

  /** The words of the whole query, of which quotation marks and brackets make many runs. */
  private int queryWords;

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
    queryWords = words;
    share(words);
  }

  private void share(int words) {
    fields.forEach(field -> field.expect(words * fields.size()));
  }

  /** The concept of one word out of its text. */
  public Concept find(Word word) throws IOException {
    return find(
            new QueryWords(
                word.text(),
                List.of(new Word(word.text(), word.key(), 0, word.text().length(), true))),
            false,
            false,
            false)
        .get(0);
  }

  /** One concept for each distinct word of the text that is searched for, in order. */
  public List<Concept> find(String text, boolean loose, boolean excluded) throws IOException {
    return find(text, loose, excluded, false);
  }

  /** The same for a text whose last word may be unfinished. */
  List<Concept> find(String text, boolean loose, boolean excluded, boolean unfinished)
      throws IOException {
    QueryWords read = QueryWords.of(text, settings.from(), loose, this::evidence);
    share(excluded ? 0 : Math.max(queryWords, read.words.size()));
    return find(read, excluded, settings.similarSpellings() && !excluded, unfinished && !excluded);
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

  private double evidence(String key) {
    return settings.translators().values().stream()
        .mapToDouble(
            translator ->
                translator.fixedRows(key) != null
                    ? Math.max(1, translator.table().evidence(key))
                    : translator.table().evidence(key))
        .max()
        .orElse(0);
  }

  private List<Concept> find(
      QueryWords read, boolean excluded, boolean correcting, boolean unfinished)
      throws IOException {
    Map<Object, Concept> distinct = new LinkedHashMap<>();
    List<Concept> byWord = new ArrayList<>();
    for (Word word : read.words) {
      Word meant = read.negating.getOrDefault(word, word);
      Concept concept =
          distinct.computeIfAbsent(
              List.of(meant.key(), read.negated.containsKey(meant)), unused -> new Concept(meant));
      concept.count += word.equals(meant) && !word.equals(concept.word) ? 1 : 0;
      concept.doubtful = read.doubtful.contains(meant);
      concept.literal = read.literal.contains(meant) || isCodeOrUnit(read, byWord.size());
      byWord.add(concept);
    }
    addTranslations(read, byWord, excluded, arc -> true);
    for (FieldTranslator field : fields) {
      if (!field.isForeign()) {
        addUntranslated(field, read, byWord, excluded);
      }
    }
    addTokens(read, byWord, excluded);
    addQuantities(read, byWord, excluded);
    OtherWords others = new OtherWords(fields, settings.from(), read, byWord);
    others.addSynonyms(settings.synonyms(), excluded);
    if (unfinished) {
      others.addCompletions();
    }
    List<Concept> concepts = List.copyOf(distinct.values());
    if (correcting) {
      addCorrections(read, byWord, Corrections.find(concepts, read, fields));
    }
    found.addAll(concepts);
    return concepts;
  }

  /** WX-200, XL, and the mm of "6.5 mm". In a text of only capitals, they mark no code. */
  private static boolean isCodeOrUnit(QueryWords read, int index) {
    String token = read.tokenOf(index).text();
    return token.chars().anyMatch(Character::isDigit)
        || (CAPITALS.matcher(token).matches() && read.text.chars().anyMatch(Character::isLowerCase))
        || (index > 0
            && token.length() <= MAX_UNIT
            && !Scripts.isUnspaced(token.charAt(0))
            && read.words.get(index - 1).text().chars().noneMatch(Character::isLetter));
  }

  private void addTranslations(
      QueryWords read, List<Concept> byWord, boolean excluded, Predicate<Arc> wanted)
      throws IOException {
    Map<Language, List<Arc>> arcsByLanguage = new HashMap<>();
    for (FieldTranslator field : fields) {
      Lexicon lexicon = field.lexicon();
      if (lexicon != null && field.isForeign()) {
        Language language = lexicon.translator().target();
        if (!arcsByLanguage.containsKey(language)) {
          arcsByLanguage.put(
              language,
              Lattice.of(lexicon, read.text, read.words).stream().filter(wanted).toList());
        }
        new ArcGroups(field, read, byWord, excluded)
            .add(arcsByLanguage.getOrDefault(language, List.of()));
      }
    }
  }

  /** A correction is one more reading of its word, in the query's own language too. */
  private void addCorrections(QueryWords read, List<Concept> byWord, Map<Word, Word> meant)
      throws IOException {
    if (meant.isEmpty()) {
      return;
    }
    addTranslations(
        read.with(meant),
        byWord,
        false,
        arc ->
            read.words.subList(arc.firstWord(), arc.firstWord() + arc.wordCount()).stream()
                .anyMatch(meant::containsKey));
    for (int i = 0; i < byWord.size(); i++) {
      Word word = meant.get(read.words.get(i));
      for (FieldTranslator field : fields) {
        if (word != null && settings.from().equals(field.field().language())) {
          byWord
              .get(i)
              .add(
                  field
                      .find(
                          new WordLookup(
                              Arc.untranslated(
                                  TranslatedSpan.Kind.WORD, word.text(), i, Arc.Basis.PACK),
                              word,
                              word.text(),
                              false,
                              false))
                      .planned(),
                  1);
        }
      }
      if (word != null) {
        Concept concept = byWord.get(i);
        concept.concealIfLearned(
            new Phrase(word.key(), word.text()),
            concept.groups().filter(group -> group.arc().text().equals(word.text())).toList(),
            fields);
      }
    }
  }

  /** "750 ml" and "1 000" may be one term in another language, which then stands for both words. */
  private void addQuantities(QueryWords read, List<Concept> byWord, boolean excluded)
      throws IOException {
    for (int first = 0; first < byWord.size(); first++) {
      Word number = read.words.get(first);
      for (int last = first + 1;
          Character.isDigit(number.text().charAt(0))
              && last < Math.min(byWord.size(), first + MAX_QUANTITY_WORDS);
          last++) {
        String text = read.text.substring(number.start(), read.words.get(last).end());
        Arc arc =
            new Arc(
                TranslatedSpan.Kind.PHRASE,
                text,
                text,
                first,
                last - first + 1,
                List.of(),
                0,
                Arc.Basis.FIXED);
        for (FieldTranslator field : fields) {
          Group group =
              field.isForeign()
                  ? field.find(new WordLookup(arc, number, text, false, excluded))
                  : null;
          if (group != null && !group.candidates().isEmpty()) {
            new LinkedHashSet<>(byWord.subList(first, last + 1))
                .forEach(concept -> concept.addPhrase(group, false));
          }
        }
      }
    }
  }

  /** The words as typed, with their paraphrases if those are asked for and need not be exact. */
  private static void addUntranslated(
      FieldTranslator field, QueryWords read, List<Concept> byWord, boolean exact)
      throws IOException {
    Lexicon paraphraser = field.lexicon();
    for (int i = 0; i < byWord.size(); i++) {
      Word word = read.words.get(i);
      if (byWord.get(i).word.equals(word)) {
        Arc arc =
            paraphraser == null || exact
                ? Arc.untranslated(TranslatedSpan.Kind.WORD, word.text(), i, Arc.Basis.PACK)
                : Lattice.ofWord(paraphraser, word);
        byWord.get(i).add(field.find(new WordLookup(arc, word, read.typed(i), false, exact)), 1);
      }
    }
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
                    Arc.untranslated(TranslatedSpan.Kind.PHRASE, token.text(), i, Arc.Basis.FIXED),
                    concept.word,
                    token.text(),
                    false,
                    excluded));
        if (!whole.candidates().isEmpty()) {
          concept.add(whole, 1.0 / token.wordCount());
        }
      }
    }
  }
}
