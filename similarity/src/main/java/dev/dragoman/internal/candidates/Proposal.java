package dev.dragoman.internal.candidates;

import dev.dragoman.internal.likelihood.CandidateModel;
import dev.dragoman.internal.likelihood.FeatureVector;
import dev.dragoman.internal.scoring.Alternative;
import dev.dragoman.internal.scoring.Frequency;
import dev.dragoman.internal.store.TableRow;
import dev.dragoman.similarity.TranslationReport.Origin;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One way that a source word may be written in a field, as a {@link CandidateSource} finds it.
 * Nothing changes it once its source has returned it.
 */
public final class Proposal {
  /** How it is written. A family of compounds has the text of its part. */
  public final String text;

  public final Origin origin;

  /** Its forms that the field holds; for compounds, the commonest first. */
  public Map<Alternative, Frequency> forms = new LinkedHashMap<>();

  /** What its probability is made from; null if that is {@link #given}. */
  public @Nullable FeatureVector features;

  private final double given;

  /** The translation that it has as a part, if it is a family of compounds. */
  public @Nullable Proposal part;

  /**
   * The share of the word's occurrences that are written in this way, p(t|s); 1 if that is not
   * known.
   */
  public double usage = 1;

  /** What its weight is multiplied by, for a way of writing that is second best. */
  public double discount = 1;

  /** Whether only a lesson gives it, so that it is shown only if a visible document holds it. */
  public boolean learned;

  public TableRow.Trust trust = TableRow.Trust.USUAL;

  /** Whether it is spelled as the word is, but is another word of the field's language. */
  public boolean falseFriend;

  Proposal(String text, Origin origin, double probability) {
    this.text = text;
    this.origin = origin;
    this.given = probability;
  }

  /** Another way to write a translation, which is believed as far as that is. */
  static Proposal derived(Proposal translation, Origin origin) {
    Proposal other = new Proposal(translation.text, origin, translation.probability());
    other.usage = translation.usage;
    other.discount = translation.discount;
    other.trust = translation.trust;
    other.falseFriend = translation.falseFriend;
    other.learned = translation.learned;
    return other;
  }

  Proposal with(FeatureVector known) {
    features = known;
    return this;
  }

  /** That a document which holds it is about the word. */
  public double probability() {
    return features == null ? given : CandidateModel.SHIPPED.probability(features);
  }

  public boolean isHeld() {
    return !forms.isEmpty();
  }

  public Frequency frequency() {
    return Frequency.sum(forms.values());
  }
}
