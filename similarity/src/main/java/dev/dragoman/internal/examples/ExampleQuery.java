package dev.dragoman.internal.examples;

import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.entries.CandidateGroup;
import dev.dragoman.internal.facts.IndexFacts;
import dev.dragoman.internal.plan.Plan;
import dev.dragoman.internal.plan.PlannedText;
import dev.dragoman.internal.planning.Reports;
import dev.dragoman.internal.planning.SharedRanking;
import dev.dragoman.internal.planning.SourceWord;
import dev.dragoman.internal.planning.SourceWordFinder;
import dev.dragoman.internal.planning.SourceWordPlans;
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
    SourceWordFinder finder = new SourceWordFinder(settings, settings.text().fields(), facts);
    finder.expect(Math.min(maxWords, words.size()));
    Map<SourceWord, Double> worth = new LinkedHashMap<>();
    for (Map.Entry<String, Double> share :
        model.estimate(examples).entrySet().stream()
            .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
            .limit((long) EXAMINED * maxWords)
            .toList()) {
      Word word = Objects.requireNonNull(words.get(share.getKey()));
      SourceWord sourceWord = finder.find(word);

      sourceWord.count = share.getValue().floatValue();
      worth.put(
          sourceWord,
          sourceWord.count
              * sourceWord
                  .groups()
                  .filter(CandidateGroup::isVisible)
                  .mapToDouble(CandidateGroup::rarity)
                  .max()
                  .orElse(0));
    }
    List<SourceWord> kept =
        worth.entrySet().stream()
            .filter(entry -> entry.getValue() > 0)
            .sorted(Map.Entry.<SourceWord, Double>comparingByValue().reversed())
            .limit(maxWords)
            .map(Map.Entry::getKey)
            .toList();
    double total = kept.stream().mapToDouble(sourceWord -> sourceWord.count).sum();
    kept.forEach(sourceWord -> sourceWord.count = (float) (sourceWord.count / total));
    int dropped =
        TermBudget.enforce(kept, Math.min(settings.maxTerms(), IndexSearcher.getMaxClauseCount()));
    SharedRanking.pool(kept, finder.fields());
    SourceWordPlans plans = SourceWordPlans.of(settings.text().tie(), model, Set.of());
    return new PlannedText(
        Plan.sum(kept.stream().map(plans::score).filter(Objects::nonNull).toList()),
        Reports.of(kept, settings, Set.of(), dropped));
  }
}
