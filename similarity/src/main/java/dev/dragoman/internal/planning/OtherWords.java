package dev.dragoman.internal.planning;

import static dev.dragoman.internal.tuning.similarity.RankingTuning.COMPLETION;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.COMPLETION_POWER;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.MIN_COMPLETION;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.MIN_SHARE_IF_WHOLE;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Word;
import dev.dragoman.internal.candidates.WordLookup;
import dev.dragoman.internal.entries.Candidate;
import dev.dragoman.internal.entries.CandidateGroup;
import dev.dragoman.internal.entries.EntryFinder;
import dev.dragoman.internal.lattice.Arc;
import dev.dragoman.internal.lattice.Lattice;
import dev.dragoman.internal.lattice.QueryWords;
import dev.dragoman.internal.lattice.Synonyms;
import dev.dragoman.internal.lexicon.Completions;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.similarity.TranslationReport.Origin;
import dev.dragoman.translation.TranslatedSpan.Kind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.apache.lucene.analysis.Analyzer;

/**
 * Gives source words the translations of other words that they stand for: synonyms, and
 * completions.
 */
final class OtherWords {
  private static final int MAX_COMPLETIONS = 8;

  /** So many words before an unfinished one may begin a phrase with it. */
  private static final int MAX_WORDS_BEFORE = 2;

  private final List<EntryFinder> languages;
  private final List<EntryFinder> foreign;
  private final Language from;
  private final QueryWords read;
  private final List<SourceWord> byWord;

  OtherWords(List<EntryFinder> languages, Language from, QueryWords read, List<SourceWord> byWord) {
    this.languages = languages;
    this.foreign = languages.stream().filter(EntryFinder::isForeign).toList();
    this.from = from;
    this.read = read;
    this.byWord = byWord;
  }

  /**
   * A word that was not typed, in the fields of the query's language, where the engine's own query
   * lacks it.
   */
  static List<CandidateGroup> inOwnLanguage(Word word, Language from, List<EntryFinder> languages)
      throws IOException {
    for (EntryFinder each : languages) {
      if (from.equals(each.language())) {
        return each
            .find(
                WordLookup.of(Arc.untranslated(Kind.WORD, word.text(), 0, Arc.Basis.PACK), word)
                    .typedAs(word.text()))
            .stream()
            .map(CandidateGroup::planned)
            .toList();
      }
    }
    return List.of();
  }

  /** The site's synonyms that the pack has as a word or as a phrase. */
  void addSynonyms(List<Analyzer> analyzers) throws IOException {
    Set<Synonyms.Synonym> synonyms = new LinkedHashSet<>();
    for (Analyzer analyzer : analyzers) {
      synonyms.addAll(Synonyms.of(read.text, analyzer));
    }
    for (Synonyms.Synonym synonym : synonyms) {
      Phrase phrase = Phrase.of(synonym.text(), from);
      // A repeated word has its synonyms already, and a negated one asks for the opposite of them.
      List<SourceWord> covered =
          IntStream.range(0, byWord.size())
              .filter(
                  i ->
                      read.words.get(i).start() >= synonym.start()
                          && read.words.get(i).end() <= synonym.end()
                          && byWord.get(i).word.equals(read.words.get(i))
                          && byWord.get(i).negation == null)
              .mapToObj(byWord::get)
              .toList();
      if (phrase != null && !covered.isEmpty()) {
        List<CandidateGroup> groups = translationsOf(phrase, 1, covered.get(0).use.excluded());
        covered.forEach(sourceWord -> sourceWord.add(groups, 1.0 / covered.size()));
      }
    }
  }

  private List<CandidateGroup> translationsOf(Phrase phrase, int wordCount, boolean excluded)
      throws IOException {
    List<CandidateGroup> groups = new ArrayList<>();
    for (EntryFinder each : foreign) {
      Arc arc = Lattice.ofEntry(Objects.requireNonNull(each.lexicon()), phrase);
      if (arc.isKnown()) {
        groups.addAll(
            each.find(
                WordLookup.of(
                        wordCount == 1
                            ? arc
                            : new Arc(
                                Kind.PHRASE,
                                arc.text(),
                                arc.key(),
                                0,
                                wordCount,
                                arc.rows(),
                                arc.evidence(),
                                arc.basis()),
                        wordOf(phrase))
                    .with(WordLookup.Trait.EXCLUDED, excluded)));
      }
    }
    return groups;
  }

  private static Word wordOf(Phrase phrase) {
    return new Word(phrase.form(), phrase.key(), 0, phrase.form().length(), true);
  }

  /**
   * Takes the last word as unfinished, and adds the commonest completions that visible documents
   * have.
   */
  void addCompletions() throws IOException {
    SourceWord last = byWord.isEmpty() ? null : byWord.get(byWord.size() - 1);
    if (last == null
        || last.word.end() != read.text.length()
        || last.literal
        || last.negation != null) {
      return;
    }
    List<CandidateGroup> asWhole =
        last.groups().filter(group -> group.isForeign() && !group.isPhrase()).toList();
    Map<String, Phrase> words = new LinkedHashMap<>();
    for (int before = Math.min(MAX_WORDS_BEFORE, byWord.size() - 1); before > 0; before--) {
      completePhrase(byWord.subList(byWord.size() - 1 - before, byWord.size()), words);
    }
    List<Completions.Completion> all = completionsOf("", last.word);
    Map<Phrase, Double> shares = new LinkedHashMap<>();
    words.values().forEach(word -> shares.put(word, COMPLETION));
    all.forEach(
        each ->
            shares.putIfAbsent(
                each.word(),
                COMPLETION * Math.pow(each.evidence() / all.get(0).evidence(), COMPLETION_POWER)));
    Set<String> seen = new HashSet<>();
    for (Map.Entry<Phrase, Double> completion : shares.entrySet()) {
      Phrase word = completion.getKey();
      if (last.completions.size() < MAX_COMPLETIONS && seen.add(word.key())) {
        boolean typed = word.key().equals(last.word.key());
        List<CandidateGroup> groups =
            new ArrayList<>(
                typed ? last.groups().toList() : translationsOf(word, 1, last.use.excluded()));
        groups.addAll(typed ? List.of() : inOwnLanguage(wordOf(word), from, languages));
        if (words.containsKey(word.key()) || isFound(groups)) {
          last.completions.add(word.form());
          // The end of a phrase was checked with that, and may be no word of its own.
          if (!words.containsKey(word.key())) {
            last.concealIfLearned(word, groups, languages);
          }
          last.add(typed ? List.of() : groups, completion.getValue());
        }
      }
    }
    double whole =
        asWhole.stream()
            .filter(group -> group.arc().kind() == Kind.WORD)
            .mapToDouble(group -> group.arc().evidence())
            .max()
            .orElse(0);
    if (!last.completions.isEmpty()
        && !all.isEmpty()
        && whole < MIN_SHARE_IF_WHOLE * all.get(0).evidence()) {
      asWhole.stream()
          .filter(group -> !group.arc().isFixed())
          .forEach(
              group ->
                  group.choose(
                      each -> each.origin() == Origin.SOURCE ? each.role() : Candidate.Role.NONE));
    }
  }

  /** Adds the phrases that some words begin, and notes the word that ends each. */
  private void completePhrase(List<SourceWord> covered, Map<String, Phrase> ends)
      throws IOException {
    SourceWord last = covered.get(covered.size() - 1);
    String start =
        covered.subList(0, covered.size() - 1).stream()
            .map(each -> each.word.key())
            .reduce(Phrase::joinKeys)
            .orElseThrow();
    for (Completions.Completion completion : completionsOf(start, last.word)) {
      Phrase end = completion.word();
      String typed =
          read.text.substring(
              Math.min(covered.get(0).word.start(), last.word.start()), last.word.start());
      Phrase phrase = new Phrase(Phrase.joinKeys(start, end.key()), typed + end.form());
      List<CandidateGroup> groups =
          ends.size() < MAX_COMPLETIONS / 2 && !end.key().equals(last.word.key())
              ? translationsOf(phrase, covered.size(), last.use.excluded())
              : List.of();
      if (isFound(groups)) {
        last.concealIfLearned(phrase, groups, languages);
        if (!last.concealed.contains(phrase.form())) {
          ends.putIfAbsent(end.key(), end);
        }
        covered.forEach(
            sourceWord ->
                sourceWord.add(groups, 1.0 / covered.size(), SourceWord.Sense.LISTED_PHRASE));
      }
    }
  }

  private static boolean isFound(List<CandidateGroup> groups) {
    return groups.stream()
        .anyMatch(
            group ->
                group.candidates().stream()
                    .anyMatch(
                        each -> each.probability() >= MIN_COMPLETION && group.isVisible(each)));
  }

  private List<Completions.Completion> completionsOf(String start, Word word) throws IOException {
    Map<String, Completions.Completion> byKey = new LinkedHashMap<>();
    for (EntryFinder each : foreign) {
      Completions.of(
              start, word.text(), Objects.requireNonNull(each.lexicon()).translator().table())
          .forEach(
              found ->
                  byKey.merge(
                      found.word().key(),
                      found,
                      BinaryOperator.maxBy(
                          Comparator.comparing(Completions.Completion::evidence))));
    }
    return byKey.values().stream()
        .sorted(Comparator.comparingDouble(each -> -each.evidence()))
        .limit(Completions.MAX_LISTED)
        .toList();
  }
}
