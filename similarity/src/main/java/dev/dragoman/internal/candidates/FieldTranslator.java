package dev.dragoman.internal.candidates;

import static dev.dragoman.internal.tuning.similarity.RankingTuning.LEAST_SEARCHED;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.MOST_SEARCHED;

import dev.dragoman.internal.facts.Frequency;
import dev.dragoman.internal.facts.IndexFacts;
import dev.dragoman.internal.facts.Question;
import dev.dragoman.internal.facts.TermLookups;
import dev.dragoman.internal.io.WorkLimit;
import dev.dragoman.internal.lexicon.FieldAnalysis;
import dev.dragoman.internal.store.Identities;
import dev.dragoman.internal.text.Frame;
import dev.dragoman.similarity.SearchField;
import dev.dragoman.similarity.TranslationReport.Origin;
import dev.dragoman.translation.TranslatedSpan;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.lucene.util.Accountable;
import org.jspecify.annotations.Nullable;

/** Gathers the candidates of all sources for the words of a query in one field. */
public final class FieldTranslator {
  private static final int BRIEF = 4;
  private static final int LEAST_LONG_TEXT = 100;

  /** Roughly, with its forms and its share of the key. */
  private static final int BYTES_A_CANDIDATE = 750;

  private record Found(List<Candidate> candidates) implements Accountable {
    @Override
    public long ramBytesUsed() {
      return BYTES_A_CANDIDATE * (1L + candidates.size());
    }
  }

  private final SearchField field;
  private final @Nullable Translator translator;
  private final Settings settings;
  private final IndexFacts.@Nullable Memo memo;
  private final Object pack;
  private final FieldForms forms;
  private final Question.Field.Statistics statistics;
  private final List<CandidateSource> sources = new ArrayList<>();
  private boolean brief;

  private FieldTranslator(SearchField field, Settings settings, IndexFacts facts)
      throws IOException {
    this.field = field;
    this.translator =
        field.language() == null ? null : settings.translators().get(field.language());
    this.settings = settings;
    this.pack = translator == null ? settings.from() : translator.identity();
    this.memo = facts.memo();
    this.forms =
        new FieldForms(
            new FieldAnalysis(
                settings.analyzer(), field.name(), settings.valueFields().contains(field.name())),
            field.name(),
            Objects.requireNonNullElse(field.language(), settings.from()),
            facts);
    this.statistics = facts.answer(new Question.Field(field.name()));
    if (translator != null && isForeign()) {
      sources.add(new PackTranslations(forms, translator, false));
      sources.add(new Compounds(forms, translator, settings.similarSpellings()));
      sources.add(new NegatedForms(forms, translator.target()));
      sources.add(new AsTyped(forms, settings.from(), true));
      if (settings.similarSpellings()) {
        sources.add(new Spellings(forms, translator));
      }
    } else {
      if (translator != null) {
        sources.add(new Compounds(forms, translator, false));
      }
      sources.add(new AsTyped(forms, settings.from(), false));
      sources.add(new PackTranslations(forms, translator, true));
    }
  }

  /** One for each of the fields, which are given with their boosts. */
  public static List<FieldTranslator> of(
      Map<String, Float> boosts, Settings settings, IndexFacts facts) throws IOException {
    List<FieldTranslator> fields = new ArrayList<>();
    for (Map.Entry<String, Float> field : boosts.entrySet()) {
      fields.add(
          new FieldTranslator(
              new SearchField(
                  field.getKey(), settings.languages().get(field.getKey()), field.getValue()),
              settings,
              facts));
    }
    return fields;
  }

  public SearchField field() {
    return field;
  }

  public Frequency size() {
    return statistics.size();
  }

  public boolean hasPositions() {
    return statistics.positions();
  }

  /** Null for a field that is searched as typed. */
  public @Nullable Translator translator() {
    return translator;
  }

  /** Whether the field's language is another than the query's. */
  public boolean isForeign() {
    return translator != null && !translator.source().equals(translator.target());
  }

  /** Whether the plan searches the field itself, and does not leave it to another parser. */
  public boolean isPlanned() {
    return translator != null || !settings.besideAnother();
  }

  /** Whether the field's analyzer leaves anything of a text. */
  public boolean hasTermsFor(String text) throws IOException {
    return forms.analyze(text, 0) != null;
  }

  /** The negations of a word that leave no trace in the index, since they are stop words there. */
  public List<Frame> unindexedNegations(String word) throws IOException {
    List<Frame> lost = new ArrayList<>();
    for (Frame frame :
        Frame.negations(Objects.requireNonNullElse(field.language(), settings.from()))) {
      if (!forms.keeps(frame, word)) {
        lost.add(frame);
      }
    }
    return lost;
  }

  /** In a long text the budget leaves a word a term or two, so only its best few are looked up. */
  public void expect(int words) {
    brief = (long) words * BRIEF > settings.maxTerms() && words > LEAST_LONG_TEXT;
  }

  public Group find(WordLookup asked) throws IOException {
    WorkLimit.check();
    WordLookup wanted = brief ? asked.withBest(BRIEF) : asked;
    TranslatedSpan span = wanted.span();
    CacheKey lookup =
        new CacheKey(
            settings.from(),
            field.name(),
            field.language(),
            span.text(),
            List.of(
                Identities.of(settings.analyzer()),
                pack,
                span.kind(),
                span.translations(),
                span.fixed(),
                wanted.typed(),
                wanted.excluded(),
                wanted.negated(),
                brief,
                settings.similarSpellings()));
    List<Candidate> found =
        memo != null && memo.get(lookup) instanceof Found kept ? kept.candidates : null;
    TermLookups.ALL.increment();
    if (found != null) {
      TermLookups.CACHED.increment();
    } else {
      found = search(wanted);
      if (memo != null) {
        memo.put(lookup, new Found(found));
      }
    }
    List<Candidate> copies = new ArrayList<>(found.size());
    found.forEach(candidate -> copies.add(candidate.copy()));
    Group group = new Group(span, field, size(), copies, isPlanned());
    return isForeign() ? new Pins(forms, settings.choices()).applyTo(group) : group;
  }

  private List<Candidate> search(WordLookup wanted) throws IOException {
    List<Candidate> candidates = new ArrayList<>();
    for (CandidateSource source : sources) {
      if (!brief
          || !(source instanceof Compounds || (source instanceof Spellings && wanted.isKnown()))) {
        candidates.addAll(source.find(wanted, candidates));
      }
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
}
