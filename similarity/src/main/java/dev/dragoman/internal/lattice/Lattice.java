package dev.dragoman.internal.lattice;

import dev.dragoman.analysis.Word;
import dev.dragoman.internal.forms.Guesses;
import dev.dragoman.internal.io.WorkLimit;
import dev.dragoman.internal.lexicon.KnownForms;
import dev.dragoman.internal.lexicon.Lexicon;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.store.TableRow;
import dev.dragoman.internal.store.TranslationTable;
import dev.dragoman.internal.variants.KanaSpellings;
import dev.dragoman.internal.variants.Variants;
import dev.dragoman.internal.variants.Vietnamese;
import dev.dragoman.translation.TranslatedSpan.Kind;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Finds the readings of a query's words that one pack has. */
public final class Lattice {

  private final Lexicon lexicon;
  private final ArcFinder finder;
  private final Translator translator;
  private final TranslationTable table;
  private final String text;
  private final List<Word> words;
  private final List<List<Phrase>> spellings = new ArrayList<>();
  private final List<Arc> arcs = new ArrayList<>();

  private Lattice(Lexicon lexicon, String text, List<Word> words) {
    this.lexicon = lexicon;
    this.finder = new ArcFinder(lexicon);
    this.translator = lexicon.translator();
    this.table = translator.table();
    this.text = text;
    this.words = words;
    boolean bare =
        table.source().code().equals("vi") && Vietnamese.withoutDiacritics(text).equals(text);
    words.forEach(word -> spellings.add(spellingsOf(word, bare)));
  }

  /**
   * For each word in turn: the word itself, its parts or paraphrase, and the phrases that it
   * begins.
   */
  public static List<Arc> of(Lexicon lexicon, String text, List<Word> words) throws IOException {
    Lattice lattice = new Lattice(lexicon, text, words);
    int keptUntil = 0;
    for (int i = 0; i < words.size(); i++) {
      WorkLimit.check();
      keptUntil = Math.max(keptUntil, i + lattice.translator.keptLength(text, words.get(i)));
      if (i < keptUntil) {
        lattice.arcs.add(Arc.untranslated(Kind.WORD, words.get(i).text(), i, Arc.Basis.FIXED));
      } else {
        lattice.addWord(i);
        lattice.addPhrases(i);
      }
    }
    return lattice.arcs;
  }

  /** The arc of one word out of its text. */
  public static Arc ofWord(Lexicon lexicon, Word word) throws IOException {
    return of(
            lexicon,
            word.text(),
            List.of(new Word(word.text(), word.key(), 0, word.text().length(), true)))
        .get(0);
  }

  /** The arc of a word or phrase that is taken whole, as one word. */
  public static Arc ofEntry(Lexicon lexicon, Phrase phrase) throws IOException {
    return new ArcFinder(lexicon).lookUp(Kind.WORD, phrase.form(), 0, 1, List.of(phrase));
  }

  /** The word as typed, and then in its other scripts and spellings. */
  private List<Phrase> spellingsOf(Word word, boolean withoutDiacritics) {
    Map<String, Phrase> byKey =
        new LinkedHashMap<>(Map.of(word.key(), new Phrase(word.key(), word.text())));
    if (withoutDiacritics) {
      Vietnamese.withDiacritics(word.key()).forEach(key -> byKey.put(key, new Phrase(key, key)));
    }
    Variants.all(word.text(), table.source()).stream()
        .skip(1)
        .map(variant -> Phrase.of(variant, table.source()))
        .filter(Objects::nonNull)
        .forEach(variant -> byKey.putIfAbsent(variant.key(), variant));
    return List.copyOf(byKey.values());
  }

  private void addWord(int index) throws IOException {
    Word word = words.get(index);
    Arc whole =
        finder.withBase(
            finder.lookUp(Kind.WORD, word.text(), index, 1, spellings.get(index)),
            spellings.get(index).get(0));
    if (whole.isFixed() || table.source().equals(table.target())) {
      arcs.add(whole);
      return;
    }
    List<Phrase> parts = Cuts.of(whole, table);
    if (!whole.isKnown()) {
      for (Phrase stem : Guesses.shorterStems(word, parts, table)) {
        List<TableRow> rows = lexicon.rows(stem);
        if (!rows.isEmpty()) {
          whole =
              new Arc(
                  Kind.WORD,
                  word.text(),
                  stem.key(),
                  index,
                  1,
                  rows,
                  table.evidence(stem.key()),
                  Arc.Basis.STEM);
          parts = List.of();
          break;
        }
      }
    }
    arcs.add(whole);
    arcs.addAll(PartArcs.of(lexicon, whole, parts));
    List<TableRow> paraphrased =
        whole.isKnown() || !parts.isEmpty()
            ? List.of()
            : lexicon.paraphrased(spellings.get(index).get(0));
    if (!paraphrased.isEmpty()) {
      arcs.add(
          new Arc(
              Kind.PARAPHRASE, word.text(), word.key(), index, 1, paraphrased, 0, Arc.Basis.PACK));
    }
    for (Guesses.Name name : Guesses.names(text, words, index, table)) {
      arcs.add(
          new Arc(
              Kind.NAME,
              name.key(),
              name.key(),
              index,
              name.wordCount(),
              List.of(),
              0,
              Arc.Basis.PACK));
    }
  }

  private void addPhrases(int first) throws IOException {
    if (first + 1 == words.size()) {
      return;
    }
    int before = arcs.size();
    addListedPhrases(first);
    Word one = words.get(first);
    Word next = words.get(first + 1);
    String pair = text.substring(one.start(), next.end());
    // The pack may have as one word what a hyphen or a segmenter has cut: e-mail, たまご.
    if (arcs.size() == before
        && (pair.equals(one.text() + '-' + next.text()) || KanaSpellings.isKana(pair))) {
      String key = Phrase.joinKeys(one.key(), next.key());
      Arc joined =
          finder.withBase(
              new Arc(Kind.PHRASE, pair, key, first, 2, List.of(), 0, Arc.Basis.PACK),
              new Phrase(key, pair));
      if (joined.isKnown()) {
        arcs.add(joined);
      }
    }
  }

  private List<Phrase> waysOf(int index) throws IOException {
    List<Phrase> ways = new ArrayList<>(spellings.get(index));
    ways.addAll(KnownForms.basesOf(ways.get(0), lexicon));
    return ways;
  }

  private void addListedPhrases(int first) throws IOException {
    List<String> keys = waysOf(first).stream().map(Phrase::key).toList();
    for (int last = first + 1;
        last < Math.min(words.size(), first + Phrase.MAX_WORDS) && !keys.isEmpty();
        last++) {
      if (Phrase.isBroken(text, words.get(last - 1), words.get(last))) {
        return;
      }
      List<Phrase> next = waysOf(last);
      keys =
          keys.stream()
              .filter(start -> next.size() == 1 || translator.hasKeyStartingWith(start))
              .flatMap(start -> next.stream().map(word -> Phrase.joinKeys(start, word.key())))
              .filter(translator::hasKeyStartingWith)
              .toList();
      String phrase = text.substring(words.get(first).start(), words.get(last).end());
      Arc arc =
          keys.isEmpty()
              ? null
              : finder.lookUp(
                  Kind.PHRASE,
                  phrase,
                  first,
                  last - first + 1,
                  keys.stream().map(key -> new Phrase(key, phrase)).toList());
      if (arc != null && arc.isKnown()) {
        arcs.add(arc);
      }
    }
  }
}
