package dev.dragoman.internal.solr.deploy;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.internal.solr.compat.SolrCompat;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.cloud.ClusterState;
import org.apache.solr.common.cloud.Replica;
import org.apache.solr.core.CoreContainer;
import org.apache.solr.core.SolrCore;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one pack folder of a node the same as the cluster's, or as its leader's. ZooKeeper holds
 * only each file's name and digest; a node that lacks a file copies it from any replica that has
 * it. Thread-safe.
 */
public final class ClusterFiles {
  private static final System.Logger LOG = System.getLogger(ClusterFiles.class.getName());

  /** One for each folder, so that a node's cores never copy the same file at once. */
  private static final Map<Path, ClusterFiles> FOLDERS = new ConcurrentHashMap<>();

  private final CoreContainer node;
  private final DeployedFiles files;
  private final DeploymentRegistry ledger;
  private volatile boolean behind;

  private ClusterFiles(CoreContainer node, Path folder) {
    this.node = node;
    this.files = new DeployedFiles(folder);
    this.ledger = new DeploymentRegistry(node, folder);
    this.behind = node.isZooKeeperAware();
  }

  public static ClusterFiles of(SolrCore core) {
    CoreContainer node = core.getCoreContainer();
    return FOLDERS.compute(
        PackFolders.of(core).path(),
        (folder, known) ->
            known != null && known.node.equals(node) ? known : new ClusterFiles(node, folder));
  }

  /** Whether a folder may lack a pack only because the node has not finished copying. */
  public static boolean isBehind(Path folder) {
    ClusterFiles files = FOLDERS.get(folder);
    return files != null && files.behind;
  }

  /** Installs a file here, and makes it the one that the whole cluster should have. */
  public synchronized void deploy(String name, String digest, InputStream content)
      throws IOException {
    files.install(name, digest, content);
    if (node.isZooKeeperAware()) {
      ledger.put(name, digest);
    }
  }

  /** Copies what this node lacks, through the handler at this path. What fails is logged. */
  public synchronized void sync(String handler) {
    if (!node.isZooKeeperAware()) {
      return;
    }
    try {
      ledger.adopt(files);
      for (Map.Entry<String, String> file : ledger.read().entrySet()) {
        if (!copy(file.getKey(), file.getValue(), handler)) {
          LOG.log(
              System.Logger.Level.WARNING,
              "No live replica could supply " + file.getKey() + "; will try again.");
        }
      }
    } catch (IOException | RuntimeException e) {
      LOG.log(
          System.Logger.Level.WARNING, "The deployed packs could not be brought up to date.", e);
    } finally {
      behind = false;
    }
  }

  /** Has queries go untranslated, rather than fail, until the first {@link #follow} has ended. */
  public void expectLeader() {
    behind = true;
  }

  /**
   * Copies what a leader has and this node lacks. Returns what went wrong, or null if nothing did.
   */
  public synchronized @Nullable String follow(Leader leader, String handler) {
    try {
      for (Map.Entry<String, String> file : leader.files(handler).entrySet()) {
        if (!files.digest(file.getKey()).equals(file.getValue())) {
          files.install(
              file.getKey(),
              file.getValue(),
              new PeerFile(offset -> leader.read(handler, file.getKey(), file.getValue(), offset)));
        }
      }
      return null;
    } catch (IOException | RuntimeException e) {
      String fault = "The packs of " + leader + " could not be copied: " + e.getMessage();
      LOG.log(System.Logger.Level.WARNING, fault);
      return fault;
    } finally {
      behind = false;
    }
  }

  private boolean copy(String name, String digest, String handler) throws IOException {
    if (files.digest(name).equals(digest)) {
      return true;
    }
    for (Replica peer : peers()) {
      try {
        files.install(
            name, digest, PeerFile.ofReplica(node, peer.getCoreUrl(), handler, name, digest));
        break;
      } catch (IOException | SolrException | BadInputException e) {
        LOG.log(
            System.Logger.Level.INFO,
            peer.getCoreUrl() + " could not supply " + name + ": " + e.getMessage());
      }
    }
    return files.digest(name).equals(digest);
  }

  private List<Replica> peers() {
    ClusterState cluster = node.getZkController().getClusterState();
    List<Replica> peers = SolrCompat.replicasOf(cluster);
    peers.removeIf(
        replica ->
            !replica.isActive(cluster.getLiveNodes())
                || replica.getNodeName().equals(node.getZkController().getNodeName()));
    return peers;
  }
}
