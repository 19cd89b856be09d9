package dev.dragoman.internal.solr.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.internal.solr.compat.SolrCompat;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.apache.solr.common.cloud.SolrZkClient;
import org.apache.solr.core.CoreContainer;
import org.apache.zookeeper.KeeperException;

/** ZooKeeper's list of the files that one pack folder should have, each with its digest. */
final class DeploymentRegistry {
  private static final String USUAL = "/dragoman/files";
  private static final String OTHERS = "/dragoman/folders/";

  private final CoreContainer node;
  private final String root;

  private interface Call<T> {
    T run(SolrZkClient client) throws KeeperException, InterruptedException, IOException;
  }

  DeploymentRegistry(CoreContainer node, Path folder) {
    this.node = node;
    this.root =
        rootOf(
            SolrCompat.homeOf(node),
            folder,
            System.getProperty("dragoman.packs", PackFolders.USUAL));
  }

  /** The same on every node, wherever its Solr home and its usual folder are. */
  static String rootOf(Path home, Path folder, String usual) {
    Path name = folder.startsWith(home.normalize()) ? home.normalize().relativize(folder) : folder;
    return folder.equals(home.resolve(usual).normalize())
        ? USUAL
        : OTHERS + "_" + URLEncoder.encode(name.toString().replace('\\', '/'), UTF_8);
  }

  private <T> T zooKeeper(Call<T> call) throws IOException {
    try {
      return call.run(node.getZkController().getZkClient());
    } catch (KeeperException e) {
      throw new IOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
  }

  void put(String name, String digest) throws IOException {
    zooKeeper(
        client -> {
          if (!DeployedFiles.reversed(name).equals(name)) {
            client.clean(root + "/" + DeployedFiles.reversed(name));
          }
          SolrCompat.write(client, root + "/" + name, digest.getBytes(UTF_8));
          return name;
        });
  }

  Map<String, String> read() throws IOException {
    return zooKeeper(client -> read(client, root));
  }

  /** Version 0.1.0 listed every folder's files as the usual one's. A folder takes those it has. */
  void adopt(DeployedFiles files) throws IOException {
    if (!root.equals(USUAL) && read().isEmpty()) {
      for (Map.Entry<String, String> file : zooKeeper(client -> read(client, USUAL)).entrySet()) {
        if (files.digest(file.getKey()).equals(file.getValue())) {
          put(file.getKey(), file.getValue());
        }
      }
    }
  }

  private static Map<String, String> read(SolrZkClient client, String root)
      throws KeeperException, InterruptedException {
    Map<String, String> wanted = new TreeMap<>();
    SolrCompat.readChildren(client, root)
        .forEach((name, digest) -> wanted.put(name, new String(digest, UTF_8)));
    return wanted;
  }
}
