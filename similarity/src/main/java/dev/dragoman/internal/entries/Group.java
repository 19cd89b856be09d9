package dev.dragoman.internal.entries;

import dev.dragoman.internal.candidates.Proposal;

import dev.dragoman.internal.lattice.Arc;
import dev.dragoman.internal.scoring.Alternative;
import dev.dragoman.internal.scoring.Frequency;
import dev.dragoman.internal.scoring.Relevance;
import dev.dragoman.internal.scoring.WeightedTerms;
import dev.dragoman.similarity.SearchField;
import dev.dragoman.similarity.TranslationReport.Origin;
import dev.dragoman.translation.TranslatedSpan;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The candidates for one source word, phrase or part in one field; they score as one term. */
public final class Group {
  /** Translations that are not searched are reported only if they are among the first so many. */
  public static final int UNSEARCHED_SHOWN = 5;

  /** Of compounds, a report names so many: those that are expected to find the most. */
  private static final int COMPOUNDS_SHOWN = 5;

  private final Arc arc;
  private final SearchField field;
  private final Frequency fieldSize;
  private final List<Proposal> candidates;
  private final Disclosure disclosure;
  private boolean planned;

  /** What reports and explanations call it. */
  private String source;

  /** What stands for the group's own frequency and its field's size, if languages are pooled. */
  private WeightedTerms.@Nullable Statistics pooled;

  Group(
      Arc arc,
      SearchField field,
      Frequency fieldSize,
      List<Proposal> candidates,
      Disclosure disclosure,
      boolean planned) {
    this.disclosure = disclosure;
    this.planned = planned;
    this.arc = arc;
    this.source = arc.text();
    this.field = field;
    this.fieldSize = fieldSize;
    this.candidates = candidates;
  }

  public Arc arc() {
    return arc;
  }

  public String source() {
    return source;
  }

  /** Has it go by the typed word, if its own text is nothing that the asker may know. */
  public void concealAs(String typed) {
    source = typed;
  }

  public SearchField field() {
    return field;
  }

  public Frequency fieldSize() {
    return fieldSize;
  }

  /** The ways it may be written there, which planning may reweigh or drop. */
  public List<Proposal> candidates() {
    return candidates;
  }

  /** False if another parser searches the field, and the group is only for its statistics. */
  public boolean isPlanned() {
    return planned;
  }

  /** The same, searched by the plan in any case, since no other parser knows of it. */
  public Group planned() {
    planned = true;
    return this;
  }

  /** Whether it is the pack's entry for several words. */
  public boolean isPhrase() {
    return arc.kind() == TranslatedSpan.Kind.PHRASE && arc.wordCount() > 1;
  }

  /** The forms that the field holds, and that match. */
  public List<Alternative> forms() {
    return candidates.stream()
        .filter(candidate -> candidate.matches)
        .flatMap(candidate -> candidate.forms.keySet().stream())
        .distinct()
        .toList();
  }

  /** The candidates, which now know whether they are visible. */
  public List<Proposal> disclosed() {
    try {
      disclosure.check(candidates);
      return candidates;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Those that a report may name, with each visible one written as a word. */
  public List<Proposal> shown() throws IOException {
    Set<Proposal> compounds =
        disclosed().stream()
            .filter(
                candidate ->
                    candidate.origin == Origin.COMPOUND
                        && !candidate.text.isEmpty()
                        && candidate.isVisible())
            .sorted(
                Comparator.comparing((Proposal candidate) -> !candidate.matches)
                    .thenComparingDouble(candidate -> -candidate.probability * candidate.docFreq()))
            .limit(COMPOUNDS_SHOWN)
            .collect(Collectors.toSet());
    List<Proposal> shown =
        candidates.stream()
            .filter(
                candidate -> candidate.origin != Origin.COMPOUND || compounds.contains(candidate))
            .toList();
    disclosure.write(shown);
    return shown;
  }

  /** Writes all visible ones as words, so that a pin can name any of them. */
  void write() throws IOException {
    disclosure.write(disclosed());
  }

  /** Whether the asker may know that the field holds any of it. */
  public boolean isVisible() {
    return disclosed().stream().anyMatch(Proposal::isVisible);
  }

  /** A form that several candidates share gets the highest weight, and matches if any does. */
  private record Form(Frequency frequency, double weight, boolean likely) {
    Form or(Form other) {
      return new Form(frequency, Math.max(weight, other.weight), likely || other.likely);
    }
  }

  private Map<Alternative, Form> formsOf(Predicate<Proposal> wanted) {
    int count = 0;
    for (Proposal candidate : candidates) {
      count += candidate.forms.size();
    }
    Map<Alternative, Form> forms = new LinkedHashMap<>(2 * count);
    for (Proposal candidate : candidates) {
      double weight = Math.max(Float.MIN_NORMAL, Math.min(1, candidate.weight));
      if (wanted.test(candidate)) {
        candidate.forms.forEach(
            (form, frequency) ->
                forms.merge(form, new Form(frequency, weight, candidate.matches), Form::or));
      }
    }
    return forms;
  }

  /** The weighted sum over the forms. */
  public Frequency frequency() {
    return frequencyOf(formsOf(candidate -> true));
  }

  private static Frequency frequencyOf(Map<Alternative, Form> forms) {
    double documents = 0;
    double occurrences = 0;
    for (Form form : forms.values()) {
      documents += form.frequency.documents() * form.weight;
      occurrences += form.frequency.occurrences() * form.weight;
    }
    return new Frequency(documents, occurrences);
  }

  /** The inverse document frequency that the group will roughly have. */
  public double rarity() {
    return Math.log(1 + (fieldSize.documents() + 1) / (Math.max(1, frequency().documents()) + 0.5));
  }

  public void pool(Frequency frequency, double documents) {
    pooled =
        new WeightedTerms.Statistics(frequency, fieldSize.times(documents / fieldSize.documents()));
  }

  public WeightedTerms.Statistics statistics() {
    return pooled != null ? pooled : new WeightedTerms.Statistics(frequency(), fieldSize);
  }

  private Set<Alternative> hidden() {
    Set<Alternative> hidden = new HashSet<>();
    disclosed()
        .forEach(
            candidate -> hidden.addAll(Objects.requireNonNullElse(candidate.hidden, Set.of())));
    // Further compounds are not checked, but one of them may be a visible translation too.
    for (Proposal candidate : hidden.isEmpty() ? List.<Proposal>of() : candidates) {
      if (candidate.hidden != null && candidate.hidden.isEmpty()) {
        candidate.forms.keySet().forEach(hidden::remove);
      }
    }
    return hidden;
  }

  /** What is searched for, or null if the field holds none of it. */
  public @Nullable WeightedTerms terms(boolean withTyped, @Nullable Relevance model) {
    Map<Alternative, Form> forms =
        formsOf(candidate -> withTyped || candidate.origin != Origin.SOURCE);
    List<Alternative> alternatives = new ArrayList<>(forms.size());
    List<Float> weights = new ArrayList<>(forms.size());
    int likelyCount = 0;
    for (boolean likely : List.of(true, false)) {
      likelyCount = alternatives.size();
      forms.forEach(
          (alternative, form) -> {
            if (form.likely == likely) {
              alternatives.add(alternative);
              weights.add((float) form.weight);
            }
          });
    }

    return forms.isEmpty()
        ? null
        : new WeightedTerms(
            field.name(),
            source,
            alternatives,
            weights,
            likelyCount,
            hidden(),
            pooled == null && withTyped
                ? new WeightedTerms.Statistics(frequencyOf(forms), fieldSize)
                : statistics(),
            model);
  }
}
