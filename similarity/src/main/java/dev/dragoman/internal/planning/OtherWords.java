package dev.dragoman.internal.planning;

import static dev.dragoman.internal.tuning.similarity.RankingTuning.COMPLETION;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.COMPLETION_POWER;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.MIN_COMPLETION;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Word;
import dev.dragoman.internal.candidates.FieldTranslator;
import dev.dragoman.internal.entries.Group;
import dev.dragoman.internal.candidates.WordLookup;
import dev.dragoman.internal.lattice.Arc;
import dev.dragoman.internal.lattice.Lattice;
import dev.dragoman.internal.lattice.QueryWords;
import dev.dragoman.internal.lattice.Synonyms;
import dev.dragoman.internal.lexicon.Completions;
import dev.dragoman.internal.lexicon.Lexicon;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.translation.TranslatedSpan;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.apache.lucene.analysis.Analyzer;
import org.jspecify.annotations.Nullable;

/**
 * Gives concepts the translations of other words that they stand for: synonyms, and completions.
 */
final class OtherWords {
  private static final int MAX_COMPLETIONS = 8;

  private final List<FieldTranslator> fields;
  private final Language from;
  private final QueryWords read;
  private final List<Concept> byWord;

  OtherWords(List<FieldTranslator> fields, Language from, QueryWords read, List<Concept> byWord) {
    this.fields = fields;
    this.from = from;
    this.read = read;
    this.byWord = byWord;
  }

  /** The site's synonyms that the pack has as a word or as a phrase. */
  void addSynonyms(List<Analyzer> analyzers, boolean excluded) throws IOException {
    Set<Synonyms.Synonym> synonyms = new LinkedHashSet<>();
    for (Analyzer analyzer : analyzers) {
      synonyms.addAll(Synonyms.of(read.text, analyzer));
    }
    for (Synonyms.Synonym synonym : synonyms) {
      Phrase phrase = Phrase.of(synonym.text(), from);
      // A repeated word has its synonyms already, and a negated one asks for the opposite of them.
      List<Concept> covered =
          IntStream.range(0, byWord.size())
              .filter(
                  i ->
                      read.words.get(i).start() >= synonym.start()
                          && read.words.get(i).end() <= synonym.end()
                          && byWord.get(i).word.equals(read.words.get(i))
                          && !read.negated.containsKey(read.words.get(i)))
              .mapToObj(byWord::get)
              .toList();
      for (FieldTranslator field :
          phrase == null || covered.isEmpty() ? List.<FieldTranslator>of() : fields) {
        WordLookup lookup = lookupOf(Objects.requireNonNull(phrase), field, excluded);
        if (lookup != null) {
          Group group = field.find(lookup);
          covered.forEach(concept -> concept.add(group, 1.0 / covered.size()));
        }
      }
    }
  }

  /** Null unless the field is foreign, and its pack has the phrase. */
  private static @Nullable WordLookup lookupOf(
      Phrase phrase, FieldTranslator field, boolean excluded) throws IOException {
    Lexicon lexicon = field.lexicon();
    Word word = wordOf(phrase);
    Arc arc = lexicon == null || !field.isForeign() ? null : Lattice.ofEntry(lexicon, phrase);
    return arc == null || !arc.isKnown() ? null : new WordLookup(arc, word, excluded);
  }

  private static Word wordOf(Phrase phrase) {
    return new Word(phrase.form(), phrase.key(), 0, phrase.form().length(), true);
  }

  /**
   * Takes the last word as unfinished, and adds the commonest completions that visible documents
   * have.
   */
  void addCompletions() throws IOException {
    Concept last = byWord.isEmpty() ? null : byWord.get(byWord.size() - 1);
    if (last == null
        || last.word.end() != read.text.length()
        || last.literal
        || read.negated.containsKey(last.word)) {
      return;
    }
    Map<Group, Double> added = new LinkedHashMap<>();
    double most = 0;
    for (Completions.Completion completion : completionsOf(last.word)) {
      if (last.completions.size() == MAX_COMPLETIONS) {
        break;
      }
      boolean typed = completion.word().key().equals(last.word.key());
      List<Group> groups = typed ? last.groups().toList() : groupsOf(completion.word());
      if (groups.stream()
          .flatMap(group -> group.disclosed().stream())
          .anyMatch(
              candidate -> candidate.isVisible() && candidate.probability >= MIN_COMPLETION)) {
        most = Math.max(most, completion.evidence());
        double share = COMPLETION * Math.pow(completion.evidence() / most, COMPLETION_POWER);
        last.completions.add(completion.word().form());
        last.concealIfLearned(completion.word(), groups, fields);
        (typed ? List.<Group>of() : groups).forEach(group -> added.put(group, share));
      }
    }
    // The parts and the stem of half a word are chance: passw is not a form of pass.
    if (!added.isEmpty() && last.groups().noneMatch(group -> isWholeWord(group.arc()))) {
      Corrections.forgetGuesses(last, false);
    }
    added.forEach(last::add);
  }

  private static boolean isWholeWord(Arc arc) {
    return arc.isKnown() && arc.kind() == TranslatedSpan.Kind.WORD && arc.basis() != Arc.Basis.STEM;
  }

  private List<Completions.Completion> completionsOf(Word word) throws IOException {
    Map<String, Completions.Completion> byKey = new LinkedHashMap<>();
    for (FieldTranslator field : fields) {
      if (field.isForeign()) {
        Completions.of(word.text(), Objects.requireNonNull(field.translator()).table())
            .forEach(
                each ->
                    byKey.merge(
                        each.word().key(),
                        each,
                        BinaryOperator.maxBy(
                            Comparator.comparing(Completions.Completion::evidence))));
      }
    }
    return byKey.values().stream()
        .sorted(Comparator.comparingDouble(each -> -each.evidence()))
        .limit(Completions.MAX_LISTED)
        .toList();
  }

  private List<Group> groupsOf(Phrase completion) throws IOException {
    List<Group> groups = new ArrayList<>();
    for (FieldTranslator field : fields) {
      WordLookup lookup = lookupOf(completion, field, false);
      if (lookup != null) {
        groups.add(field.findBriefly(lookup));
      } else if (from.equals(field.field().language())) {
        Arc arc = Arc.untranslated(TranslatedSpan.Kind.WORD, completion.form(), 0, Arc.Basis.PACK);
        groups.add(
            field
                .findBriefly(
                    new WordLookup(arc, wordOf(completion), completion.form(), false, false))
                .planned());
      }
    }
    return groups;
  }
}
