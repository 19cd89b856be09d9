package dev.dragoman.internal.examples;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.facts.IndexFacts;
import dev.dragoman.internal.plan.Plan;
import dev.dragoman.internal.plan.PlannedText;
import dev.dragoman.internal.request.Settings;
import dev.dragoman.internal.scoring.Relevance;
import dev.dragoman.internal.scoring.WeightedTerms;
import dev.dragoman.similarity.TranslationReport;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.lucene.search.BooleanClause.Occur;

/** Puts together what is known of some example documents. */
public final class LikeQuery {
  /** Whether someone liked a document at all matters, not how often. */
  private static final double USERS_ALPHA = 0.4;

  private static final int MAX_USERS = 200;

  /** How the texts of a language are planned, within a number of terms. */
  public interface Planners {
    Settings of(Language language, int maxTerms) throws IOException;
  }

  private LikeQuery() {}

  /** Each language's texts make a query, which counts by their share of all texts. */
  public static PlannedText byWords(
      Map<Language, List<String>> texts,
      Relevance model,
      int words,
      int maxTerms,
      Planners planners,
      IndexFacts facts)
      throws IOException {
    int all = texts.values().stream().mapToInt(List::size).sum();
    List<Plan> plans = new ArrayList<>();
    List<TranslationReport> reports = new ArrayList<>();
    for (Map.Entry<Language, List<String>> own : texts.entrySet()) {
      PlannedText reading =
          ExampleQuery.build(
              own.getValue(),
              model,
              words,
              planners.of(own.getKey(), Math.max(1, maxTerms / texts.size())),
              facts);
      plans.add(reading.hits().times((float) own.getValue().size() / all));
      reports.add(reading.report());
    }
    return new PlannedText(Plan.sum(plans), TranslationReport.join(reports));
  }

  /** Gives a share of the score to the users, in a field, who liked each example. */
  public static Plan withUsers(
      Plan words,
      String field,
      List<List<String>> users,
      float share,
      Relevance model,
      IndexFacts facts)
      throws IOException {
    Relevance once =
        Double.isInfinite(model.alpha()) ? model : new Relevance(USERS_ALPHA, model.lambda());
    return Plan.sum(
        List.of(
            words.times(1 - share),
            ValueQuery.build(field, users, MAX_USERS, once, facts).times(share)));
  }

  /** Leaves out the examples themselves. */
  public static Plan without(Plan like, String idField, List<String> ids) {
    List<Plan.Part> parts = new ArrayList<>(List.of(new Plan.Part(like, Occur.MUST)));
    ids.forEach(
        id ->
            parts.add(
                new Plan.Part(
                    new Plan.Terms(WeightedTerms.of(idField, id, null, null)), Occur.MUST_NOT)));
    return new Plan.Bool(parts, 0);
  }
}
