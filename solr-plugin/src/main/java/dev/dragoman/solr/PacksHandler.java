package dev.dragoman.solr;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.internal.solr.deploy.ClusterFiles;
import dev.dragoman.internal.solr.deploy.DeployedFiles;
import dev.dragoman.internal.solr.deploy.Leader;
import dev.dragoman.internal.solr.deploy.PackAction;
import dev.dragoman.internal.solr.deploy.PackFolders;
import dev.dragoman.internal.solr.deploy.SyncTimer;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.PackFolder;
import dev.dragoman.translation.PackInfo;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrException.ErrorCode;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.ContentStream;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.common.util.SimpleOrderedMap;
import org.apache.solr.core.SolrCore;
import org.apache.solr.handler.NestedRequestHandler;
import org.apache.solr.handler.RequestHandlerBase;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrRequestHandler;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.security.AuthorizationContext;
import org.apache.solr.util.plugin.SolrCoreAware;
import org.jspecify.annotations.Nullable;

/**
 * Lists a node's packs, takes new ones from {@code dragoman pack deploy}, and fetches those that
 * the node lacks, from the cluster or from its leader: while a core loads, and every half minute
 * after.
 *
 * <p>Thread-safe: Solr shares one instance among all requests of a core.
 *
 * <pre>{@code
 * <requestHandler name="/packs" class="dev.dragoman.solr.PacksHandler"/>
 * }</pre>
 */
public final class PacksHandler extends RequestHandlerBase
    implements SolrCoreAware, NestedRequestHandler {
  private @Nullable SyncTimer timer;
  private @Nullable Leader leader;
  private volatile @Nullable String leaderFault;

  @Override
  public void inform(SolrCore core) {
    if (core.getCoreContainer().isZooKeeperAware()) {
      ClusterFiles files = ClusterFiles.of(core);
      timer = new SyncTimer(() -> files.sync(getPluginInfo().name));
      return;
    }
    Leader followed = Leader.of(core);
    leader = followed;
    if (followed != null) {
      ClusterFiles files = ClusterFiles.of(core);
      files.expectLeader();
      timer = new SyncTimer(() -> leaderFault = files.follow(followed, getPluginInfo().name));
    }
  }

  /** Solr calls this when the core closes, and when a package's update replaces the handler. */
  @Override
  public void close() throws IOException {
    if (timer != null) {
      timer.close();
    }
    super.close();
  }

  @Override
  public void handleRequestBody(SolrQueryRequest request, SolrQueryResponse response)
      throws IOException {
    SolrParams required = request.getParams().required();
    try {
      PackAction action = PackAction.of(getPluginInfo().name, request);
      PackFolder packs = PackFolders.of(request.getCore());
      DeployedFiles files = new DeployedFiles(packs.path());
      switch (action) {
        case LIST -> {
          response.add("version", PacksHandler.class.getPackage().getImplementationVersion());
          response.add("packs", list(packs));
          response.add("files", files.digests());
          if (leader != null) {
            response.add("leader", leader.url());
            response.add("leaderFault", leaderFault);
          }
        }
        case UPLOAD -> {
          if (leader != null) {
            throw new BadInputException(
                "This core follows " + leader + ", and copies its packs. Deploy them there.");
          }
          upload(request);
        }
        case SYNC -> {
          ClusterFiles.of(request.getCore()).sync(getPluginInfo().name);

          response.add("sha256", files.digest(required.get("name")));
          response.add("packs", list(packs));
        }
        case READ -> {
          if (!files.digest(required.get("name")).equals(required.get("sha256"))) {
            throw new BadInputException(
                "This node has another version of " + required.get("name") + ", or none.");
          }
          response.add("bytes", files.chunk(required.get("name"), required.getLong("offset")));
        }
      }
    } catch (BadInputException e) {
      throw new SolrException(ErrorCode.BAD_REQUEST, e.getMessage());
    }
  }

  private static void upload(SolrQueryRequest request) throws IOException {
    Iterable<ContentStream> bodies = request.getContentStreams();
    if (bodies == null || !bodies.iterator().hasNext()) {
      throw new BadInputException("Post the file as the body of the request.");
    }
    try (InputStream content = bodies.iterator().next().getStream()) {
      ClusterFiles.of(request.getCore())
          .deploy(
              request.getParams().required().get("name"),
              request.getParams().required().get("sha256"),
              content);
    }
  }

  /** Listing a pack loads it, so that what is listed is what queries get. */
  private static List<NamedList<Object>> list(PackFolder packs) throws IOException {
    List<NamedList<Object>> listed = new ArrayList<>();
    for (LanguagePair pair : packs.pairs()) {
      NamedList<Object> pack = new SimpleOrderedMap<>();
      pack.add("pair", pair.toString());
      try (PackFolder.Lease lease = packs.lease()) {
        PackInfo info = lease.info(pair);
        pack.add("format", info.formatVersion());
        pack.add("checksum", info.checksum());
        pack.add("bytes", info.bytes());
        pack.add("translations", info.translations());
        pack.add(
            "sources",
            info.sources().stream()
                .map(source -> source.name() + " (" + source.licence() + ")")
                .toList());
        lease.warnings().forEach(warning -> pack.add("error", warning));
      } catch (BadInputException e) {
        pack.add("error", e.getMessage());
      }
      listed.add(pack);
    }
    return listed;
  }

  @Override
  public Name getPermissionName(AuthorizationContext context) {
    return PackAction.permissionFor(getPluginInfo().name, context);
  }

  /** What writes has a route of its own, which a proxy or a permission can name. */
  @Override
  public @Nullable SolrRequestHandler getSubHandler(String subPath) {
    return subPath.equals("/upload") || subPath.equals("/sync") ? this : null;
  }

  @Override
  public String getDescription() {
    return "Lists and deploys Dragoman's packs";
  }
}
