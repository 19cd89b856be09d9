package dev.dragoman.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dragoman.cli.client.Params;
import dev.dragoman.cli.client.SolrConnection;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.zookeeper.CreateMode;
import org.apache.zookeeper.KeeperException;
import org.apache.zookeeper.ZooDefs;
import org.apache.zookeeper.ZooKeeper;
import org.assertj.core.api.Assertions;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Real SolrCloud nodes on loopback. The first one runs ZooKeeper. */
final class Cluster implements Closeable {
  final List<TestSolr> nodes = new ArrayList<>();

  private final Path folder;
  private final int zooKeeperPort;

  private final Path installation;
  private final List<String> moreOptions;

  /** The name and password with which it is administered, once it has any. */
  String user;

  Cluster(Path folder) throws IOException {
    this(folder, Path.of(System.getProperty("dragoman.installation")), List.of());
  }

  Cluster(Path folder, Path installation, List<String> moreOptions) throws IOException {
    this.installation = installation;
    this.moreOptions = moreOptions;
    this.folder = folder;
    zooKeeperPort = TestSolr.freePort();
  }

  Path packsOf(int node) {
    return folder.resolve("node" + node + "/packs");
  }

  TestSolr addNode() throws IOException {
    Path home = Files.createDirectories(folder.resolve("node" + nodes.size()));
    List<String> options = new ArrayList<>(List.of("-Xmx1g"));
    options.addAll(moreOptions);
    if (nodes.isEmpty()) {
      Files.writeString(
          home.resolve("zoo.cfg"),
          "tickTime=2000\nclientPortAddress=127.0.0.1\nadmin.enableServer=false\nclientPort="
              + zooKeeperPort
              + "\n");
      options.add("-DzkRun");
    } else {
      options.add("-DzkHost=127.0.0.1:" + zooKeeperPort);
    }
    nodes.add(TestSolr.start(installation, home, packsOf(nodes.size()), options));
    if (nodes.size() == 1) {
      for (File file : installation.resolve("configsets/multilingual/conf").toFile().listFiles()) {
        put("/configs/multilingual/" + file.getName(), Files.readAllBytes(file.toPath()));
      }
    }
    return nodes.get(nodes.size() - 1);
  }

  /** Calls the Collections API with parameters written as name=value. */
  void admin(String... params) throws IOException {
    JsonNode response =
        new SolrConnection(nodes.get(0).url() + "/admin", user)
            .request(
                "/collections",
                new Params().override(List.of(params)).set("waitForFinalState", true));
    assertThat(response.has("failure")).as(response.toString()).isFalse();
  }

  /** Writes a file into ZooKeeper. */
  void put(String path, byte[] content) throws IOException {
    try (ZooKeeper client = new ZooKeeper("127.0.0.1:" + zooKeeperPort, 30_000, event -> {})) {
      String made = "";
      for (String part : path.substring(1).split("/")) {
        made += "/" + part;
        if (client.exists(made, false) == null) {
          client.create(made, new byte[0], ZooDefs.Ids.OPEN_ACL_UNSAFE, CreateMode.PERSISTENT);
        }
      }
      client.setData(path, content, -1);
    } catch (KeeperException | InterruptedException e) {
      throw new IOException(e);
    }
  }

  /** Waits up to a minute for what the nodes do in their own time. */
  static void eventually(ThrowingCallable assertion) {
    for (long end = System.nanoTime() + TimeUnit.MINUTES.toNanos(1);
        System.nanoTime() < end && Assertions.catchThrowable(assertion) != null; ) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(200));
    }
    Assertions.assertThatCode(assertion).doesNotThrowAnyException();
  }

  static String nodeName(TestSolr node) {
    return URI.create(node.url()).getAuthority() + "_solr";
  }

  @Override
  public void close() {
    nodes.forEach(node -> node.process().destroyForcibly());
    nodes.forEach(TestSolr::close);
  }
}
