package dev.dragoman.internal.solr.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.analysis.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.apache.solr.client.solrj.SolrRequest;
import org.apache.solr.client.solrj.SolrServerException;
import org.apache.solr.client.solrj.impl.Http2SolrClient;
import org.apache.solr.client.solrj.request.GenericSolrRequest;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.cloud.ClusterState;
import org.apache.solr.common.cloud.Replica;
import org.apache.solr.common.cloud.SolrZkClient;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.core.CoreContainer;
import org.apache.zookeeper.CreateMode;
import org.apache.zookeeper.KeeperException;

/**
 * Keeps a node's deployed files the same as the cluster's. ZooKeeper holds only each file's name
 * and digest; a node that lacks a file copies it from any replica that has it.
 */
public final class ClusterFiles {
  private static final String ROOT = "/dragoman/files";
  private static final System.Logger LOG = System.getLogger(ClusterFiles.class.getName());
  private static final int PATIENCE_SECONDS = 60;

  private final CoreContainer node;
  private final DeployedFiles files;

  private interface Call<T> {
    T run(SolrZkClient client) throws KeeperException, InterruptedException;
  }

  public ClusterFiles(CoreContainer node, DeployedFiles files) {
    this.node = node;
    this.files = files;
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

  /** Installs a file here, and makes it the one that the whole cluster should have. */
  public synchronized void deploy(String name, String digest, InputStream content)
      throws IOException {
    files.install(name, digest, content);
    if (node.isZooKeeperAware()) {
      zooKeeper(
          client -> {
            if (!DeployedFiles.reversed(name).equals(name)) {
              client.clean(ROOT + "/" + DeployedFiles.reversed(name));
            }
            client.makePath(
                ROOT + "/" + name,
                digest.getBytes(UTF_8),
                CreateMode.PERSISTENT,
                null,
                false,
                true);
            return name;
          });
    }
  }

  /** The digest that each deployed file should have. */
  Map<String, String> wanted() throws IOException {
    return !node.isZooKeeperAware()
        ? Map.of()
        : zooKeeper(
            client -> {
              Map<String, String> wanted = new TreeMap<>();
              for (String name :
                  client.exists(ROOT, true)
                      ? client.getChildren(ROOT, null, true)
                      : List.<String>of()) {
                wanted.put(
                    name, new String(client.getData(ROOT + "/" + name, null, null, true), UTF_8));
              }
              return wanted;
            });
  }

  /** Copies what this node lacks, through the handler at this path. What fails is logged. */
  public synchronized void sync(String handler) {
    try {
      for (Map.Entry<String, String> file : wanted().entrySet()) {
        Iterator<Replica> peers = peers().iterator();
        while (!files.digest(file.getKey()).equals(file.getValue()) && peers.hasNext()) {
          copy(file.getKey(), file.getValue(), peers.next(), handler);
        }
        if (!files.digest(file.getKey()).equals(file.getValue())) {
          LOG.log(
              System.Logger.Level.WARNING,
              "No live replica could supply " + file.getKey() + "; will try again.");
        }
      }
    } catch (IOException | RuntimeException e) {
      LOG.log(
          System.Logger.Level.WARNING, "The deployed packs could not be brought up to date.", e);
    }
  }

  private List<Replica> peers() {
    ClusterState cluster = node.getZkController().getClusterState();
    return cluster
        .collectionStream()
        .flatMap(collection -> collection.getReplicas().stream())
        .filter(
            replica ->
                replica.isActive(cluster.getLiveNodes())
                    && !replica.getNodeName().equals(node.getZkController().getNodeName()))
        .toList();
  }

  private void copy(String name, String digest, Replica peer, String handler) {
    try (Http2SolrClient client =
        new Http2SolrClient.Builder(peer.getBaseUrl())
            .withHttpClient(node.getDefaultHttpSolrClient())
            .withRequestTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS)
            .build()) {
      files.install(
          name,
          digest,
          new InputStream() {
            private InputStream chunk = InputStream.nullInputStream();
            private long offset;

            @Override
            public int read() throws IOException {
              return fetched().read();
            }

            @Override
            public int read(byte[] bytes, int start, int length) throws IOException {
              return fetched().read(bytes, start, length);
            }

            private InputStream fetched() throws IOException {
              if (chunk.available() == 0) {
                SolrParams params =
                    new ModifiableSolrParams()
                        .set("action", "read")
                        .set("name", name)
                        .set("sha256", digest)
                        .set("offset", Long.toString(offset));
                try {
                  byte[] bytes =
                      (byte[])
                          client
                              .request(
                                  new GenericSolrRequest(SolrRequest.METHOD.GET, handler, params)
                                      .setRequiresCollection(true),
                                  peer.getCoreName())
                              .get("bytes");
                  offset += bytes.length;
                  chunk = new ByteArrayInputStream(bytes);
                } catch (SolrServerException e) {
                  throw new IOException(e);
                }
              }
              return chunk;
            }
          });
    } catch (IOException | SolrException | BadInputException e) {
      LOG.log(
          System.Logger.Level.INFO,
          peer.getCoreUrl() + " could not supply " + name + ": " + e.getMessage());
    }
  }
}
