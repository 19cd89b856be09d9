package dev.dragoman.solr;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.internal.solr.handling.InitArgs;
import dev.dragoman.internal.solr.query.CrossLanguageQParser;
import dev.dragoman.internal.solr.query.ParserMetrics;
import dev.dragoman.translation.PackFolder;
import java.nio.file.Path;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.CoreContainer;
import org.apache.solr.core.SolrCore;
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
  private String folder = "packs";
  private @Nullable SolrMetricsContext metricsContext;

  @Override
  public void init(NamedList<?> args) {
    folder = InitArgs.of(args, getClass(), "packs").get("packs", folder);
  }

  @Override
  public QParser createParser(
      String text, SolrParams localParams, SolrParams params, SolrQueryRequest request) {
    return new CrossLanguageQParser(
        text, localParams, params, request, packs(request.getCoreContainer()), metrics);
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

  /** The packs of the core's {@code clir} parser, for the handlers that work beside it. */
  static PackFolder packsOf(SolrCore core) {
    if (core.getQueryPlugin("clir") instanceof CrossLanguageQParserPlugin parser) {
      return parser.packs(core.getCoreContainer());
    }
    throw new BadInputException("Register the query parser 'clir' in solrconfig.xml first.");
  }

  private PackFolder packs(CoreContainer node) {
    Path path = Path.of(node.getSolrHome()).resolve(folder).normalize();
    return node.getObjectCache()
        .computeIfAbsent(
            "dragoman.packs:" + path,
            PackFolder.class,
            unused -> {
              node.assertPathAllowed(path);
              return new PackFolder(path);
            });
  }
}
