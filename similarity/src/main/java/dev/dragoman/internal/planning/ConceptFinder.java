package dev.dragoman.internal.planning;

import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.candidates.FieldTranslator;
import dev.dragoman.internal.candidates.WordLookup;
import dev.dragoman.internal.entries.EntryFinder;
import dev.dragoman.internal.entries.Group;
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
 * Turns runs of text into {@link Concept}s over some fields. {@link #find(QueryWords, Concept.Use,
 * boolean, boolean)} has the order of evidence. Not thread-safe.
 */
public final class ConceptFinder {
  private static final int MAX_QUANTITY_WORDS = 4;
  private static final int MAX_UNIT = 3;
  private static final Pattern CAPITALS = Pattern.compile("\\p{Lu}[\\p{Lu}\\p{P}]+");

  private final Settings settings;
  private final Map<String, Float> boosts;
  private final IndexFacts facts;
  private final List<EntryFinder> languages;
  private final List<FieldTranslator> fields;
  private final List<Concept> found = new ArrayList<>();

  /** The words of the whole query, of which quotation marks and brackets make many runs. */
  private int queryWords;

  /** The fields are given with their boosts. */
  public ConceptFinder(Settings settings, Map<String, Float> boosts, IndexFacts facts)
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

  /** Every concept made so far. */
  List<Concept> found() {
    return found;
  }

  /** The fields that the engine's own query searches, with their boosts. */
  Map<String, Float> enginesFields() {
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

  /** The concept of one word of an example, out of its text. */
  public Concept find(Word word) throws IOException {
    return find(
            new QueryWords(
                word.text(),
                List.of(new Word(word.text(), word.key(), 0, word.text().length(), true))),
            new Concept.Use(false, false, false, true),
            false,
            false)
        .get(0);
  }

  /**
   * One concept for each distinct word of a text that is searched for, in order. The last may be
   * unfinished.
   */
  List<Concept> find(String text, Concept.Use use, boolean unfinished) throws IOException {
    QueryWords read = QueryWords.of(text, settings.from(), use.loose(), this::evidence);
    share(use.excluded() ? 0 : Math.max(queryWords, read.words.size()));
    return find(read, use, true, unfinished);
  }

  /** The function words of a text, for the fields that are not translated. */
  List<Concept> findFunctionWords(String text) throws IOException {
    QueryWords read = new QueryWords(text, WordSplitter.of(settings.from()).split(text));
    List<Concept> concepts =
        read.words.stream()
            .map(word -> new Concept(word, Concept.Use.QUOTED, false, false, null))
            .toList();
    addUntranslated(read, concepts, true);
    found.addAll(concepts);
    return concepts;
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
  private List<Concept> find(QueryWords read, Concept.Use use, boolean typed, boolean unfinished)
      throws IOException {
    List<Concept> byWord = conceptsOf(read, use);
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
    List<Concept> concepts = List.copyOf(new LinkedHashSet<>(byWord));
    for (Concept concept :
        typed && !readings.isEmpty() && !languages.get(0).isBrief()
            ? concepts
            : List.<Concept>of()) {
      addOtherLanguage(concept);
    }
    boolean spelling = settings.options().spelling && !use.excluded();
    Corrections corrections = new Corrections(languages, read, byWord);
    Predicate<Concept> isCompound =
        concept -> readings.stream().anyMatch(each -> each.isCompound(concept));
    // A name is likelier spelled otherwise than mistyped, so it is corrected last.
    corrections.add(concept -> typed && spelling && !read.isName(concept.word), isCompound);
    for (Readings each : readings) {
      each.addGuesses(spelling);
    }
    corrections.add(concept -> typed && spelling && read.isName(concept.word), isCompound);
    found.addAll(concepts);
    return concepts;
  }

  /** The concept of each word. A repeated word, and one that only negates, have that of another. */
  private static List<Concept> conceptsOf(QueryWords read, Concept.Use use) {
    Map<Object, Concept> distinct = new HashMap<>();
    List<Concept> byWord = new ArrayList<>();
    for (Word word : read.words) {
      Word meant = read.negating.getOrDefault(word, word);
      Frame negation = read.negated.get(meant);
      Concept concept =
          distinct.computeIfAbsent(
              List.of(meant.key(), negation != null),
              unused ->
                  new Concept(
                      meant,
                      use,
                      read.doubtful.contains(meant),
                      read.literal.contains(meant) || isCodeOrUnit(read, byWord.size()),
                      negation));
      concept.count += word.equals(meant) && !word.equals(concept.word) ? 1 : 0;
      byWord.add(concept);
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
  private void addOtherLanguage(Concept concept) throws IOException {
    String text = concept.word.text();
    boolean own =
        concept.literal
            || concept.negation != null
            || !concept.completions.isEmpty()
            || concept
                .groups()
                .anyMatch(group -> group.language().equals(settings.from()) && group.isSearched())
            || concept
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
      for (Concept there :
          new ConceptFinder(other, boosts, facts)
              .find(
                  QueryWords.of(text, other.from(), false, key -> 0), concept.use, false, false)) {
        there.shares.stream()
            .filter(
                share ->
                    share.group().isForeign() && share.group().arc().isKnown() && !share.isPart())
            .forEach(concept.shares::add);
      }
    }
  }

  /** "750 ml" and "1 000" may be one term in another language, which then stands for both words. */
  private void addQuantities(QueryWords read, List<Concept> byWord) throws IOException {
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
          List<Group> groups =
              each.isForeign() ? each.find(WordLookup.of(arc, number).typedAs(text)) : List.of();
          new LinkedHashSet<>(byWord.subList(first, last + 1))
              .forEach(concept -> concept.add(groups, 1.0 / arc.wordCount()));
        }
      }
    }
  }

  /** The words as typed, with their paraphrases if those are asked for and need not be exact. */
  private void addUntranslated(QueryWords read, List<Concept> byWord, boolean exact)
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
  private void addTokens(QueryWords read, List<Concept> byWord) throws IOException {
    Map<String, Float> engines = enginesFields();
    for (int i = 0; i < byWord.size(); i++) {
      QueryWords.Token token = read.tokenOf(i);
      Concept concept = byWord.get(i);
      if (!concept.word.equals(read.words.get(i))) {
        continue;
      }
      if (!engines.isEmpty()) {
        concept.typed =
            new Plan.Typed(engines, token.text(), Plan.Typed.UNQUOTED, !concept.use.excluded())
                .times(1f / token.wordCount());
      }
      if (token.wordCount() > 1) {
        WordLookup whole =
            WordLookup.of(
                    Arc.untranslated(Kind.PHRASE, token.text(), i, Arc.Basis.FIXED), concept.word)
                .typedAs(token.text());
        for (EntryFinder each : languages) {
          concept.add(each.find(whole), 1.0 / token.wordCount());
        }
      }
    }
  }
}
