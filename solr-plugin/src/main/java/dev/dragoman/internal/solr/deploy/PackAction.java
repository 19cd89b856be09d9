package dev.dragoman.internal.solr.deploy;

import dev.dragoman.analysis.BadInputException;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrException.ErrorCode;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.security.AuthorizationContext;
import org.apache.solr.security.PermissionNameProvider;

/**
 * What a request to the packs' handler asks for. It is read from the path and from the parameters
 * as they were sent, which are all that authorization sees.
 */
public enum PackAction {
  LIST(PermissionNameProvider.Name.READ_PERM),
  READ(PermissionNameProvider.Name.CONFIG_READ_PERM),
  UPLOAD(PermissionNameProvider.Name.CONFIG_EDIT_PERM),
  SYNC(PermissionNameProvider.Name.CONFIG_EDIT_PERM);

  private static final String PARAMETER = "action";

  private final PermissionNameProvider.Name permission;

  PackAction(PermissionNameProvider.Name permission) {
    this.permission = permission;
  }

  /** What cannot be made out needs the highest permission. */
  public static PermissionNameProvider.Name permissionFor(
      String handler, AuthorizationContext context) {
    return named(nameIn(handler, context.getResource(), context.getParams()))
        .orElse(UPLOAD)
        .permission;
  }

  public static PackAction of(String handler, SolrQueryRequest request) {
    String path = String.valueOf(request.getPath());
    String name = nameIn(handler, path, request.getOriginalParams());
    // Solr adds parameters from JSON, macros and parameter sets after it has authorized a request.
    if (!name.equals(request.getParams().get(PARAMETER, name))) {
      throw new SolrException(
          ErrorCode.FORBIDDEN,
          "Give the action once, in the path or as a plain parameter: it decides what permission is"
              + " needed.");
    }
    if (isRoute(handler, path) && !"POST".equals(String.valueOf(request.getHttpMethod()))) {
      throw new BadInputException(path + " takes only POST.");
    }
    return named(name)
        .filter(
            action ->
                isRoute(handler, path)
                    || action.permission != PermissionNameProvider.Name.CONFIG_EDIT_PERM)
        .orElseThrow(
            () ->
                new BadInputException(
                    "action must be list or read, not '"
                        + name
                        + "'. To deploy, post to "
                        + handler
                        + "/upload and "
                        + handler
                        + "/sync."));
  }

  private static boolean isRoute(String handler, String path) {
    return path.endsWith(handler + "/upload") || path.endsWith(handler + "/sync");
  }

  private static String nameIn(String handler, String path, SolrParams params) {
    return isRoute(handler, path)
        ? path.substring(path.lastIndexOf('/') + 1)
        : params.get(PARAMETER, "list");
  }

  private static Optional<PackAction> named(String name) {
    return Stream.of(values())
        .filter(action -> action.name().toLowerCase(Locale.ROOT).equals(name))
        .findFirst();
  }
}
