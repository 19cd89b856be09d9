package dev.dragoman.internal.planning;

import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.candidates.FieldTranslator;
import dev.dragoman.internal.candidates.WordLookup;
import dev.dragoman.internal.entries.CandidateGroup;
import dev.dragoman.internal.entries.EntryFinder;
import dev.dragoman.internal.facts.IndexFacts;
import dev.dragoman.internal.lattice.Arc;
import dev.dragoman.internal.lattice.Lattice;
import dev.dragoman.internal.lattice.QueryWords;
import dev.dragoman.internal.lexicon.Lexicon;
import dev.dragoman.internal.plan.Plan;
import dev.dragoman.internal.request.Settings;
import dev.dragoman.internal.text.Frame;
import dev.dragoman.internal.text.Scripts;
import dev.dragoman.translation.TranslatedSpan.Kind;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Turns runs of text into {@link SourceWord}s over some fields. {@link #find(QueryWords,
 * SourceWord.Use, boolean, boolean)} has the order of evidence. Not thread-safe.
 */
public final class SourceWordFinder {
  private static final int MAX_QUANTITY_WORDS = 4;
  private static final int MAX_UNIT = 3;
  private static final Pattern CAPITALS = Pattern.compile("\\p{Lu}[\\p{Lu}\\p{P}]+");

  private final Settings settings;
  private final Map<String, Float> boosts;
  private final IndexFacts facts;
  private final List<EntryFinder> languages;
  private final List<FieldTranslator> fields;
  private final List<SourceWord> found = new ArrayList<>();

  /** The words of the whole query, of which quotation marks and brackets make many runs. */
  private int queryWords;

  /** The fields are given with their boosts. */
  public SourceWordFinder(Settings settings, Map<String, Float> boosts, IndexFacts facts)
      throws IOException {
    this.settings = settings;
    this.boosts = boosts;
    this.facts = facts;
    this.languages = EntryFinder.of(boosts, settings, facts);
    this.fields = languages.stream().flatMap(each -> each.fields().stream()).toList();
  }

  public List<FieldTranslator> fields() {
    return fields;
  }

  /** Every source word made so far. */
  List<SourceWord> found() {
    return found;
  }

  /** The fields that the engine's own query searches, with their boosts. */
  Map<String, Float> engineQueryFields() {
    Map<String, Float> own = new LinkedHashMap<>();
    fields.stream()
        .filter(field -> settings.supplementsEngineQuery() && !field.isForeign())
        .forEach(field -> own.put(field.field().name(), field.field().boost()));
    return own;
  }

  /** Says how many words share the term budget. */
  public void expect(int words) {
    queryWords = words;
    share(words);
  }

  private void share(int words) {
    languages.forEach(each -> each.expect(words * fields.size()));
  }

  /** The source word of one word of an example, out of its text. */
  public SourceWord find(Word word) throws IOException {
    return find(
            new QueryWords(
                word.text(),
                List.of(new Word(word.text(), word.key(), 0, word.text().length(), true))),
            new SourceWord.Use(false, false, false, true),
            false,
            false)
        .get(0);
  }

  /**
   * One source word for each distinct word of a text that is searched for, in order. The last may
   * be unfinished.
   */
  List<SourceWord> find(String text, SourceWord.Use use, boolean unfinished) throws IOException {
    QueryWords read = QueryWords.of(text, settings.from(), use.plainText(), this::evidence);
    share(use.excluded() ? 0 : Math.max(queryWords, read.words.size()));
    return find(read, use, true, unfinished);
  }

  /** The function words of a text, for the fields that are not translated. */
  List<SourceWord> findFunctionWords(String text) throws IOException {
    QueryWords read = new QueryWords(text, WordSplitter.of(settings.from()).split(text));
    List<SourceWord> sourceWords =
        read.words.stream()
            .map(word -> new SourceWord(word, SourceWord.Use.QUOTED, false, false, null))
            .toList();
    addUntranslated(read, sourceWords, true);
    found.addAll(sourceWords);
    return sourceWords;
  }

  private double evidence(String key) {
    double most = 0;
    for (Translator translator : settings.translators().values()) {
      most =
          Math.max(
              most,
              Math.max(
                  translator.table().evidence(key), translator.fixedRows(key) != null ? 1 : 0));
    }
    return most;
  }

  /** A text that was typed may have typing errors, and words of other languages. */
  private List<SourceWord> find(
      QueryWords read, SourceWord.Use use, boolean typed, boolean unfinished) throws IOException {
    List<SourceWord> byWord = sourceWordsOf(read, use);
    List<Readings> readings = new ArrayList<>();
    for (EntryFinder each : languages) {
      if (each.isForeign()) {
        readings.add(new Readings(each, read, byWord, arc -> true));
        readings.get(readings.size() - 1).addKnown();
      }
    }
    addUntranslated(read, byWord, use.excluded());
    addTokens(read, byWord);
    addQuantities(read, byWord);
    OtherWords others = new OtherWords(languages, settings.from(), read, byWord);
    others.addSynonyms(settings.schema().synonyms());
    if (unfinished) {
      others.addCompletions();
    }
    List<SourceWord> sourceWords = List.copyOf(new LinkedHashSet<>(byWord));
    if (typed && !readings.isEmpty() && !languages.get(0).isBrief()) {
      for (SourceWord sourceWord : sourceWords) {
        addOtherLanguage(sourceWord);
      }
    }
    boolean spelling = settings.options().spelling && !use.excluded();
    Corrections corrections = new Corrections(languages, read, byWord);
    Predicate<SourceWord> isCompound =
        sourceWord -> readings.stream().anyMatch(each -> each.isCompound(sourceWord));
    // A name is likelier spelled otherwise than mistyped, so it is corrected last.
    corrections.add(sourceWord -> typed && spelling && !read.isName(sourceWord.word), isCompound);
    for (Readings each : readings) {
      each.addGuesses(spelling);
    }
    corrections.add(sourceWord -> typed && spelling && read.isName(sourceWord.word), isCompound);
    found.addAll(sourceWords);
    return sourceWords;
  }

  /**
   * The source word of each word. A repeated word, and one that only negates, have that of another.
   */
  private static List<SourceWord> sourceWordsOf(QueryWords read, SourceWord.Use use) {
    Map<Object, SourceWord> distinct = new HashMap<>();
    List<SourceWord> byWord = new ArrayList<>();
    for (Word word : read.words) {
      Word meant = read.negating.getOrDefault(word, word);
      Frame negation = read.negated.get(meant);
      SourceWord sourceWord =
          distinct.computeIfAbsent(
              List.of(meant.key(), negation != null),
              unused ->
                  new SourceWord(
                      meant,
                      use,
                      read.doubtful.contains(meant),
                      read.literal.contains(meant) || isCodeOrUnit(read, byWord.size()),
                      negation));
      sourceWord.count += word.equals(meant) && !word.equals(sourceWord.word) ? 1 : 0;
      byWord.add(sourceWord);
    }
    return byWord;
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

  /** A word that the query's language does not translate may be another language's. */
  private void addOtherLanguage(SourceWord sourceWord) throws IOException {
    String text = sourceWord.word.text();
    boolean own =
        sourceWord.literal
            || sourceWord.negation != null
            || !sourceWord.completions.isEmpty()
            || sourceWord
                .groups()
                .anyMatch(group -> group.language().equals(settings.from()) && group.isSearched())
            || sourceWord
                .groups()
                .anyMatch(
                    group ->
                        group.isForeign()
                            && (group.arc().isFixed()
                                || (group.arc().isKnown()
                                    && group.arc().kind() == Kind.WORD
                                    && !group
                                        .arc()
                                        .rows()
                                        .get(0)
                                        .target()
                                        .forms()
                                        .get(0)
                                        .equalsIgnoreCase(text))));
    Settings other = own ? null : settings.others().of(text);
    if (other != null) {
      for (SourceWord there :
          new SourceWordFinder(other, boosts, facts)
              .find(
                  QueryWords.of(text, other.from(), false, key -> 0),
                  sourceWord.use,
                  false,
                  false)) {
        there.shares.stream()
            .filter(
                share ->
                    share.group().isForeign() && share.group().arc().isKnown() && !share.isPart())
            .forEach(sourceWord.shares::add);
      }
    }
  }

  /** "750 ml" and "1 000" may be one term in another language, which then stands for both words. */
  private void addQuantities(QueryWords read, List<SourceWord> byWord) throws IOException {
    for (int first = 0; first < byWord.size(); first++) {
      Word number = read.words.get(first);
      for (int last = first + 1;
          Character.isDigit(number.text().charAt(0))
              && last < Math.min(byWord.size(), first + MAX_QUANTITY_WORDS);
          last++) {
        String text = read.text.substring(number.start(), read.words.get(last).end());
        Arc arc =
            new Arc(
                Kind.PHRASE, text, text, first, last - first + 1, List.of(), 0, Arc.Basis.FIXED);
        for (EntryFinder each : languages) {
          List<CandidateGroup> groups =
              each.isForeign() ? each.find(WordLookup.of(arc, number).typedAs(text)) : List.of();
          new LinkedHashSet<>(byWord.subList(first, last + 1))
              .forEach(sourceWord -> sourceWord.add(groups, 1.0 / arc.wordCount()));
        }
      }
    }
  }

  /** The words as typed, with their paraphrases if those are asked for and need not be exact. */
  private void addUntranslated(QueryWords read, List<SourceWord> byWord, boolean exact)
      throws IOException {
    for (EntryFinder each : languages) {
      Lexicon paraphraser = each.lexicon();
      for (int i = 0; i < byWord.size() && !each.isForeign(); i++) {
        Word word = read.words.get(i);
        if (byWord.get(i).word.equals(word)) {
          Arc arc =
              paraphraser == null || exact
                  ? Arc.untranslated(Kind.WORD, word.text(), i, Arc.Basis.PACK)
                  : Lattice.ofWord(paraphraser, word);
          byWord
              .get(i)
              .add(
                  each.find(
                      WordLookup.of(arc, word)
                          .typedAs(read.typed(i))
                          .with(WordLookup.Trait.EXCLUDED, exact)),
                  1);
        }
      }
    }
  }

  /** A field of codes keeps "WX-200" whole, and there it stands for both its words. */
  private void addTokens(QueryWords read, List<SourceWord> byWord) throws IOException {
    Map<String, Float> engines = engineQueryFields();
    for (int i = 0; i < byWord.size(); i++) {
      QueryWords.Token token = read.tokenOf(i);
      SourceWord sourceWord = byWord.get(i);
      if (!sourceWord.word.equals(read.words.get(i))) {
        continue;
      }
      if (!engines.isEmpty()) {
        sourceWord.typed =
            new Plan.Typed(engines, token.text(), Plan.Typed.UNQUOTED, !sourceWord.use.excluded())
                .times(1f / token.wordCount());
      }
      if (token.wordCount() > 1) {
        WordLookup whole =
            WordLookup.of(
                    Arc.untranslated(Kind.PHRASE, token.text(), i, Arc.Basis.FIXED),
                    sourceWord.word)
                .typedAs(token.text());
        for (EntryFinder each : languages) {
          sourceWord.add(each.find(whole), 1.0 / token.wordCount());
        }
      }
    }
  }
}
