package dev.dragoman.internal.entries;

import static dev.dragoman.internal.tuning.similarity.RankingTuning.SURE;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.candidates.FieldTranslator;
import dev.dragoman.internal.entries.Candidate.Role;
import dev.dragoman.internal.lattice.Arc;
import dev.dragoman.internal.scoring.Alternative;
import dev.dragoman.internal.scoring.Frequency;
import dev.dragoman.internal.scoring.Relevance;
import dev.dragoman.internal.scoring.WeightedTerms;
import dev.dragoman.similarity.SearchField;
import dev.dragoman.similarity.TranslationReport.Item;
import dev.dragoman.similarity.TranslationReport.Origin;
import dev.dragoman.translation.TranslatedSpan.Kind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One query's view of an entry in one field. Its candidates score as one term. The query may give
 * them other roles, which leaves the entry as it is. Not thread-safe.
 */
public final class CandidateGroup {
  /** Translations that are not searched are reported only if they are among the first so many. */
  public static final int UNSEARCHED_SHOWN = 5;

  /** Of compounds, a report names so many: those that are expected to find the most. */
  private static final int COMPOUNDS_SHOWN = 5;

  private final Arc arc;
  private final FieldTranslator field;
  private final Disclosure disclosure;
  private Candidates chosen;
  private boolean planned;

  /** What reports and explanations call it. */
  private String source;

  /** What stands for the group's own frequency and its field's size, if languages are pooled. */
  private WeightedTerms.@Nullable Statistics pooled;

  CandidateGroup(Arc arc, FieldTranslator field, Candidates decided, Disclosure disclosure) {
    this.arc = arc;
    this.field = field;
    this.chosen = decided;
    this.disclosure = disclosure;
    this.planned = field.isPlanned();
    this.source = arc.text();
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
    return field.field();
  }

  public Language language() {
    return Objects.requireNonNullElse(field().language(), Language.UNDETERMINED);
  }

  /** Whether its field is in another language than its word. */
  public boolean isForeign() {
    return field.isForeign();
  }

  public Frequency fieldSize() {
    return field.size();
  }

  public List<Candidate> candidates() {
    return chosen.list;
  }

  /** Gives some candidates other roles. */
  public void choose(Function<Candidate, Role> choice) {
    List<Candidate> others = new ArrayList<>(chosen.list.size());
    boolean changed = false;
    for (Candidate candidate : chosen.list) {
      Candidate other = candidate.as(choice.apply(candidate));
      changed |= other.role() != candidate.role();
      others.add(other);
    }
    chosen = changed ? new Candidates(others) : chosen;
  }

  /** Has some of a family's compounds match as their part does. */
  public void chooseCompounds(Candidate family, Map<Alternative, Frequency> some) {
    List<Candidate> more = new ArrayList<>(chosen.list);
    more.add(family.standingForPart(some));
    chosen = new Candidates(more);
  }

  /**
   * False if the engine's own query searches the field, and the group is only for its statistics.
   */
  public boolean isPlanned() {
    return planned;
  }

  /** Has the plan search it in any case, since no other query knows of it. */
  public CandidateGroup planned() {
    planned = true;
    return this;
  }

  /** Whether it is the pack's entry for several words. */
  public boolean isPhrase() {
    return arc.kind() == Kind.PHRASE && arc.wordCount() > 1;
  }

  /** The forms that match. */
  public List<Alternative> forms() {
    return chosen.matching.alternatives();
  }

  public boolean isSearched() {
    return !chosen.matching.isEmpty() || !chosen.scoring.isEmpty();
  }

  public boolean scoresOnlyMatches() {
    return chosen.scoring.isEmpty();
  }

  /** Whether a translation matches that leaves no need to guess. */
  public boolean isSure() {
    for (Candidate candidate : chosen.list) {
      if (candidate.matches()
          && candidate.origin() != Origin.SOURCE
          && candidate.probability() >= SURE) {
        return true;
      }
    }
    return false;
  }

  /** Whether the asker may know that a candidate is searched for. */
  public boolean isVisible(Candidate candidate) {
    return !disclosure.visibleOf(candidate).isEmpty();
  }

  /** The same of any. */
  public boolean isVisible() {
    return chosen.list.stream().anyMatch(this::isVisible);
  }

  /** Whether a visible document has the word as it was typed. */
  public boolean isVisibleAsTyped() {
    return chosen.list.stream().anyMatch(each -> each.origin() == Origin.SOURCE && isVisible(each));
  }

  /** What a report may list. */
  public List<Item> shown() throws IOException {
    List<Item> items = new ArrayList<>();
    List<Candidate> families = new ArrayList<>();
    Set<Alternative> listed = new HashSet<>();
    for (Candidate candidate : chosen.list) {
      boolean visible = candidate.asPart() == null && isVisible(candidate);
      if (candidate.asPart() != null) {
        families.add(candidate);
      } else if (candidate.origin() == Origin.PACK
          ? visible || !candidate.learned()
          : visible && !listed.containsAll(candidate.forms().keySet())) {
        // A guess that finds only terms of an earlier candidate is shown as that one.
        items.add(itemOf(candidate, candidate.text(), visible));
        listed.addAll(candidate.isSearched() ? candidate.forms().keySet() : Set.of());
      }
    }
    families.sort(
        Comparator.comparing((Candidate family) -> !family.matches())
            .thenComparingDouble(family -> -family.probability() * family.documents()));
    int most = items.size() + COMPOUNDS_SHOWN;
    for (int i = 0; i < families.size() && items.size() < most; i++) {
      for (Alternative compound : disclosure.visibleOf(families.get(i))) {
        if (items.size() < most && listed.add(compound)) {
          items.add(itemOf(families.get(i), disclosure.written(compound), true));
        }
      }
    }
    return items;
  }

  private static Item itemOf(Candidate candidate, String text, boolean visible) {
    return new Item(
        text,
        (float) Math.min(1, candidate.weight()),
        candidate.origin(),
        visible,
        (float) candidate.probability(),
        candidate.matches() && visible);
  }

  /** The weighted sum over the forms. */
  public Frequency frequency() {
    return chosen.frequency;
  }

  /** The inverse document frequency that the group will roughly have. */
  public double rarity() {
    WeightedTerms.Statistics own = statistics();
    return Math.log(
        1 + (own.field().documents() + 1) / (Math.max(1, own.word().documents()) + 0.5));
  }

  public void pool(Frequency frequency, double documents) {
    pooled =
        new WeightedTerms.Statistics(
            frequency, fieldSize().times(documents / fieldSize().documents()));
  }

  public WeightedTerms.Statistics statistics() {
    return pooled != null ? pooled : new WeightedTerms.Statistics(frequency(), fieldSize());
  }

  /** What is searched for, or null if the field holds none of it. */
  public @Nullable WeightedTerms terms(boolean withTyped, @Nullable Relevance model) {
    Candidates some =
        withTyped
            ? chosen
            : new Candidates(
                chosen.list.stream().filter(each -> each.origin() != Origin.SOURCE).toList());
    return some.matching.isEmpty() && some.scoring.isEmpty()
        ? null
        : new WeightedTerms(
            field().name(),
            source,
            some.matching,
            some.scoring,
            disclosure.named(some.list),
            statistics(),
            model);
  }
}
