package dev.dragoman.solr;

import dev.dragoman.internal.solr.compat.MeteredParserPlugin;
import dev.dragoman.internal.solr.deploy.PackFolders;
import dev.dragoman.internal.solr.handling.InitArgs;
import dev.dragoman.internal.solr.query.CrossLanguageQParser;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.QParser;

/**
 * The {@code clir} query parser, which searches fields in other languages than the query's. The
 * folder of packs is relative to the Solr home, and all cores of a node share its open packs.
 *
 * <p>Thread-safe: Solr shares one instance among all requests of a core.
 *
 * <pre>{@code
 * <queryParser name="clir" class="dev.dragoman.solr.CrossLanguageQParserPlugin">
 *   <str name="packs">packs</str>
 * </queryParser>
 * }</pre>
 */
public final class CrossLanguageQParserPlugin extends MeteredParserPlugin {

  private String folder = PackFolders.USUAL;

  @Override
  public void init(NamedList<?> args) {
    folder = InitArgs.of(args, getClass(), PackFolders.SETTING).get(PackFolders.SETTING, folder);
  }

  @Override
  public QParser createParser(
      String text, SolrParams localParams, SolrParams params, SolrQueryRequest request) {
    return new CrossLanguageQParser(
        text,
        localParams,
        params,
        request,
        PackFolders.of(request.getCore(), folder),
        metricsFor(request.getCore()));
  }
}
