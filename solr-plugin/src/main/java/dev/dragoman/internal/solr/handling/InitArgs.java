package dev.dragoman.internal.solr.handling;

import java.util.List;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrException.ErrorCode;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;

/** Reads a plugin's settings from solrconfig.xml, and refuses one that is misspelt. */
public final class InitArgs {
  private InitArgs() {}

  public static SolrParams of(NamedList<?> args, Class<?> plugin, String... known) {
    SolrVersions.check();
    SolrParams settings = args.toSolrParams();
    settings
        .getParameterNamesIterator()
        .forEachRemaining(
            name -> {
              if (!List.of(known).contains(name)) {
                throw new SolrException(
                    ErrorCode.SERVER_ERROR,
                    plugin.getSimpleName()
                        + " has no setting '"
                        + name
                        + "'; it has "
                        + List.of(known));
              }
            });
    return settings;
  }
}
