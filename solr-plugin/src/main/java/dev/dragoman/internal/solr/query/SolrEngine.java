package dev.dragoman.internal.solr.query;

import dev.dragoman.internal.engine.Engine;
import dev.dragoman.internal.engine.FieldLanguage;
import dev.dragoman.internal.facts.IndexFacts;
import dev.dragoman.internal.planning.Relaxation;
import dev.dragoman.internal.request.ParsedText;
import dev.dragoman.internal.solr.cloud.Exchange;
import dev.dragoman.internal.solr.deploy.ClusterFiles;
import dev.dragoman.internal.solr.edismax.Edismax;
import dev.dragoman.internal.solr.edismax.Outline;
import dev.dragoman.internal.solr.schema.QueryFields;
import dev.dragoman.internal.solr.schema.SynonymAnalyzers;
import dev.dragoman.internal.solr.searching.InnerSearch;
import dev.dragoman.internal.syntax.QuerySyntax;
import dev.dragoman.translation.PackFolder;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.search.IndexSearcher;
import org.apache.solr.request.SolrQueryRequest;
import org.jspecify.annotations.Nullable;

/** Solr's schema, edismax and shards, as one query's planning sees them. */
final class SolrEngine implements Engine {
  /** The local parameter that tells a trial of {@code clir.relax} which words to leave out. */
  static final String LEFT_OUT = "_leftOut";

  /** Marks such a trial, in which no query, not even a filter, starts another. */
  private static final String TRIAL = "_clir_trial_";

  private final SolrQueryRequest request;
  private final TypedText typed;
  private final ClirParams settings;
  private final PackFolder packs;
  private final IndexFacts facts;
  private final QueryFields schema;
  private final Edismax edismax;
  private final Outline outline;
  private final ParsedText parsed;

  SolrEngine(
      SolrQueryRequest request,
      TypedText typed,
      ClirParams settings,
      PackFolder packs,
      PackFolder.Lease lease)
      throws IOException {
    this.request = request;
    this.typed = typed;
    this.settings = settings;
    this.packs = packs;
    facts = Exchange.of(request).facts(lease);
    schema = new QueryFields(request, settings.standard(), facts);
    Map<String, Float> all = new TreeMap<>();
    if (!typed.namesFields()) {
      schema.all().forEach(field -> all.put(field.name(), 1f));
      schema.defaultField().ifPresent(name -> all.put(name, 1f));
    }
    edismax = typed.on(all);
    outline = typed.outline(all);
    parsed =
        new ParsedText(
            typed.hasSyntax() ? outline.clauses() : QuerySyntax.plain(typed.text()),
            outline.phrases(),
            settings.translations(),
            outline.fields(),
            outline.searched(),
            typed.namesFields(),
            edismax.tie(),
            edismax.requiresAll(),
            edismax.minShouldMatch());
  }

  QueryFields schema() {
    return schema;
  }

  @Override
  public IndexFacts facts() {
    return facts;
  }

  @Override
  public Analyzer analyzer() {
    return request.getSchema().getQueryAnalyzer();
  }

  @Override
  public FieldLanguage languageOf(String field) {
    return schema.languageOf(field);
  }

  @Override
  public boolean holdsValues(String field) {
    return !schema.isWords(field);
  }

  @Override
  public boolean isStored(String field) {
    return request.getSchema().getField(field).stored();
  }

  @Override
  public @Nullable Analyzer synonymsOf(String field) {
    return SynonymAnalyzers.of(request.getSchema().getFieldType(field));
  }

  @Override
  public ParsedText parsed() {
    return parsed;
  }

  @Override
  public boolean isCopyingPacks() {
    return ClusterFiles.isBehind(packs.path());
  }

  /** A pasted page has more clauses than Solr allows edismax, but can be cut to the term budget. */
  @Override
  public boolean exceedsParserLimits(boolean translates) throws IOException {
    boolean small =
        outline.isParsed()
            && (long) typed.text().length() * outline.searched().size()
                < IndexSearcher.getMaxClauseCount();
    return !small && !edismax.canSearch(typed.forEdismax(), !translates && typed.hasSyntax());
  }

  /** Each trial is a search of its own, so that filters, shards and edismax's hits all count. */
  @Override
  public Set<String> relax(List<String> dispensable, Replanning unused) throws IOException {
    Exchange exchange = Exchange.of(request);
    if (exchange.response() == null
        || exchange.isDraft()
        || request.getParams().get(TRIAL) != null) {
      return Set.of();
    }
    return Set.copyOf(
        exchange.computeOnce(
            "relax " + typed.text(),
            () ->
                List.copyOf(
                    Relaxation.choose(
                        dispensable,
                        words -> {
                          InnerSearch.Result trial =
                              settings
                                  .search(
                                      request,
                                      typed.text(),
                                      Map.of(
                                          ClirParams.REPORT,
                                          List.of("false"),
                                          ClirParams.RELAX,
                                          List.of(),
                                          LEFT_OUT,
                                          List.copyOf(words)))
                                  .set(TRIAL, "true")
                                  .run(InnerSearch.idField(request), 0);
                          return trial.partial() || trial.response().getResults().getNumFound() > 0;
                        }))));
  }
}
