package dev.dragoman.internal.candidates;

import dev.dragoman.internal.entries.Disclosure;

import dev.dragoman.internal.likelihood.CandidateModel;
import dev.dragoman.internal.likelihood.FeatureVector;
import dev.dragoman.internal.scoring.Alternative;
import dev.dragoman.internal.scoring.Frequency;
import dev.dragoman.internal.store.TableRow;
import dev.dragoman.similarity.TranslationReport;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** One way that a source word may be written in a field, while the query is being planned. */
public final class Proposal {
  /**
   * How it is written. A compound has its index term here until {@link Disclosure} looks that up,
   * and further compounds, which are too many to show, have nothing.
   */
  public String text;

  public final TranslationReport.Origin origin;

  /** Its forms that the field holds. Emptied when the candidate is dropped. */
  public Map<Alternative, Frequency> forms = new LinkedHashMap<>();

  /**
   * Those of its forms that nothing may tell of, since only hidden documents may hold them; null
   * until that is checked. They are searched all the same, for joins and facets that reach past the
   * filters.
   */
  @Nullable Set<Alternative> hidden;

  /** Whether only a lesson gives it, so that it is shown only if a visible document holds it. */
  public boolean learned;

  /** That of the pack's row, for a compound of its part's. */
  public TableRow.Trust trust = TableRow.Trust.USUAL;

  /** Whether its text is still an index term. */
  boolean unwritten;

  /** For further compounds, the commonest of their family, which is shown in their place. */
  @Nullable BytesRef shownInstead;

  /** What its probability was made from; null if that was set. */
  public @Nullable FeatureVector features;

  /** The translation that it has as a part, if it is a compound. */
  public @Nullable String part;

  /** The probability of that translation by itself. */
  public double partProbability;

  /** That a document which holds it is about the word. */
  public double probability;

  /**
   * The share of the word's occurrences that are written in this way, p(t|s); 1 if that is not
   * known.
   */
  public double usage = 1;

  /** What its weight is multiplied by, for a way of writing that is second best. */
  public double discount = 1;

  /** What one occurrence counts, and whether it makes a hit. Planning sets both. */
  public double weight;

  public boolean matches;

  /** One whose probability is known without the model. */
  Proposal(String text, TranslationReport.Origin origin, double probability) {
    this.text = text;
    this.origin = origin;
    this.probability = probability;
  }

  Proposal with(FeatureVector known) {
    features = known;
    probability = CandidateModel.SHIPPED.probability(known);
    return this;
  }

  /** A copy that planning may reweigh or drop. */
  public Proposal copy() {
    Proposal copy = new Proposal(text, origin, probability);
    copy.forms = forms;
    copy.hidden = hidden;
    copy.learned = learned;
    copy.trust = trust;
    copy.unwritten = unwritten;
    copy.shownInstead = shownInstead;
    copy.features = features;
    copy.part = part;
    copy.partProbability = partProbability;
    copy.discount = discount;
    copy.usage = usage;
    copy.weight = weight;
    copy.matches = matches;
    return copy;
  }

  public boolean isHeld() {
    return !forms.isEmpty();
  }

  /**
   * Whether it is searched for, as far as the asker may know. Its group must be disclosed first.
   */
  public boolean isVisible() {
    return hidden != null && isHeld() && (hidden.isEmpty() || !hidden.containsAll(forms.keySet()));
  }

  public void drop() {
    forms = Map.of();
  }

  public Frequency frequency() {
    double documents = 0;
    double occurrences = 0;
    for (Frequency form : forms.values()) {
      documents += form.documents();
      occurrences += form.occurrences();
    }
    return new Frequency(documents, occurrences);
  }

  public double docFreq() {
    return frequency().documents();
  }

  /** What it takes of the term budget. A family of compounds counts as one term. */
  public int termCount() {
    int count = 0;
    for (Alternative form : forms.keySet()) {
      count += form.terms().size();
    }
    return part != null ? Math.min(1, count) : count;
  }
}
