package dev.dragoman.cli.doctor;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dragoman.analysis.BadInputException;
import dev.dragoman.cli.client.Params;
import dev.dragoman.cli.client.SolrConnection;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks which of Dragoman's parts a core has, and finds the commands that add the others. */
final class PartsCheck {
  private final SolrConnection core;
  private final Findings findings;
  private final JsonNode config;
  private final String prefix;

  /** Commands of the Config API. None changes or removes what the configuration has. */
  final List<JsonNode> remedies = new ArrayList<>();

  PartsCheck(SolrConnection core, Findings findings) {
    this.core = core;
    this.findings = findings;
    this.config = Findings.ask(() -> core.get("/config?expandParams=true")).path("config");
    this.prefix = prefixOfPackage();
  }

  /** The classes of a Solr package are named with the package's name before them. */
  private String prefixOfPackage() {
    String parser = config.at("/queryParser/clir/class").asText();
    if (parser.contains(Part.PARSER.type())) {
      return parser.substring(0, parser.indexOf(':') + 1);
    }
    return core.saysItIsSingle()
            || !Findings.ask(() -> core.api().get("/package"))
                .at("/result/packages")
                .has("dragoman")
        ? ""
        : "dragoman:";
  }

  /** Returns whether the parser answers. */
  boolean run() throws IOException {
    boolean answers = checkParser();
    if (config.isMissingNode()) {
      findings.note(
          "This user may not read the configuration.",
          "Give --user with the permission config-read to have the other parts checked.");
      return answers;
    }
    Map<String, List<String>> unlisted = new TreeMap<>();
    for (Part part : Part.OPTIONAL) {
      String name = registeredName(part);
      if (name == null && config.path(part.section()).has(part.name())) {
        findings.note(
            part.type()
                + ", for "
                + part.purpose()
                + ", is not registered, and another plugin has the name "
                + part.name()
                + ".",
            "Register dev.dragoman.solr." + part.type() + " under a name of your own.");
        continue;
      } else if (name == null) {
        findings.note(
            part.type() + ", for " + part.purpose() + ", is not registered.",
            remedy(part.command(prefix)));
      } else {
        findings.good(part.type() + " is registered.");
      }
      String listedAs = Objects.requireNonNullElse(name, part.name());
      if (!part.list().isEmpty() && !isListed(listedAs)) {
        unlisted.computeIfAbsent(part.list(), unused -> new ArrayList<>()).add(listedAs);
      }
    }
    unlisted.forEach(this::checkList);
    checkFollower();
    return answers;
  }

  private boolean checkParser() throws IOException {
    try {
      core.select(new Params().set("q", "*:*").set("defType", "clir").set("rows", 0));
      findings.good("The query parser 'clir' is registered.");
    } catch (BadInputException e) {
      if (String.valueOf(e.getMessage()).contains("query parser 'clir'")) {
        findings.fault(
            "The query parser 'clir' is not registered.",
            (prefix.isEmpty()
                    ? "Put dragoman-solr.jar into the lib folder of each Solr home, restart Solr,"
                        + " and run: "
                    : "")
                + remedy(Part.PARSER.command(prefix)));
        return false;
      }
      findings.fault(
          "The query parser refuses a plain query: " + e.getMessage(),
          "Mend that, and check again.");
    }
    return true;
  }

  private @Nullable String registeredName(Part part) {
    return config.path(part.section()).properties().stream()
        .filter(
            plugin ->
                plugin
                    .getValue()
                    .path("class")
                    .asText()
                    .endsWith("dev.dragoman.solr." + part.type()))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(null);
  }

  /** The lists of components with a name that {@code /select} has, itself or from an initParams. */
  private List<JsonNode> listsOfSelect(String name) {
    List<JsonNode> holders =
        new ArrayList<>(List.of(config.path("requestHandler").path("/select")));
    config
        .path("initParams")
        .forEach(
            shared -> {
              if (shared.path("path").asText().matches("(.*,)?\\s*/(select|\\*\\*?)\\s*(,.*)?")) {
                holders.add(shared);
              }
            });
    return holders.stream().map(holder -> holder.path(name)).filter(JsonNode::isArray).toList();
  }

  private boolean isListed(String component) {
    return Stream.of("first-components", "components", "last-components")
        .flatMap(name -> listsOfSelect(name).stream())
        .anyMatch(list -> list.toString().contains('"' + component + '"'));
  }

  /**
   * An initParams adds a list and leaves the handler as it is, but cannot add to a list that is
   * there.
   */
  private void checkList(String list, List<String> components) {
    String finding =
        "/select does not have " + String.join(" and ", components) + " among its " + list + ".";
    if (!config.path("requestHandler").has("/select")
        || !listsOfSelect(list).isEmpty()
        || !listsOfSelect("components").isEmpty()) {
      findings.note(
          finding,
          "The handler lists its components itself, so add them there, in solrconfig.xml.");
      return;
    }
    ObjectNode command = JsonNodeFactory.instance.objectNode();
    components.forEach(
        command
                .putObject("add-initparams")
                .put("name", "dragoman-" + list)
                .put("path", "/select")
                .putArray(list)
            ::add);
    findings.note(finding, remedy(command));
  }

  private void checkFollower() {
    JsonNode replication = config.path("requestHandler").path("/replication");
    JsonNode follower =
        replication.has("follower") ? replication.path("follower") : replication.path("slave");
    if (follower.isMissingNode()
        || !follower.path("enable").asText("true").matches("true|on|yes")) {
      return;
    }
    JsonNode packs = Findings.ask(() -> core.request("/packs", new Params()));
    if (!packs.has("leader")) {
      findings.fault(
          "This core is a follower. Its index is replicated, and its packs are not.",
          "Register PacksHandler as /packs here and on the leader.");
    } else if (packs.path("leaderFault").isTextual()) {
      findings.fault(
          packs.path("leaderFault").asText(),
          "Register PacksHandler as /packs on the leader, and give the follower's user the"
              + " permission config-read.");
    } else {
      findings.good("This follower copies its packs from " + packs.path("leader").asText() + ".");
    }
  }

  private String remedy(JsonNode command) {
    remedies.add(command);
    return "curl "
        + core.server()
        + "/"
        + core.name()
        + "/config -H 'Content-Type: application/json' -d '"
        + command
        + "'";
  }
}
