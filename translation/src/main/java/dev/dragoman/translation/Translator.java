package dev.dragoman.translation;

import static dev.dragoman.internal.tuning.translation.TranslationTuning.BACKWARD_POWER;
import static dev.dragoman.internal.tuning.translation.TranslationTuning.FORWARD_POWER;
import static dev.dragoman.internal.tuning.translation.TranslationTuning.HALF_SEEN;
import static dev.dragoman.internal.tuning.translation.TranslationTuning.MIN_SHARE_OF_BEST;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.compounds.CompoundSplitter;
import dev.dragoman.internal.forms.Guesses;
import dev.dragoman.internal.forms.WordForms;
import dev.dragoman.internal.gloss.Glosser;
import dev.dragoman.internal.gloss.WordSource;
import dev.dragoman.internal.io.WorkLimit;
import dev.dragoman.internal.pivot.PivotTable;
import dev.dragoman.internal.store.Identities;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.store.TableRow;
import dev.dragoman.internal.store.TranslationTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns text into weighted translations, in one direction. Thread-safe. */
public final class Translator implements WordSource {

  private static final int MAX_TRANSLATIONS = 24;
  private static final int MAX_FORMS = 12;
  private static final double MIN_ROW_PROBABILITY = 0.003;

  private final TranslationTable table;
  private final List<TranslationTable> roundTrips;
  private final Overrides overrides;

  Translator(TranslationTable table) {
    this(table, List.of(), Overrides.NONE);
  }

  /** The round trips lead from the source language back to it, and serve words that are lacking. */
  Translator(TranslationTable table, List<TranslationTable> roundTrips, Overrides overrides) {
    this.overrides = overrides;
    this.table = table;
    this.roundTrips = roundTrips;
  }

  /** The language that this translator passes through, if it joins two packs. */
  public Optional<Language> via() {
    return table instanceof PivotTable pivot
        ? Optional.of(pivot.first().target())
        : Optional.empty();
  }

  /** The other direction. */
  public Translator reversed() {
    return new Translator(table.reversed());
  }

  @Override
  public Language source() {
    return table.source();
  }

  @Override
  public Language target() {
    return table.target();
  }

  /**
   * Translates each content word of the text, and the phrases and compound parts the pack knows.
   */
  public List<TranslatedSpan> translate(String text) {
    return translate(text, WordSplitter.of(source()).contentWords(text));
  }

  /** Like {@link #translate(String)}, for a text whose content words are already at hand. */
  public List<TranslatedSpan> translate(String text, List<Word> words) {
    List<TranslatedSpan> spans = new ArrayList<>();
    int keptUntil = 0;
    for (int i = 0; i < words.size(); i++) {
      WorkLimit.check();
      keptUntil = Math.max(keptUntil, i + overrides.keptLength(text, words.get(i)));
      List<TableRow> set = i < keptUntil ? List.of() : overrides.rows().get(words.get(i).key());
      if (set != null) {
        spans.add(
            new TranslatedSpan(
                TranslatedSpan.Kind.WORD, words.get(i).text(), i, 1, weigh(set), true));
      } else {
        addWord(words.get(i), i, spans);
        for (Guesses.Name name : Guesses.names(text, words, i, table)) {
          spans.add(
              new TranslatedSpan(
                  TranslatedSpan.Kind.NAME, name.key(), i, name.wordCount(), List.of(), false));
        }
      }
      if (i >= keptUntil) {
        addPhrases(text, words, i, spans);
      }
    }
    return spans;
  }

  /** A rough translation, phrase by phrase, from which a reader can tell what the text is about. */
  public String gloss(String text) {
    return new Glosser(this, Set.of()).gloss(text).text();
  }

  /** Equal for translators that give the same, and free of any hold on their packs. */
  @Override
  public Object identity() {
    return List.of(
        table.identity(),
        roundTrips.stream().map(TranslationTable::identity).toList(),
        Identities.of(overrides.rows()),
        Identities.of(overrides.kept()));
  }

  /** Translates one word out of its text: the word first, and then any parts. */
  @Override
  public List<TranslatedSpan> translate(Word word) {
    List<TranslatedSpan> spans =
        translate(
            word.text(), List.of(new Word(word.text(), word.key(), 0, word.text().length(), true)));
    spans.removeIf(span -> span.kind() == TranslatedSpan.Kind.NAME);
    return spans;
  }

  /** The rows that a glossary sets for a key, or null. For Dragoman's own modules only. */
  @Override
  public @Nullable List<TableRow> fixedRows(String key) {
    return overrides.rows().get(key);
  }

  /** The known words that a word is a form of. For Dragoman's own modules only. */
  public List<Phrase> basesOf(Phrase word) {
    return source().equals(target())
        ? List.of()
        : new WordForms(table).inPack(word, key -> fixedRows(key) != null);
  }

  /** Whether a key begins with the prefix. For Dragoman's own modules only. */
  public boolean hasKeyStartingWith(String prefix) {
    return table.hasKeyStartingWith(prefix) || overrides.hasKeyStartingWith(prefix);
  }

  /** The rows of a phrase by way of its paraphrases. For Dragoman's own modules only. */
  public List<TableRow> paraphrasedRows(Phrase phrase) {
    for (TranslationTable roundTrip : roundTrips) {
      List<TableRow> rows =
          roundTrip.evidence(phrase.key()) == 0
              ? List.of()
              : new PivotTable(roundTrip, table).rows(phrase, MIN_ROW_PROBABILITY);
      if (!rows.isEmpty()) {
        return rows;
      }
    }
    return List.of();
  }

  /** How many words from this one on are never translated. For Dragoman's own modules only. */
  @Override
  public int keptLength(String text, Word word) {
    return overrides.keptLength(text, word);
  }

  /** What it translates by. For Dragoman's own modules only. */
  @Override
  public TranslationTable table() {
    return table;
  }

  private void addWord(Word word, int index, List<TranslatedSpan> spans) {
    Phrase whole = new Phrase(word.key(), word.text());
    List<Translation> translations = lookUp(whole);
    List<Phrase> parts =
        source().equals(target()) ? List.of() : new CompoundSplitter(table).split(word);
    if (translations.isEmpty() && !source().equals(target())) {
      translations =
          Stream.concat(basesOf(whole).stream(), Guesses.shorterStems(word, parts, table).stream())
              .map(
                  other -> {
                    List<TableRow> set = fixedRows(other.key());
                    return set != null ? weigh(set) : lookUp(other);
                  })
              .filter(found -> !found.isEmpty())
              .findFirst()
              .orElse(List.of());
      parts = translations.isEmpty() ? parts : List.of();
    }
    spans.add(
        new TranslatedSpan(TranslatedSpan.Kind.WORD, word.text(), index, 1, translations, false));
    for (Phrase part : parts) {
      spans.add(
          new TranslatedSpan(TranslatedSpan.Kind.PART, part.form(), index, 1, lookUp(part), false));
    }
    List<TableRow> paraphrased =
        translations.isEmpty() && parts.isEmpty() ? paraphrasedRows(whole) : List.of();
    if (!paraphrased.isEmpty()) {
      spans.add(
          new TranslatedSpan(
              TranslatedSpan.Kind.PARAPHRASE, word.text(), index, 1, weigh(paraphrased), false));
    }
  }

  private List<Translation> lookUp(Phrase phrase) {
    // A round trip leads back to the word itself first of all, which is no paraphrase.
    return weigh(
        table.rows(phrase, MIN_ROW_PROBABILITY).stream()
            .filter(row -> !source().equals(target()) || !row.target().key().equals(phrase.key()))
            .toList());
  }

  private void addPhrases(String text, List<Word> words, int first, List<TranslatedSpan> spans) {
    String key = words.get(first).key();
    for (int last = first + 1; last < Math.min(words.size(), first + Phrase.MAX_WORDS); last++) {
      key = Phrase.joinKeys(key, words.get(last).key());
      if (Phrase.isBroken(text, words.get(last - 1), words.get(last)) || !hasKeyStartingWith(key)) {
        return;
      }
      String phrase = text.substring(words.get(first).start(), words.get(last).end());
      List<TableRow> set = overrides.rows().get(key);
      List<Translation> translations = set != null ? weigh(set) : lookUp(new Phrase(key, phrase));
      if (!translations.isEmpty()) {
        spans.add(
            new TranslatedSpan(
                TranslatedSpan.Kind.PHRASE,
                phrase,
                first,
                last - first + 1,
                translations,
                set != null));
      }
    }
  }

  /**
   * Weighs by both directions: p(t|s) alone favours common words that translate many things, and
   * p(s|t) alone favours rare ones.
   */
  private static List<Translation> weigh(List<TableRow> rows) {

    ToDoubleFunction<TableRow> strength =
        row ->
            Math.pow(row.scores().forward(), FORWARD_POWER)
                * Math.pow(
                    row.scores().backward()
                        * row.target().evidence()
                        / (row.target().evidence() + HALF_SEEN),
                    BACKWARD_POWER);
    List<TableRow> best =
        rows.stream()
            .sorted(Comparator.comparingDouble(strength).reversed())
            .limit(MAX_TRANSLATIONS)
            .toList();
    double least = best.isEmpty() ? 0 : strength.applyAsDouble(best.get(0)) * MIN_SHARE_OF_BEST;
    best = best.stream().filter(row -> strength.applyAsDouble(row) >= least).toList();
    double total = best.stream().mapToDouble(strength).sum();
    return best.stream()
        .map(
            row ->
                new Translation(
                    row.target().key(),
                    row.target().forms().stream().limit(MAX_FORMS).toList(),
                    (float) (strength.applyAsDouble(row) / total)))
        .toList();
  }
}
