package dev.dragoman.internal.solr.query;

import dev.dragoman.internal.engine.Languages;
import dev.dragoman.internal.engine.Packs;
import dev.dragoman.internal.engine.QueryPlanning;
import dev.dragoman.internal.plan.Plan;
import dev.dragoman.internal.plan.PlannedText;
import dev.dragoman.internal.plan.TranslatedClauses;
import dev.dragoman.internal.request.Options;
import dev.dragoman.internal.solr.cloud.Exchange;
import dev.dragoman.similarity.TranslationReport;
import dev.dragoman.translation.PackFolder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.solr.request.SolrQueryRequest;

/**
 * The plan for a query, with its examples, and what the response says of it.
 *
 * @param feedback the words that examples have added
 * @param completions the words that an unfinished one was taken for
 */
record PlannedQuery(
    TranslatedClauses addition,
    TranslationReport report,
    Languages languages,
    List<String> feedback,
    List<String> completions) {
  static PlannedQuery of(
      SolrQueryRequest request,
      TypedText typed,
      ClirParams settings,
      PackFolder packs,
      PackFolder.Lease lease)
      throws IOException {
    SolrEngine engine = new SolrEngine(request, typed, settings, packs, lease);
    Options options =
        new OptionsReader(settings).read(Exchange.of(request).response() != null, typed.text());
    QueryPlanning planning = new QueryPlanning(engine, options, new Packs.Leased(lease));
    Languages languages = planning.languages();
    Examples examples =
        new Examples(
            request, settings, engine.facts(), engine.schema(), planning, options.maxTerms);
    if (Examples.areAskedFor(settings)) {
      PlannedText like = examples.like();
      return new PlannedQuery(
          TranslatedClauses.alone(engine.parsed().fields(), like.hits()),
          like.report(),
          languages,
          List.of(),
          List.of());
    }
    QueryPlanning.Result planned = planning.plan();
    if (settings.getBool(ClirParams.STAGED, false) && !lease.usedStaged()) {
      languages.warnings.add(
          "No pack that this query uses has staged lessons, so it was searched with the live"
              + " ones.");
    }
    List<String> added = new ArrayList<>();
    Plan feedback = examples.feedback(typed.text(), added);
    return new PlannedQuery(
        planned
            .addition()
            .withFeedback(feedback, !feedback.equals(Plan.Fixed.NONE) && engine.parsed().isOpen()),
        planned.report(),
        languages,
        added,
        planned.completions());
  }
}
