package dev.dragoman.internal.planning;

import static dev.dragoman.internal.tuning.similarity.RankingTuning.BARE_OF_NEGATED;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.PARAPHRASE;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.PART_OF_KNOWN_WORD;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.PART_OF_UNKNOWN_WORD;

import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.candidates.FieldTranslator;
import dev.dragoman.internal.candidates.Group;
import dev.dragoman.internal.candidates.WordLookup;
import dev.dragoman.internal.lattice.QueryWords;
import dev.dragoman.internal.store.Headword;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.text.Frame;
import dev.dragoman.translation.TranslatedSpan;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Gives the concepts of a text their groups in one field of another language. */
final class SpanGroups {

  private final FieldTranslator field;
  private final QueryWords read;
  private final List<Concept> byWord;
  private final boolean excluded;
  private final Set<String> phrases = new HashSet<>();

  /** Of the latest word, which comes before its parts: whether the pack has it, and it negates. */
  private boolean known;

  private boolean negates;

  SpanGroups(FieldTranslator field, QueryWords read, List<Concept> byWord, boolean excluded) {
    this.field = field;
    this.read = read;
    this.byWord = byWord;
    this.excluded = excluded;
  }

  void add(List<TranslatedSpan> spans) throws IOException {
    for (TranslatedSpan span : spans) {
      Word word = read.words.get(span.firstWord());
      Concept concept = byWord.get(span.firstWord());
      if (span.kind() == TranslatedSpan.Kind.PHRASE || span.kind() == TranslatedSpan.Kind.NAME) {
        addPhrase(span, word);
      } else if (concept.word.equals(word) && span.kind() == TranslatedSpan.Kind.WORD) {
        addWord(
            read.literal.contains(word)
                ? ConceptFinder.bare(span.kind(), word.text(), span.firstWord(), true)
                : span,
            concept);
      } else if (concept.word.equals(word) && !excluded && !read.literal.contains(word)) {
        // Excluding a compound must not exclude every document with one of its parts.
        double share =
            span.kind() == TranslatedSpan.Kind.PARAPHRASE
                ? PARAPHRASE
                : known ? PART_OF_KNOWN_WORD : PART_OF_UNKNOWN_WORD;
        give(
            concept,
            field.find(new WordLookup(span, word, "", false)),
            share * (negates ? BARE_OF_NEGATED : 1));
      }
    }
  }

  private void addPhrase(TranslatedSpan span, Word first) throws IOException {
    Set<Concept> covered =
        new LinkedHashSet<>(byWord.subList(span.firstWord(), span.firstWord() + span.wordCount()));
    // The entry for a word with its negation is among what Negations adds.
    boolean negation =
        covered.size() == 1 && read.negated.containsKey(byWord.get(span.firstWord()).word);
    if (phrases.add(span.kind() + span.text()) && !negation) {
      Group group = field.find(new WordLookup(span, first, "", excluded));
      boolean whole = span.kind() == TranslatedSpan.Kind.PHRASE && isAsListed(span);
      for (Concept concept : group.candidates().isEmpty() ? Set.<Concept>of() : covered) {
        concept.addPhrase(group, whole);
      }
    }
  }

  /** Keys leave function words out, so "milk or sugar" finds the entry for "milk sugar". */
  private boolean isAsListed(TranslatedSpan span) {
    Translator translator = Objects.requireNonNull(field.translator());
    WordSplitter splitter = WordSplitter.of(translator.source());
    Phrase phrase = Phrase.of(span.text(), translator.source());
    if (span.fixed() || phrase == null || splitter.split(span.text()).size() == span.wordCount()) {
      return true;
    }
    Headword listed = translator.table().ceiling(phrase.key());
    return listed != null
        && listed.forms().stream()
            .anyMatch(form -> splitter.split(form).stream().anyMatch(word -> !word.content()));
  }

  private void addWord(TranslatedSpan span, Concept concept) throws IOException {
    Word word = concept.word;
    Frame negation = read.negated.get(word);
    Negations.Inside inside =
        negation != null
            ? null
            : Negations.inside(word, span, Objects.requireNonNull(field.translator()));
    known = !span.translations().isEmpty();
    negates = negation != null || inside != null;
    Group group =
        field.find(
            new WordLookup(
                inside == null ? span : inside.takenFrom(span),
                word,
                read.typed(span.firstWord()),
                excluded));
    if (negation == null || !excluded) {
      give(concept, group, negation == null ? 1 : BARE_OF_NEGATED);
    }
    if (negation != null) {
      Negations.add(concept, word, negation, group, field, excluded);
    } else if (inside != null && !excluded) {
      Negations.add(
          concept,
          inside.word(),
          inside.frame(),
          field.find(new WordLookup(inside.span(), inside.word(), inside.word().text(), false)),
          field,
          false);
    }
  }

  private static void give(Concept concept, Group group, double share) {
    if (!group.candidates().isEmpty()) {
      concept.add(group, share);
    }
  }
}
