package dev.dragoman.solr;

import dev.dragoman.internal.solr.deploy.PackFolders;
import dev.dragoman.internal.solr.handling.InitArgs;
import dev.dragoman.internal.solr.query.CrossLanguageQParser;
import dev.dragoman.internal.solr.query.ParserMetrics;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.metrics.SolrMetricsContext;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.QParser;
import org.apache.solr.search.QParserPlugin;
import org.jspecify.annotations.Nullable;

/**
 * The {@code clir} query parser, which searches fields in other languages than the query's. The
 * folder of packs is relative to the Solr home, and all cores of a node share its open packs.
 *
 * <pre>{@code
 * <queryParser name="clir" class="dev.dragoman.solr.CrossLanguageQParserPlugin">
 *   <str name="packs">packs</str>
 * </queryParser>
 * }</pre>
 */
public final class CrossLanguageQParserPlugin extends QParserPlugin {
  private final ParserMetrics metrics = new ParserMetrics();
  private String folder = PackFolders.USUAL;
  private @Nullable SolrMetricsContext metricsContext;

  @Override
  public void init(NamedList<?> args) {
    folder = InitArgs.of(args, getClass(), PackFolders.SETTING).get(PackFolders.SETTING, folder);
  }

  @Override
  public QParser createParser(
      String text, SolrParams localParams, SolrParams params, SolrQueryRequest request) {
    return new CrossLanguageQParser(
        text, localParams, params, request, PackFolders.of(request.getCore(), folder), metrics);
  }

  @Override
  public String getName() {
    return "clir";
  }

  @Override
  public void initializeMetrics(SolrMetricsContext parent, String scope) {
    SolrMetricsContext context = parent.getChildContext(this);
    metricsContext = context;
    metrics.register(context, getCategory().toString(), scope);
  }

  @Override
  public @Nullable SolrMetricsContext getSolrMetricsContext() {
    return metricsContext;
  }
}
