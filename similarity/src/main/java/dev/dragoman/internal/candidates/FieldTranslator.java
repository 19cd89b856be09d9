package dev.dragoman.internal.candidates;

import dev.dragoman.internal.request.Settings;
import dev.dragoman.internal.entries.Disclosure;
import dev.dragoman.internal.entries.CacheKey;
import dev.dragoman.internal.entries.Group;

import static dev.dragoman.internal.tuning.similarity.RankingTuning.MAX_CANDIDATES;
import static dev.dragoman.internal.tuning.similarity.RankingTuning.MIN_SHARE_OF_BEST;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.compounds.TermSplitter;
import dev.dragoman.internal.facts.IndexFacts;
import dev.dragoman.internal.facts.Question;
import dev.dragoman.internal.facts.TermLookups;
import dev.dragoman.internal.io.WorkLimit;
import dev.dragoman.internal.lattice.Arc;
import dev.dragoman.internal.lexicon.FieldLexicon;
import dev.dragoman.internal.lexicon.Lexicon;
import dev.dragoman.internal.scoring.Frequency;
import dev.dragoman.internal.segments.FieldSlice;
import dev.dragoman.internal.text.Frame;
import dev.dragoman.similarity.SearchField;
import dev.dragoman.similarity.TranslationReport.Origin;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.IOSupplier;
import org.jspecify.annotations.Nullable;

/** Gathers the candidates of all sources for the words of a query in one field. */
public final class FieldTranslator {
  private static final int BRIEF = 4;
  private static final int BRIEF_IF_NONE_HELD = 12;
  private static final int MIN_LONG_TEXT = 100;

  /** Roughly, with its features and its share of the key. */
  private static final int BYTES_A_CANDIDATE = 750;

  private static final int BYTES_A_FORM = 230;

  private record Found(List<Proposal> candidates) implements Accountable {
    @Override
    public long ramBytesUsed() {
      return BYTES_A_CANDIDATE * (1L + candidates.size())
          + BYTES_A_FORM * candidates.stream().mapToLong(candidate -> candidate.forms.size()).sum();
    }
  }

  private final SearchField field;
  private final @Nullable Translator translator;
  private final Settings settings;
  private final IndexFacts.@Nullable Memo memo;
  private final @Nullable Lexicon lexicon;
  private final FieldForms forms;
  private final Question.Field.Statistics statistics;
  private final List<CandidateSource> sources = new ArrayList<>();

  /**
   * It keeps the closest few of the visible terms, so askers with filters cannot share its work.
   */
  private final @Nullable Spellings spellings;

  private final IndexFacts facts;
  private final Disclosure disclosure;
  private boolean brief;

  private FieldTranslator(SearchField field, Settings settings, IndexFacts facts)
      throws IOException {
    this.field = field;
    this.translator =
        field.language() == null ? null : settings.translators().get(field.language());
    this.settings = settings;
    this.lexicon = translator == null ? null : new Lexicon(translator);
    this.memo = facts.memo();
    this.facts = facts;
    this.statistics = facts.answer(new Question.Field(field.name()));
    Language language = Objects.requireNonNullElse(field.language(), settings.from());
    FieldLexicon terms =
        new FieldLexicon(
            settings.analyzer(),
            FieldSlice.fieldOf(field.name()),
            language,
            settings.valueFields().contains(field.name()));
    this.forms =
        new FieldForms(
            terms, new FieldVocabulary(facts.shared(), field.name(), language), statistics.size());
    this.disclosure = new Disclosure(facts, field.name(), settings.from() + "-" + language);
    this.spellings =
        translator != null && isForeign() && settings.similarSpellings()
            ? new Spellings(
                new FieldForms(
                    terms, new FieldVocabulary(facts, field.name(), language), statistics.size()),
                translator)
            : null;
    if (translator != null) {
      sources.add(new PackTranslations(forms, translator));
      if (TermSplitter.splits(language)) {
        sources.add(new Compounds(forms, translator));
      } else if (language.code().equals("vi")) {
        sources.add(new WithoutDiacritics(forms));
      }
    }
    sources.add(new AsTyped(forms, isForeign() ? translator : null));
    if (translator != null && isForeign()) {

      sources.add(new NegatedForms(forms, language));
    }
  }

  /**
   * One for each of the fields, which are given with their boosts, and for each of their slices.
   */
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
      for (FieldSlice slice : settings.slices()) {
        if (slice.field().equals(field.getKey())) {
          fields.add(
              new FieldTranslator(
                  new SearchField(slice.name(), slice.language(), field.getValue()),
                  settings,
                  facts));
        }
      }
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

  /** Null for a field that is searched as typed. */
  public @Nullable Lexicon lexicon() {
    return lexicon;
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
    brief = (long) words * BRIEF > settings.maxTerms() && words > MIN_LONG_TEXT;
  }

  public Group find(WordLookup asked) throws IOException {
    Group group = lookUp(brief ? asked.withBest(BRIEF) : asked);
    // A word must not be lost only because the field lacks its very best translations.
    return brief
            && asked.arc().rows().size() > BRIEF
            && group.candidates().stream().noneMatch(Proposal::isHeld)
        ? lookUp(asked.withBest(BRIEF_IF_NONE_HELD))
        : group;
  }

  private Group lookUp(WordLookup wanted) throws IOException {
    WorkLimit.check();
    TermLookups.ALL.increment();
    List<Proposal> found = cached(wanted, false, () -> pruned(searchShared(wanted)));
    List<Proposal> copies = new ArrayList<>(found.size());
    found.forEach(candidate -> copies.add(candidate.copy()));
    if (spellings != null && spellings.appliesTo(wanted) && !(brief && wanted.arc().isKnown())) {
      (facts.hides()
              ? spellings.find(wanted, found)
              : cached(wanted, true, () -> spellings.find(wanted, found)))
          .forEach(candidate -> copies.add(candidate.copy()));
    }
    Group group =
        new Group(
            wanted.arc(),
            field,
            size(),
            copies.size() > found.size() ? pruned(copies) : copies,
            disclosure,
            isPlanned());
    return isForeign() ? new Pins(forms, settings.choices()).applyTo(group) : group;
  }

  /** Only the best few translations, and no compounds, for a word that is one of many guesses. */
  public Group findBriefly(WordLookup asked) throws IOException {
    boolean before = brief;
    brief = true;
    try {
      return lookUp(asked.withBest(BRIEF));
    } finally {
      brief = before;
    }
  }

  private List<Proposal> cached(
      WordLookup wanted, boolean spelled, IOSupplier<List<Proposal>> search) throws IOException {
    Arc arc = wanted.arc();
    CacheKey key =
        new CacheKey(
            settings.from(),
            field.name(),
            field.language(),
            arc.text(),
            List.of(
                forms.lexicon().identity(),
                lexicon == null ? "" : lexicon.identity(),
                arc.kind(),
                arc.key(),
                arc.basis(),
                arc.wordCount(),
                arc.isFixed() ? arc.rows() : arc.rows().size(),
                wanted.typed(),
                wanted.name(),
                wanted.excluded(),
                wanted.negated(),
                brief,
                spelled));
    if (memo != null && memo.get(key) instanceof Found kept) {
      TermLookups.CACHED.add(spelled ? 0 : 1);
      return kept.candidates;
    }
    List<Proposal> found = search.get();
    if (memo != null) {
      memo.put(key, new Found(found));
    }
    return found;
  }

  /** Every candidate, however unlikely, as fitting the model needs them. */
  public List<Proposal> search(WordLookup wanted) throws IOException {
    List<Proposal> candidates = searchShared(wanted);
    if (spellings != null && spellings.appliesTo(wanted)) {
      candidates.addAll(spellings.find(wanted, candidates));
    }
    return candidates;
  }

  private List<Proposal> searchShared(WordLookup wanted) throws IOException {
    List<Proposal> candidates = new ArrayList<>();
    for (CandidateSource source : sources) {
      if (!brief || !(source instanceof Compounds)) {
        candidates.addAll(source.find(wanted, candidates));
      }
    }
    return candidates;
  }

  /** Beside likelier candidates that the field holds, unlikely ones cost time and change little. */
  private static List<Proposal> pruned(List<Proposal> candidates) {
    List<Proposal> held =
        candidates.stream()
            .filter(Proposal::isHeld)
            .sorted(Comparator.comparingDouble(candidate -> -candidate.probability))
            .toList();
    int words = 0;
    for (Proposal candidate : held) {
      words += candidate.part == null ? 1 : 0;
      if (candidate.origin != Origin.SOURCE
          && ((candidate.part == null && words > MAX_CANDIDATES)
              || candidate.probability < MIN_SHARE_OF_BEST * held.get(0).probability)) {
        candidate.drop();
      }
    }
    return IntStream.range(0, candidates.size())
        .filter(i -> candidates.get(i).isHeld() || i < Group.UNSEARCHED_SHOWN)
        .mapToObj(candidates::get)
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
