package dev.dragoman.internal.planning;

import static dev.dragoman.internal.tuning.similarity.RankingTuning.BARE_OF_NEGATED;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.PART_OF_KNOWN_WORD;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.PART_OF_UNKNOWN_WORD;

import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.candidates.WordLookup;
import dev.dragoman.internal.candidates.WordLookup.Trait;
import dev.dragoman.internal.entries.CandidateGroup;
import dev.dragoman.internal.entries.EntryFinder;
import dev.dragoman.internal.lattice.Arc;
import dev.dragoman.internal.lattice.Lattice;
import dev.dragoman.internal.lattice.QueryWords;
import dev.dragoman.internal.lexicon.Lexicon;
import dev.dragoman.internal.planning.SourceWord.Sense;
import dev.dragoman.internal.store.Headword;
import dev.dragoman.internal.text.Scripts;
import dev.dragoman.translation.TranslatedSpan.Kind;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Gives the words of a text their readings in one other language, in the order of evidence: first
 * what is {@link #addKnown known}, and only for a word that this leaves unsure, {@link #addGuesses
 * guesses}.
 */
final class Readings {
  private final EntryFinder entries;
  private final Lexicon lexicon;
  private final QueryWords read;
  private final List<SourceWord> byWord;
  private final List<Arc> arcs;
  private final Set<String> phrases = new HashSet<>();

  Readings(EntryFinder entries, QueryWords read, List<SourceWord> byWord, Predicate<Arc> wanted)
      throws IOException {
    this.entries = entries;
    this.lexicon = Objects.requireNonNull(entries.lexicon());
    this.read = read;
    this.byWord = byWord;
    this.arcs = Lattice.of(lexicon, read.text, read.words).stream().filter(wanted).toList();
  }

  /** The pack's phrases and words, and the parts that a word's own translation bears out. */
  void addKnown() throws IOException {
    for (Arc arc : arcs) {
      if (arc.kind() == Kind.PHRASE) {
        addPhrase(arc);
      } else if (arc.kind() == Kind.WORD && isOwn(arc)) {
        addWord(known(arc), false);
        if (isInPack(arc) && !entries.isBrief()) {
          addParts(arc, part -> part.basis() != Arc.Basis.DOUBTFUL_CUT);
        }
      }
    }
  }

  /**
   * For an unsure word its parts, then a shorter stem or a paraphrase, and last similar spellings.
   */
  void addGuesses(boolean bySpelling) throws IOException {
    for (Arc arc : arcs) {
      SourceWord sourceWord = byWord.get(arc.firstWord());
      if (arc.kind() == Kind.NAME && bySpelling) {
        addPhrase(arc);
      } else if (arc.kind() == Kind.WORD
          && isOwn(arc)
          && !arc.isFixed()
          && !read.literal.contains(wordOf(arc))
          && sourceWord.correction == null
          && sourceWord.completions.isEmpty()
          && !isSure(sourceWord, arc)) {
        sourceWord.remove(group -> group.arc().kind() == Kind.PART && isHere(group));
        addParts(arc, part -> true);
        for (Arc other : arcsOf(arc, Kind.PARAPHRASE)) {
          sourceWord.add(entries.find(WordLookup.of(other, wordOf(arc))), 1);
        }
        boolean spelled = bySpelling && !hasSureParts(sourceWord) && maySpellOtherwise(arc);
        if (spelled || arc.basis() == Arc.Basis.STEM) {
          sourceWord.remove(
              group ->
                  isHere(group)
                      && group.arc().kind() != Kind.PART
                      && group.arc().kind() != Kind.PARAPHRASE
                      && !group.isPhrase()
                      && !group.arc().isFixed()
                      && group.arc().isKnown() == known(arc).isKnown());
          addWord(arc, spelled);
        }
      }
    }
  }

  /** The word's arc without the translations of a shorter stem, which are a guess. */
  private Arc known(Arc arc) {
    return read.literal.contains(wordOf(arc))
        ? Arc.untranslated(Kind.WORD, arc.text(), arc.firstWord(), Arc.Basis.FIXED)
        : arc.basis() == Arc.Basis.STEM
            ? Arc.untranslated(Kind.WORD, arc.text(), arc.firstWord(), Arc.Basis.PACK)
            : arc;
  }

  private static boolean isInPack(Arc arc) {
    return arc.isKnown() && arc.basis() != Arc.Basis.STEM;
  }

  /** Whether the pack lacks a word, but has all its parts. */
  boolean isCompound(SourceWord sourceWord) {
    List<Arc> parts =
        arcs.stream()
            .filter(
                arc -> arc.kind() == Kind.PART && byWord.get(arc.firstWord()).equals(sourceWord))
            .toList();
    return !parts.isEmpty() && parts.stream().allMatch(Arc::isKnown);
  }

  /**
   * A name has many spellings, and so has a word that is written by its sound. The pack lists those
   * of other words.
   */
  private boolean maySpellOtherwise(Arc arc) {
    Headword listed = isInPack(arc) ? lexicon.translator().table().ceiling(arc.key()) : null;
    return listed == null
        || Scripts.isUnspaced(arc.text().charAt(0))
        || (read.isName(wordOf(arc))
            && listed.forms().stream().noneMatch(form -> Character.isLowerCase(form.charAt(0))));
  }

  private Word wordOf(Arc arc) {
    return read.words.get(arc.firstWord());
  }

  /** A word that is repeated, or that only negates another, has no readings of its own. */
  private boolean isOwn(Arc arc) {
    Word first = byWord.get(arc.firstWord()).word;
    return first.start() == wordOf(arc).start() && first.end() == wordOf(arc).end();
  }

  private boolean isHere(CandidateGroup group) {
    return group.language().equals(entries.language());
  }

  private boolean isSure(SourceWord sourceWord, Arc arc) {
    return sourceWord
            .groups()
            .anyMatch(group -> isHere(group) && group.arc().kind() == Kind.WORD && group.isSure())
        || (isInPack(arc) && hasSureParts(sourceWord));
  }

  private boolean hasSureParts(SourceWord sourceWord) {
    return SourceWord.cuts(sourceWord.shares, "").stream()
        .anyMatch(
            cut ->
                cut.values().stream()
                    .allMatch(
                        part ->
                            part.stream()
                                .anyMatch(
                                    share -> isHere(share.group()) && share.group().isSure())));
  }

  private List<Arc> arcsOf(Arc word, Kind kind) {
    // Excluding a compound must not exclude every document with one of its parts.
    return byWord.get(word.firstWord()).use.excluded() || read.literal.contains(wordOf(word))
        ? List.of()
        : arcs.stream()
            .filter(arc -> arc.kind() == kind && arc.firstWord() == word.firstWord())
            .toList();
  }

  private void addParts(Arc whole, Predicate<Arc> wanted) throws IOException {
    SourceWord sourceWord = byWord.get(whole.firstWord());
    Word word = wordOf(whole);
    double share = whole.isKnown() ? PART_OF_KNOWN_WORD : PART_OF_UNKNOWN_WORD;
    boolean outerSure = false;
    if (sourceWord.negation != null || Negations.inside(word, whole, lexicon) != null) {
      return;
    }
    for (Arc arc : arcsOf(whole, Kind.PART)) {
      boolean inner = !arc.within().isEmpty();
      if (wanted.test(arc) && !(inner && outerSure && arc.basis() == Arc.Basis.DOUBTFUL_CUT)) {
        // A part that the pack lacks may be a name.
        List<CandidateGroup> groups =
            entries.find(
                WordLookup.of(arc, new Word(arc.text(), arc.key(), word.start(), word.end(), true))
                    .typedAs(arc.isKnown() ? "" : arc.text()));
        outerSure = inner ? outerSure : groups.stream().anyMatch(CandidateGroup::isSure);
        sourceWord.add(groups, inner ? share * PART_OF_KNOWN_WORD : share);
      }
    }
  }

  private void addPhrase(Arc arc) throws IOException {
    Set<SourceWord> covered =
        new LinkedHashSet<>(byWord.subList(arc.firstWord(), arc.firstWord() + arc.wordCount()));
    SourceWord first = byWord.get(arc.firstWord());
    // The entry for a word with its negation is among what Negations adds. Any other says the
    // opposite.
    boolean negated = covered.stream().anyMatch(sourceWord -> sourceWord.negation != null);
    if (phrases.add(arc.kind() + arc.text()) && !negated) {
      List<CandidateGroup> groups =
          entries.find(
              WordLookup.of(arc, wordOf(arc))
                  .with(Trait.EXCLUDED, first.use.excluded())
                  .with(Trait.GUESSED, arc.kind() == Kind.NAME));
      Sense sense = arc.kind() == Kind.PHRASE && isAsListed(arc) ? Sense.LISTED_PHRASE : Sense.SAME;
      covered.forEach(sourceWord -> sourceWord.add(groups, 1.0 / arc.wordCount(), sense));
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

  private void addWord(Arc arc, boolean guessed) throws IOException {
    Word word = wordOf(arc);
    SourceWord sourceWord = byWord.get(arc.firstWord());
    boolean excluded = sourceWord.use.excluded();
    Negations.Inside inside =
        sourceWord.negation != null ? null : Negations.inside(word, arc, lexicon);
    List<CandidateGroup> groups =
        entries.find(
            WordLookup.of(inside == null ? arc : inside.takenFrom(arc), word)
                .typedAs(word.equals(sourceWord.word) ? read.typed(arc.firstWord()) : word.text())
                .with(Trait.NAME, read.isName(word))
                .with(Trait.EXCLUDED, excluded)
                .with(Trait.GUESSED, guessed));
    if (sourceWord.negation == null) {
      sourceWord.add(groups, 1);
    } else {
      sourceWord.add(excluded ? List.of() : groups, BARE_OF_NEGATED, Sense.BARE);
      Negations.add(sourceWord, word, sourceWord.negation, groups, entries);
    }
    if (inside != null && !excluded) {
      Negations.add(
          sourceWord,
          inside.word(),
          inside.frame(),
          entries.find(WordLookup.of(inside.arc(), inside.word()).typedAs(inside.word().text())),
          entries);
    }
  }
}
