package dev.dragoman.internal.planning;

import static dev.dragoman.internal.tuning.similarity.RankingTuning.BARE_OF_NEGATED;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.PART_OF_KNOWN_WORD;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.PART_OF_UNKNOWN_WORD;

import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.candidates.FieldTranslator;
import dev.dragoman.internal.entries.Group;
import dev.dragoman.internal.candidates.WordLookup;
import dev.dragoman.internal.lattice.Arc;
import dev.dragoman.internal.lattice.QueryWords;
import dev.dragoman.internal.lexicon.Lexicon;
import dev.dragoman.internal.store.Headword;
import dev.dragoman.internal.text.Frame;
import dev.dragoman.translation.TranslatedSpan.Kind;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Gives the concepts of a text their groups in one field of another language. */
final class ArcGroups {
  private final FieldTranslator field;
  private final Lexicon lexicon;
  private final QueryWords read;
  private final List<Concept> byWord;
  private final boolean excluded;
  private final Set<String> phrases = new HashSet<>();

  /** Of the latest word, which comes before its parts: whether the pack has it, and it negates. */
  private boolean known;

  private boolean negates;

  ArcGroups(FieldTranslator field, QueryWords read, List<Concept> byWord, boolean excluded) {
    this.field = field;
    this.lexicon = Objects.requireNonNull(field.lexicon());
    this.read = read;
    this.byWord = byWord;
    this.excluded = excluded;
  }

  void add(List<Arc> arcs) throws IOException {
    for (Arc arc : arcs) {
      Word word = read.words.get(arc.firstWord());
      Concept concept = byWord.get(arc.firstWord());
      // A word that is repeated, or that only negates another, has no groups of its own.
      boolean own = concept.word.start() == word.start() && concept.word.end() == word.end();
      if (arc.kind() == Kind.PHRASE || arc.kind() == Kind.NAME) {
        addPhrase(arc, word);
      } else if (own && arc.kind() == Kind.WORD) {
        addWord(
            read.literal.contains(word)
                ? Arc.untranslated(Kind.WORD, word.text(), arc.firstWord(), Arc.Basis.FIXED)
                : arc,
            word,
            concept);
      } else if (own && !excluded && !read.literal.contains(word)) {
        // Excluding a compound must not exclude every document with one of its parts.
        double share =
            arc.kind() == Kind.PARAPHRASE ? 1 : known ? PART_OF_KNOWN_WORD : PART_OF_UNKNOWN_WORD;
        Word part = new Word(arc.text(), arc.key(), word.start(), word.end(), true);
        share *= arc.within().isEmpty() ? 1 : PART_OF_KNOWN_WORD;
        concept.add(
            field.find(
                arc.kind() == Kind.PART
                    ? new WordLookup(arc, part, arc.text(), false, false)
                    : new WordLookup(arc, word, false)),
            share * (negates ? BARE_OF_NEGATED : 1));
      }
    }
  }

  private void addPhrase(Arc arc, Word first) throws IOException {
    Set<Concept> covered =
        new LinkedHashSet<>(byWord.subList(arc.firstWord(), arc.firstWord() + arc.wordCount()));
    // The entry for a word with its negation is among what Negations adds.
    boolean negation =
        covered.size() == 1 && read.negated.containsKey(byWord.get(arc.firstWord()).word);
    if (phrases.add(arc.kind() + arc.text()) && !negation) {
      Group group = field.find(new WordLookup(arc, first, excluded));
      boolean listed = arc.kind() == Kind.PHRASE && isAsListed(arc);
      for (Concept concept : group.candidates().isEmpty() ? Set.<Concept>of() : covered) {
        concept.addPhrase(group, listed);
      }
    }
  }

  /** Keys leave function words out, so "milk or sugar" finds the entry for "milk sugar". */
  private boolean isAsListed(Arc arc) {
    WordSplitter splitter = WordSplitter.of(lexicon.translator().source());
    if (arc.isFixed() || splitter.split(arc.text()).stream().allMatch(Word::content)) {
      return true;
    }
    Headword listed = lexicon.translator().table().ceiling(arc.key());
    return listed != null
        && listed.forms().stream()
            .anyMatch(form -> splitter.split(form).stream().anyMatch(word -> !word.content()));
  }

  private void addWord(Arc arc, Word word, Concept concept) throws IOException {
    Frame negation = read.negated.get(word);
    Negations.Inside inside = negation != null ? null : Negations.inside(word, arc, lexicon);
    known = arc.isKnown();
    negates = negation != null || inside != null;
    String typed = word.equals(concept.word) ? read.typed(arc.firstWord()) : word.text();
    Group group =
        field.find(
            new WordLookup(
                inside == null ? arc : inside.takenFrom(arc),
                word,
                typed,
                read.isName(word),
                excluded));
    if ((negation == null || !excluded) && !group.candidates().isEmpty()) {
      concept.add(group, negation == null ? 1 : BARE_OF_NEGATED);
    }
    if (negation != null) {
      Negations.add(concept, word, negation, group, field, excluded);
    } else if (inside != null && !excluded) {
      Negations.add(
          concept,
          inside.word(),
          inside.frame(),
          field.find(
              new WordLookup(inside.arc(), inside.word(), inside.word().text(), false, false)),
          field,
          false);
    }
  }
}
