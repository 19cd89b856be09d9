package dev.dragoman.internal.solr.handling;

import dev.dragoman.internal.solr.compat.SolrCompat;
import java.util.regex.Pattern;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrException.ErrorCode;
import org.apache.solr.core.SolrCore;
import org.jspecify.annotations.Nullable;

/** Stops a core from loading on a Solr whose classes the plugin would not find in a query. */
public final class SolrVersions {
  private static final Pattern NINE = Pattern.compile("9\\.([4-9]|\\d\\d)(\\D.*)?");

  private SolrVersions() {}

  public static void check() {
    check(SolrCompat.MAJOR, SolrCore.class.getPackage().getSpecificationVersion());
  }

  /** A build that does not state its version is let through. */
  static void check(int builtFor, @Nullable String version) {
    int major =
        version == null
            ? builtFor
            : version.startsWith("10.") ? 10 : NINE.matcher(version).matches() ? 9 : 0;
    if (major != builtFor) {
      String message =
          "This jar of Dragoman runs on Solr "
              + (builtFor == 9 ? "9.4 to 9.10" : "10")
              + ", and this is Solr "
              + version
              + "."
              + (major == 0
                  ? ""
                  : " Replace it with the one from "
                      + (major == 9 ? "dragoman-solr" : "dragoman-solr10")
                      + "-VERSION.zip.");
      // Solr's own line in the log says only that the core has failed.
      System.getLogger(SolrVersions.class.getName()).log(System.Logger.Level.ERROR, message);
      throw new SolrException(ErrorCode.SERVER_ERROR, message);
    }
  }
}
