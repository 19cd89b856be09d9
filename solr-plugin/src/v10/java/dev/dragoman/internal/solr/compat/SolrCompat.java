package dev.dragoman.internal.solr.compat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.solr.common.cloud.ClusterState;
import org.apache.solr.common.cloud.Replica;
import org.apache.solr.common.cloud.SolrZkClient;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.CoreContainer;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.JavaBinResponseWriter;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.zookeeper.CreateMode;
import org.apache.zookeeper.KeeperException;

/** Calls that differ between Solr's major versions, as Solr 10 has them. */
public final class SolrCompat {
  /** The major version that this jar is built for. */
  public static final int MAJOR = 10;

  private SolrCompat() {}

  public static Path homeOf(CoreContainer node) {
    return node.getSolrHome();
  }

  public static int stageOf(ResponseBuilder builder) {
    return builder.getStage();
  }

  /** A response as a client would get it. */
  public static NamedList<Object> parsed(SolrQueryRequest request, SolrQueryResponse response) {
    return JavaBinResponseWriter.getParsedResponse(request, response);
  }

  public static List<Replica> replicasOf(ClusterState cluster) {
    List<Replica> replicas = new ArrayList<>();
    cluster.collectionStream().forEach(collection -> replicas.addAll(collection.getReplicas()));
    return replicas;
  }

  /** Creates or replaces a node of ZooKeeper, with its parents. */
  public static void write(SolrZkClient client, String path, byte[] data)
      throws KeeperException, InterruptedException {
    client.makePath(path, data, CreateMode.PERSISTENT, null, false);
  }

  /** The data of a node's children, by their names; none if there is no such node. */
  public static Map<String, byte[]> readChildren(SolrZkClient client, String path)
      throws KeeperException, InterruptedException {
    Map<String, byte[]> children = new TreeMap<>();
    if (client.exists(path)) {
      for (String name : client.getChildren(path, null)) {
        children.put(name, client.getData(path + "/" + name, null, null));
      }
    }
    return children;
  }
}
