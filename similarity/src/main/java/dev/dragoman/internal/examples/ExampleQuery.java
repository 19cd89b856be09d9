package dev.dragoman.internal.examples;

import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.entries.Group;
import dev.dragoman.internal.facts.IndexFacts;
import dev.dragoman.internal.plan.Plan;
import dev.dragoman.internal.plan.PlannedText;
import dev.dragoman.internal.planning.Concept;
import dev.dragoman.internal.planning.ConceptFinder;
import dev.dragoman.internal.planning.ConceptPlans;
import dev.dragoman.internal.planning.Reports;
import dev.dragoman.internal.planning.SharedRanking;
import dev.dragoman.internal.planning.TermBudget;
import dev.dragoman.internal.request.Settings;
import dev.dragoman.internal.scoring.Relevance;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.lucene.search.IndexSearcher;

/** Turns example texts into a query of their most telling words, translated for each field. */
public final class ExampleQuery {
  /** How many times more words are translated than kept: their worth shows only in the index. */
  private static final int EXAMINED = 3;

  private ExampleQuery() {}

  public static PlannedText build(
      List<String> texts, Relevance model, int maxWords, Settings settings, IndexFacts facts)
      throws IOException {
    Map<String, Word> words = new HashMap<>();
    List<List<String>> examples = new ArrayList<>();
    for (String text : texts) {
      List<Word> own = WordSplitter.of(settings.from()).contentWords(text);
      own.forEach(word -> words.putIfAbsent(word.key(), word));
      examples.add(own.stream().map(Word::key).toList());
    }
    ConceptFinder finder = new ConceptFinder(settings, settings.text().fields(), facts);
    finder.expect(Math.min(maxWords, words.size()));
    Map<Concept, Double> worth = new LinkedHashMap<>();
    for (Map.Entry<String, Double> share :
        model.estimate(examples).entrySet().stream()
            .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
            .limit((long) EXAMINED * maxWords)
            .toList()) {
      Word word = Objects.requireNonNull(words.get(share.getKey()));
      Concept concept = finder.find(word);

      concept.count = share.getValue().floatValue();
      worth.put(
          concept,
          concept.count
              * concept
                  .groups()
                  .filter(Group::isVisible)
                  .mapToDouble(Group::rarity)
                  .max()
                  .orElse(0));
    }
    List<Concept> kept =
        worth.entrySet().stream()
            .filter(entry -> entry.getValue() > 0)
            .sorted(Map.Entry.<Concept, Double>comparingByValue().reversed())
            .limit(maxWords)
            .map(Map.Entry::getKey)
            .toList();
    double total = kept.stream().mapToDouble(concept -> concept.count).sum();
    kept.forEach(concept -> concept.count = (float) (concept.count / total));
    int dropped =
        TermBudget.enforce(kept, Math.min(settings.maxTerms(), IndexSearcher.getMaxClauseCount()));
    SharedRanking.pool(kept, finder.fields());
    ConceptPlans plans = ConceptPlans.of(settings.text().tie(), model, Set.of());
    return new PlannedText(
        Plan.sum(kept.stream().map(plans::score).filter(Objects::nonNull).toList()),
        Reports.of(kept, settings, Set.of(), dropped));
  }
}
