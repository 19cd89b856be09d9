package dev.dragoman.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.dragoman.cli.client.Params;
import dev.dragoman.cli.client.SolrConnection;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipOutputStream;
import org.apache.lucene.util.IOUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Installs and updates the plugin through Solr's packages, with no jar in the Solr home. */
@Timeout(240)
class PackageIT {
  private static final Path FOLDER = Path.of("target/package").toAbsolutePath();
  private static final Path BUILT = Path.of(System.getProperty("dragoman.installation"));
  private static final String JSON = "application/json";

  private String server;
  private KeyPair key;

  @Test
  void aPackageIsInstalledAndUpdatedWhileSolrRuns() throws Exception {
    IOUtils.rm(FOLDER);
    Path installation = FOLDER.resolve("installation");
    new ZipOutputStream(
            Files.newOutputStream(
                Files.createDirectories(installation.resolve("plugin"))
                    .resolve("dragoman-solr.jar")))
        .close();
    Files.createSymbolicLink(installation.resolve("server"), BUILT.resolve("server"));
    Path conf = Files.createDirectories(installation.resolve("configsets/multilingual/conf"));
    Files.writeString(
        conf.resolve("solrconfig.xml"),
        "<config><luceneMatchVersion>9.11</luceneMatchVersion><updateHandler><updateLog/></updateHandler><requestHandler"
            + " name='/select' class='solr.SearchHandler'/></config>");
    Files.writeString(
        conf.resolve("managed-schema.xml"),
        "<schema name='own' version='1.7'><uniqueKey>id</uniqueKey><field name='id'"
            + " type='string'/><field name='_version_' type='long'/><fieldType name='string'"
            + " class='solr.StrField'/><fieldType name='long' class='solr.LongPointField'/>"
            + StockFields.of("plain_de")
            + "</schema>");
    try (Cluster cluster = new Cluster(FOLDER, installation, List.of("-Denable.packages=true"))) {
      TestSolr node = cluster.addNode();
      server = node.url().replaceFirst("solr$", "");
      key = KeyPairGenerator.getInstance("RSA").generateKeyPair();
      Files.write(
          Files.createDirectories(FOLDER.resolve("node0/filestore/_trusted_/keys"))
              .resolve("test.der"),
          key.getPublic().getEncoded());
      cluster.admin(
          "action=CREATE", "name=docs", "numShards=2", "collection.configName=multilingual");
      SolrConnection docs = new SolrConnection(node.coreUrl());
      docs.update(
          List.of(Map.of("id", "a", "plain_de", "Vulkan"), Map.of("id", "b", "plain_de", "Zucker")),
          new Params().set("commit", true));
      JsonNode plugin =
          new ObjectMapper()
              .readTree(Cli.CHECKOUT.resolve("solr-plugin/target/classes/manifest.json").toFile())
              .at("/plugins/0");
      for (String version : List.of("0.1.0", "0.1.1")) {
        add(version);
        if (version.equals("0.1.0")) {
          send(
              "POST",
              plugin.at("/setup-command/path").asText(),
              plugin.at("/setup-command/payload").toString());
          send(
              "POST",
              "/api/collections/docs/config",
              "{\"add-requesthandler\": {\"name\": \"/packs\", \"class\":"
                  + " \"dragoman:dev.dragoman.solr.PacksHandler\"}}");
        }
        Cluster.eventually(
            () ->
                assertThat(
                        send("GET", plugin.at("/verify-command/path").asText(), "")
                            .at("/config/queryParser/clir/_packageinfo_/version")
                            .asText())
                    .isEqualTo(version));
        Cluster.eventually(
            () ->
                Cli.succeed(
                    "pack",
                    "deploy",
                    "en-de",
                    "--url",
                    node.coreUrl(),
                    "--packs",
                    Cli.samplePacks(FOLDER.resolve("packs"))));
        assertThat(
                Reply.to(
                        node.coreUrl() + "/select",
                        null,
                        List.of("defType=clir", "qf=plain_de", "q=volcano"))
                    .ids())
            .containsExactly("a");
      }
    }
  }

  /** Uploads the signed jar, with a comment that makes each version another file. */
  private void add(String version) throws Exception {
    byte[] built = Files.readAllBytes(BUILT.resolve("plugin/dragoman-solr.jar"));
    byte[] jar =
        ByteBuffer.allocate(built.length + version.length())
            .order(ByteOrder.LITTLE_ENDIAN)
            .put(built, 0, built.length - Short.BYTES)
            .putShort((short) version.length())
            .put(version.getBytes(UTF_8))
            .array();
    Signature signature = Signature.getInstance("SHA1withRSA");
    signature.initSign(key.getPrivate());
    signature.update(jar);
    String file = "/dragoman/" + version + "/dragoman-solr.jar";
    Reply.to(
            "PUT",
            server
                + "api/cluster/filestore/files"
                + file
                + "?"
                + Reply.encode(
                    List.of("sig=" + Base64.getEncoder().encodeToString(signature.sign()))),
            null,
            "application/octet-stream",
            jar)
        .json();
    send(
        "POST",
        "/api/cluster/package",
        "{\"add\": {\"package\": \"dragoman\", \"version\": \"%s\", \"files\": [\"%s\"]}}"
            .formatted(version, file));
  }

  private JsonNode send(String method, String path, String body) throws Exception {
    return Reply.to(
            method,
            server + path.substring(1).replace("${collection}", "docs"),
            null,
            JSON,
            body.replace("${package-name}", "dragoman").getBytes(UTF_8))
        .json();
  }
}
