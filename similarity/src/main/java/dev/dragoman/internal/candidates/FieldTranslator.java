package dev.dragoman.internal.candidates;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.compounds.TermSplitter;
import dev.dragoman.internal.facts.IndexFacts;
import dev.dragoman.internal.facts.IndexQuestion;
import dev.dragoman.internal.lexicon.FieldLexicon;
import dev.dragoman.internal.request.Settings;
import dev.dragoman.internal.scoring.Frequency;
import dev.dragoman.internal.segments.FieldSlice;
import dev.dragoman.internal.text.Frame;
import dev.dragoman.similarity.SearchField;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gathers the proposals of all sources for a word in one field. Not thread-safe. */
public final class FieldTranslator {
  private final SearchField field;
  private final @Nullable Translator translator;
  private final Settings settings;
  private final IndexFacts facts;
  private final IndexQuestion.Field.Statistics statistics;
  private final FieldLexicon lexicon;
  private final Language language;

  private FieldTranslator(SearchField field, Settings settings, IndexFacts facts)
      throws IOException {
    this.field = field;
    this.translator =
        field.language() == null ? null : settings.translators().get(field.language());
    this.settings = settings;
    this.facts = facts;
    this.statistics = facts.answer(new IndexQuestion.Field(field.name()));
    this.language = Objects.requireNonNullElse(field.language(), settings.from());
    this.lexicon =
        new FieldLexicon(
            settings.schema().analyzer(),
            FieldSlice.fieldOf(field.name()),
            language,
            settings.schema().valueFields().contains(field.name()));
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
                  field.getKey(),
                  settings.schema().languages().get(field.getKey()),
                  field.getValue()),
              settings,
              facts));
      for (FieldSlice slice : settings.schema().slices()) {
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

  /** Equal for fields that are analyzed alike. It holds no analyzer, so that one can go. */
  public Object identity() {
    return List.of(field.name(), lexicon.identity());
  }

  /** Whether the field's language is another than the query's. */
  public boolean isForeign() {
    return translator != null && !translator.source().equals(translator.target());
  }

  /**
   * Whether the plan searches the field itself, and does not leave it to the engine's own query.
   */
  public boolean isPlanned() {
    return translator != null || !settings.supplementsEngineQuery();
  }

  /** Whether the field's analyzer leaves anything of a text. */
  public boolean hasTermsFor(String text) throws IOException {
    return lexicon.analysis().analyze(text, 0) != null;
  }

  /** The negations of a word that leave no trace in the index, since they are stop words there. */
  public List<Frame> unindexedNegations(String word) throws IOException {
    List<Frame> lost = new ArrayList<>();
    for (Frame frame : Frame.negations(language)) {
      if (!formsIn(facts).keeps(frame, word)) {
        lost.add(frame);
      }
    }
    return lost;
  }

  private FieldForms formsIn(IndexFacts index) {
    return new FieldForms(lexicon, new FieldVocabulary(index, field.name(), language), size());
  }

  /** Every way that the word may be written here, however unlikely. */
  public List<Proposal> propose(WordLookup wanted) throws IOException {
    FieldForms forms = formsIn(facts.shared());
    List<CandidateSource> sources = new ArrayList<>();
    if (translator != null) {
      sources.add(new PackTranslations(forms, translator));
      if (TermSplitter.splits(language) && !wanted.is(WordLookup.Trait.BRIEF)) {
        sources.add(new Compounds(forms, translator));
      } else if (language.code().equals("vi")) {
        sources.add(new WithoutDiacritics(forms));
      }
    }
    sources.add(new AsTyped(forms, isForeign() ? translator : null));
    if (translator != null && isForeign()) {
      sources.add(new NegatedForms(forms, language));
      if (wanted.is(WordLookup.Trait.GUESSED)) {
        // It keeps the closest few of the visible terms, so its work is the asker's own.
        sources.add(new Spellings(formsIn(facts), translator));
      }
    }
    List<Proposal> proposals = new ArrayList<>();
    for (CandidateSource source : sources) {
      proposals.addAll(source.find(wanted, proposals));
    }
    return isForeign()
        ? new Pins(forms, settings.options().choices).applyTo(wanted.arc().text(), proposals)
        : proposals;
  }
}
