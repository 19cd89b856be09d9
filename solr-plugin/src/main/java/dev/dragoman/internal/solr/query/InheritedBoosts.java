package dev.dragoman.internal.solr.query;

import dev.dragoman.internal.solr.edismax.Edismax;
import dev.dragoman.internal.solr.searching.InnerRequest;
import org.apache.solr.common.params.DisMaxParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.ExtendedDismaxQParser;
import org.apache.solr.search.SyntaxError;

/**
 * A query takes the request's {@code bq}, {@code bf} and {@code boost}, as edismax does. One that
 * stands inside them must not, or it would contain itself.
 */
final class InheritedBoosts {
  private boolean met;

  private InheritedBoosts() {}

  /** Whether the request is only a trial by {@link #holdClir}, which hereby has its answer. */
  static boolean isTrial(SolrQueryRequest request) {
    if (request.getContext().get(InheritedBoosts.class) instanceof InheritedBoosts trial) {
      trial.met = true;
      return true;
    }
    return false;
  }

  /** Parses the request's boosts on trial, since they may reach a query by any reference. */
  static boolean holdClir(SolrQueryRequest request) throws SyntaxError {
    SolrParams params = request.getParams();
    if (Edismax.BOOSTS.stream().allMatch(name -> params.get(name) == null)) {
      return false;
    }
    InheritedBoosts trial = new InheritedBoosts();
    try (SolrQueryRequest inner = new InnerRequest(request, new ModifiableSolrParams(params))) {
      inner.getContext().put(InheritedBoosts.class, trial);
      SolrParams anyField =
          new ModifiableSolrParams().set(DisMaxParams.QF, "any").set(DisMaxParams.ALTQ, "*:*");
      new ExtendedDismaxQParser("", anyField, params, inner).parse();
    }
    return trial.met;
  }
}
