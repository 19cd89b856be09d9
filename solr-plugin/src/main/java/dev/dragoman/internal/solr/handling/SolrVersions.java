package dev.dragoman.internal.solr.handling;

import java.util.regex.Pattern;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrException.ErrorCode;
import org.apache.solr.core.SolrCore;
import org.jspecify.annotations.Nullable;

/** Stops a core from loading on a Solr whose classes the plugin would not find in a query. */
public final class SolrVersions {
  private static final Pattern SUPPORTED = Pattern.compile("9\\.([4-9]|\\d\\d)(\\D.*)?");

  private SolrVersions() {}

  public static void check() {
    check(SolrCore.class.getPackage().getSpecificationVersion());
  }

  /** A build that does not state its version is let through. */
  static void check(@Nullable String version) {
    if (version != null && !SUPPORTED.matcher(version).matches()) {
      throw new SolrException(
          ErrorCode.SERVER_ERROR,
          "This jar of Dragoman runs on Solr 9.4 to 9.10, and this is Solr " + version + ".");
    }
  }
}
