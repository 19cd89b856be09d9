package dev.dragoman.internal.candidates;

import dev.dragoman.analysis.Word;
import dev.dragoman.internal.facts.Frequency;
import dev.dragoman.internal.facts.IndexFacts;
import dev.dragoman.internal.facts.Question;
import dev.dragoman.internal.facts.ReaderCache;
import dev.dragoman.internal.facts.TermLookups;
import dev.dragoman.internal.text.HanVariants;
import dev.dragoman.similarity.Choice;
import dev.dragoman.similarity.SearchField;
import dev.dragoman.similarity.TranslationReport.Origin;
import dev.dragoman.translation.TranslatedSpan;
import dev.dragoman.translation.Translation;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.apache.lucene.index.IndexReader;
import org.jspecify.annotations.Nullable;

/** Finds the ways that source words may be written in one field. */
public final class FieldTranslator {
  /** An excluded word bars only documents with a translation this likely, next to its best. */
  private static final double LEAST_EXCLUDED = 0.3;

  /**
   * Weights are divided by this power of the best one. Left as shares of 1, they would make a word
   * with many synonyms count for little even where its best translation is found.
   */
  private static final double LIFT = 0.6;

  /** What all paraphrases of a word count together, beside 1 for the word. */
  private static final double EXPANSION = 0.5;

  /** What a run of Chinese characters counts as a name; most runs are none. */
  private static final double RUN_AS_NAME = 0.7;

  private static final int MOST_SEARCHED = 12;
  private static final double LEAST_SEARCHED = 0.08;

  /** Roughly, with its forms and its share of the key. */
  private static final int BYTES_A_CANDIDATE = 750;

  private static final ReaderCache<Lookup, List<Candidate>> FOUND =
      new ReaderCache<>(
          ReaderCache.USUAL_BYTES,
          (lookup, candidates) -> BYTES_A_CANDIDATE * (1 + candidates.size()));

  /**
   * What candidates depend on besides the reader. It holds no analyzer or pack, so those can go.
   */
  private record Lookup(
      int analyzer,
      String field,
      Object pack,
      String text,
      TranslatedSpan.Kind kind,
      List<Translation> translations,
      List<Object> flags) {}

  private interface Search {
    List<Candidate> run() throws IOException;
  }

  private final SearchField field;
  private final @Nullable Translator translator;
  private final Settings settings;
  private final IndexReader.@Nullable CacheHelper reader;
  private final Object pack;
  private final FieldForms forms;
  private final Map<String, Long> statistics;

  /** The translator is null for a field that is searched as typed. */
  public FieldTranslator(
      SearchField field, @Nullable Translator translator, Settings settings, IndexFacts facts)
      throws IOException {
    this.field = field;
    this.translator = translator;
    this.settings = settings;
    this.pack = translator == null ? "" : translator.identity();
    this.reader = facts.cacheHelper();
    this.forms =
        new FieldForms(
            settings.analyzer(),
            field.name(),
            Objects.requireNonNullElse(field.language(), settings.from()),
            facts);
    this.statistics = facts.answer(new Question(Question.Kind.FIELD, field.name()));
  }

  public SearchField field() {
    return field;
  }

  public Frequency size() {
    return Frequency.of(statistics);
  }

  public boolean hasPositions() {
    return statistics.getOrDefault(Question.UNPOSITIONED, 0L) == 0;
  }

  public @Nullable Translator translator() {
    return translator;
  }

  /** Whether the field's language is another than the query's. */
  public boolean isForeign() {
    return translator != null && !translator.source().equals(translator.target());
  }

  private Group group(TranslatedSpan span, Object variant, Search search) throws IOException {
    Lookup lookup =
        new Lookup(
            System.identityHashCode(settings.analyzer()),
            field.name(),
            pack,
            span.text(),
            span.kind(),
            span.translations(),
            List.of(variant, span.fixed(), settings.similarSpellings()));
    List<Candidate> found = reader == null ? null : FOUND.get(reader, lookup);
    TermLookups.ALL.increment();
    if (found != null) {
      TermLookups.CACHED.increment();
    } else {
      found = search.run();
      if (reader != null) {
        FOUND.put(reader, lookup, found);
      }
    }
    List<Candidate> copies = new ArrayList<>(found.size());
    found.forEach(candidate -> copies.add(candidate.copy()));
    return new Group(span, field, size(), copies);
  }

  /**
   * The word as typed, with its paraphrases if they are asked for and it need not be exact. The
   * token is all that was typed around it without a space, which a field of codes keeps whole.
   */
  public Group untranslated(Word word, String token, boolean exact) throws IOException {
    TranslatedSpan span =
        translator == null || exact
            ? new TranslatedSpan(TranslatedSpan.Kind.WORD, word.text(), 0, 1, List.of(), false)
            : translator.translate(word).get(0);
    return group(
        span,
        token,
        () -> {
          Candidate typed = typed(span.text(), 1);
          forms.addWhole(typed, span.text());
          forms.addWhole(typed, token);
          List<Candidate> candidates = new ArrayList<>(List.of(typed));
          for (Translation paraphrase : span.translations()) {
            candidates.add(forms.of(paraphrase, paraphrase.weight() * EXPANSION));
          }
          return candidates;
        });
  }

  /** Chinese and Japanese write many words with the same characters. */
  private boolean sharesCharacters(String text) {
    return isForeign()
        && Character.isIdeographic(text.codePointAt(0))
        && String.valueOf(field.language()).matches("ja|zh");
  }

  private Candidate typed(String text, double weight) throws IOException {
    Candidate typed = new Candidate(text, Origin.SOURCE, weight);
    forms.addForm(typed, text, 0);
    if (sharesCharacters(text)) {
      forms.addForm(typed, HanVariants.traditional(text, settings.from()), 0);
    }
    return typed;
  }

  /**
   * The span's translations, and for a word what is spelled like it.
   *
   * @param excluded whether documents with the span are to be left out, which calls for certainty
   */
  public Group translated(TranslatedSpan span, Word word, boolean excluded) throws IOException {
    return chosen(group(span, excluded, () -> candidates(span, word, excluded)));
  }

  private List<Candidate> candidates(TranslatedSpan span, Word word, boolean excluded)
      throws IOException {
    Guesses guesses = new Guesses(forms, Objects.requireNonNull(translator));
    List<Candidate> candidates = new ArrayList<>();
    boolean known = !span.translations().isEmpty();
    double best = known ? span.translations().get(0).weight() : 1;
    for (Translation translation : span.translations()) {
      if (!excluded || translation.weight() >= LEAST_EXCLUDED * best) {
        candidates.add(forms.of(translation, translation.weight() / Math.pow(best, LIFT)));
      }
    }
    if (!excluded) {
      candidates.addAll(guesses.compounds(candidates));
    }
    // As typed, an excluded word that has a translation would bar its false friends: gift, Gift.
    boolean guessing = settings.similarSpellings() && !excluded && !span.fixed();
    if (span.kind() == TranslatedSpan.Kind.WORD
        && !(known
            && (span.fixed() || (excluded && Character.isLowerCase(span.text().charAt(0)))))) {
      Candidate typed = typed(span.text(), known ? Guesses.BESIDE_TRANSLATIONS : 1);
      candidates.add(typed);
      if (!known && guessing && sharesCharacters(span.text())) {
        candidates.addAll(
            guesses.compounds(
                List.of(
                    new Candidate(
                        HanVariants.traditional(span.text(), settings.from()), Origin.SOURCE, 1))));
      }
      candidates.addAll(guessing ? guesses.spellings(word, known, typed) : List.of());
    } else if (span.kind() == TranslatedSpan.Kind.NAME && guessing) {
      candidates.addAll(guesses.names(span.text(), RUN_AS_NAME));
    }
    return pruned(candidates);
  }

  /** Beside heavier translations that the field holds, light ones cost time and change little. */
  private static List<Candidate> pruned(List<Candidate> candidates) {
    List<Candidate> held =
        candidates.stream()
            .filter(candidate -> !candidate.forms.isEmpty())
            .sorted(Comparator.comparingDouble(candidate -> -candidate.weight))
            .toList();
    for (int rank = 1; rank < held.size(); rank++) {
      if (held.get(rank).origin != Origin.SOURCE
          && (rank >= MOST_SEARCHED
              || held.get(rank).weight < LEAST_SEARCHED * held.get(0).weight)) {
        held.get(rank).drop();
      }
    }
    return candidates.stream()
        .filter(
            candidate ->
                !candidate.forms.isEmpty()
                    || candidates.indexOf(candidate) < Group.UNSEARCHED_SHOWN)
        .toList();
  }

  /** Applies what the searcher has pinned or dropped. */
  private Group chosen(Group group) throws IOException {
    List<Candidate> pinned = new ArrayList<>();
    for (Choice choice : settings.choices()) {
      Predicate<Candidate> named =
          candidate -> candidate.text.equalsIgnoreCase(choice.translation());
      boolean applies =
          choice.language() == null
              ? group.candidates().stream().anyMatch(named)
              : choice.language().equals(field.language());
      if (applies && choice.source().equalsIgnoreCase(group.span().text())) {
        List<Candidate> matching = group.candidates().stream().filter(named).toList();
        Candidate pin = new Candidate(choice.translation(), Origin.PINNED, 1);
        forms.addForm(pin, choice.translation(), 1);
        matching.forEach(candidate -> pin.forms.putAll(candidate.forms));
        // The same terms may have come in by another way, such as their spelling or a compound.
        group.candidates().stream()
            .filter(
                candidate ->
                    named.test(candidate)
                        || !Collections.disjoint(candidate.forms.keySet(), pin.forms.keySet())
                        || (candidate.origin == Origin.COMPOUND
                            && pin.forms.keySet().stream()
                                .anyMatch(form -> candidate.text.contains(form.toString()))))
            .forEach(Candidate::drop);
        pinned.addAll(choice.pinned() ? List.of(pin) : List.of());
      }
    }
    if (!pinned.isEmpty()) {
      group.candidates().forEach(Candidate::drop);
      group.candidates().addAll(pinned);
    }
    return group;
  }
}
