package dev.dragoman.internal.lattice;

import dev.dragoman.analysis.Word;
import dev.dragoman.internal.compounds.PartVocabulary;
import dev.dragoman.internal.forms.Guesses;
import dev.dragoman.internal.io.WorkLimit;
import dev.dragoman.internal.lexicon.KnownForms;
import dev.dragoman.internal.lexicon.Lexicon;
import dev.dragoman.internal.pivot.PivotTable;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.store.Scores;
import dev.dragoman.internal.store.TableRow;
import dev.dragoman.internal.store.TranslationTable;
import dev.dragoman.internal.text.Scripts;
import dev.dragoman.internal.variants.KanaSpellings;
import dev.dragoman.internal.variants.Variants;
import dev.dragoman.internal.variants.Vietnamese;
import dev.dragoman.translation.TranslatedSpan.Kind;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Finds the readings of a query's words that one pack has. */
public final class Lattice {
  private static final int MAX_ENDING = 3;

  private static final int MEANINGS_COMPARED = 8;

  /** Lets a rare form keep its own translations beside those of its word. */
  private static final double BASE_POWER = 0.5;

  private final Lexicon lexicon;
  private final Translator translator;
  private final TranslationTable table;
  private final String text;
  private final List<Word> words;
  private final List<List<Phrase>> spellings = new ArrayList<>();
  private final List<Arc> arcs = new ArrayList<>();

  private Lattice(Lexicon lexicon, String text, List<Word> words) {
    this.lexicon = lexicon;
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
    return new Lattice(lexicon, phrase.form(), List.of())
        .lookUp(Kind.WORD, phrase.form(), 0, 1, List.of(phrase));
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

  /** Takes the first spelling that is known. Without diacritics there is no first, so all count. */
  private Arc lookUp(Kind kind, String typed, int first, int count, List<Phrase> ways)
      throws IOException {
    List<Arc> known = new ArrayList<>();
    for (Phrase way : ways) {
      List<TableRow> set = translator.fixedRows(way.key());
      if (set != null) {
        return new Arc(kind, typed, way.key(), first, count, set, 1, Arc.Basis.FIXED);
      }
      float evidence =
          known.isEmpty() || table.source().code().equals("vi") ? table.evidence(way.key()) : 0;
      List<TableRow> rows =
          evidence > 0 || (table instanceof PivotTable && way.equals(ways.get(0)))
              ? KnownForms.rowsOf(way, lexicon)
              : List.of();
      if (!rows.isEmpty()) {
        known.add(new Arc(kind, typed, way.key(), first, count, rows, evidence, Arc.Basis.PACK));
      }
    }
    return known.isEmpty()
        ? new Arc(kind, typed, ways.get(0).key(), first, count, List.of(), 0, Arc.Basis.PACK)
        : known.size() == 1 ? known.get(0) : mixed(known, 1);
  }

  /** Each counts by a power of its evidence. */
  private static Arc mixed(List<Arc> arcs, double power) {
    double total = arcs.stream().mapToDouble(arc -> Math.pow(arc.evidence(), power)).sum();
    Arc commonest = Collections.max(arcs, Comparator.comparing(Arc::evidence));
    Map<String, TableRow> rows = new LinkedHashMap<>();
    for (Arc arc : arcs) {
      Scores share = new Scores((float) (Math.pow(arc.evidence(), power) / total), 1, 1, 1);
      for (TableRow row : arc.rows()) {
        rows.merge(
            row.target().key(),
            row.withScores(row.scores().times(share)),
            (one, other) ->
                (one.scores().strength() >= other.scores().strength() ? one : other)
                    .withScores(one.scores().plus(other.scores())));
      }
    }
    return commonest.withRows(
        rows.values().stream()
            .sorted(Comparator.comparingDouble(row -> -row.scores().strength()))
            .limit(Math.max(commonest.rows().size(), 2L * MEANINGS_COMPARED))
            .toList());
  }

  /** Dictionaries have little on a form, so it gets the translations of its word too. */
  private Arc withBase(Arc form, Phrase written) throws IOException {
    List<Phrase> bases = form.isFixed() ? List.of() : KnownForms.basesOf(written, lexicon);
    if (bases.isEmpty()) {
      return form;
    }
    Arc base = lookUp(form.kind(), form.text(), form.firstWord(), form.wordCount(), bases);
    return base.isFixed() || !form.isKnown() ? base : mixed(List.of(form, base), BASE_POWER);
  }

  private void addWord(int index) throws IOException {
    Word word = words.get(index);
    Arc whole =
        withBase(
            lookUp(Kind.WORD, word.text(), index, 1, spellings.get(index)),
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
    addParts(whole, parts, true);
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

  /**
   * A word that the pack has is cut only if its translations bear the parts out, or the parts are
   * commoner than it is. Any Han character is commoner than its words, so that alone never cuts
   * one.
   */
  private void addParts(Arc whole, List<Phrase> parts, boolean outerSure) throws IOException {
    String meanings =
        whole.rows().stream()
            .limit(MEANINGS_COMPARED)
            .map(row -> row.target().key())
            .collect(Collectors.joining(" ", " ", " "));
    List<Arc> found = new ArrayList<>();
    int confirmed = 0;
    double logEvidence = 0;
    for (Phrase part : parts) {
      Arc arc = lookUp(Kind.PART, part.form(), whole.firstWord(), 1, List.of(part));
      found.add(arc);
      confirmed +=
          arc.rows().stream()
                  .limit(MEANINGS_COMPARED)
                  .anyMatch(row -> PartVocabulary.mentions(meanings, row.target().key()))
              ? 1
              : 0;
      logEvidence += Math.log(arc.evidence()) / parts.size();
    }
    boolean sounds =
        parts.stream()
            .anyMatch(
                part ->
                    Scripts.isUnspaced(part.form().charAt(0))
                        && (part.form().length() == 1
                            || !Character.isIdeographic(part.form().charAt(0))));
    // A short part of a known word is more often an affix.
    boolean likelier =
        !sounds
            && confirmed > 0
            && found.stream()
                .allMatch(
                    arc ->
                        arc.isKnown()
                            && (Scripts.isUnspaced(arc.key().charAt(0))
                                || arc.key().length() > MAX_ENDING
                                || arc.text().length() > MAX_ENDING + 1))
            && logEvidence > Math.log(whole.evidence());
    boolean sure = !whole.isKnown() || confirmed == parts.size() || likelier;
    if (sure || (confirmed > 0 && !sounds && found.stream().allMatch(Arc::isKnown))) {
      for (Arc arc : found) {
        Arc part =
            new Arc(
                Kind.PART,
                arc.text(),
                arc.key(),
                arc.firstWord(),
                1,
                arc.rows(),
                arc.evidence(),
                arc.isFixed()
                    ? arc.basis()
                    : sure && outerSure ? Arc.Basis.PACK : Arc.Basis.DOUBTFUL_CUT,
                whole.kind() == Kind.PART ? whole.text() : "");
        arcs.add(part);
        if (part.isKnown() && !part.isFixed() && whole.kind() != Kind.PART) {
          addParts(part, Cuts.of(part, table), sure);
        }
      }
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
          withBase(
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
              : lookUp(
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
