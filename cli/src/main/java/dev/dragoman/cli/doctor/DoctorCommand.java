package dev.dragoman.cli.doctor;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.cli.client.Params;
import dev.dragoman.cli.client.SolrAddress;
import dev.dragoman.cli.client.SolrConnection;
import dev.dragoman.cli.common.Subcommand;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Checks a Solr, and says what to do next. It changes nothing. */
@Command(
    name = "doctor",
    description = "Check a Solr for cross-language search, and say what to do next.",
    footer = {"%nExample:", "  dragoman doctor --url http://solr1:8983/solr/docs"})
public final class DoctorCommand extends Subcommand {
  private static final String PARSER = "CrossLanguageQParserPlugin";

  /** Each optional part: its class, what it is for, and its command for the config API. */
  private static final List<List<String>> PARTS =
      List.of(
          List.of(
              "CrossLanguageComponent",
              "warming, and fewer rounds to the shards",
              "searchcomponent",
              "clir",
              "first"),
          List.of("GlossComponent", "glosses and the digest", "searchcomponent", "gloss", "last"),
          List.of("PacksHandler", "pack deploy", "requesthandler", "/packs", ""),
          List.of("SearchPageHandler", "the search page", "requesthandler", "/search", ""),
          List.of("ConcordanceHandler", "the concordance", "requesthandler", "/concordance", ""),
          List.of(
              "CounterpartsHandler",
              "a document's translations",
              "requesthandler",
              "/counterparts",
              ""));

  @Mixin SolrAddress solr;

  @Option(
      names = "--from",
      paramLabel = "LANG",
      description = "The language that people ask in. Default: en.")
  Language from = Language.ENGLISH;

  @Override
  protected void run() throws IOException {
    SolrConnection core = solr.connect();
    Findings findings = new Findings(out());
    JsonNode all =
        core.select(new Params().set("q", "*:*").set("defType", "lucene").set("rows", 0));
    findings.good(
        core.name() + " answers, with " + all.at("/response/numFound").asLong() + " documents.");
    checkVersions(core, findings);
    if (checkParts(core, findings)) {
      new FieldCheck(core, from, findings).run();
    }
    findings.sumUp();
  }

  private void checkVersions(SolrConnection core, Findings findings) {
    String version =
        Findings.ask(() -> core.admin().request("/info/system", new Params()))
            .at("/lucene/solr-spec-version")
            .asText();
    Matcher parts = Pattern.compile("9\\.(\\d+).*").matcher(version);
    if (version.isEmpty()) {
      findings.note(
          "This user may not read Solr's version.", "Dragoman needs Solr 9.4 or a later 9.x.");
    } else if (parts.matches() && Integer.parseInt(parts.group(1)) >= 4) {
      findings.good("Solr " + version);
    } else {
      findings.fault("Solr " + version + " is not supported.", "Use Solr 9.4 or a later 9.x.");
    }
    String own = String.valueOf(DoctorCommand.class.getPackage().getImplementationVersion());
    String plugin =
        Findings.ask(() -> core.request("/packs", new Params())).path("version").asText("");
    if (plugin.equals(own)) {
      findings.good("The plugin and this command are Dragoman " + own);
    } else if (!plugin.isEmpty()) {
      findings.note(
          "The plugin is " + plugin + ", and this command " + own + ".",
          "Use one version: an older plugin may not open newer packs.");
    }
  }

  /** Returns whether the parser answers. */
  private static boolean checkParts(SolrConnection core, Findings findings) throws IOException {
    try {
      core.select(new Params().set("q", "*:*").set("defType", "clir").set("rows", 0));
      findings.good("The query parser 'clir' is registered.");
    } catch (BadInputException e) {
      if (String.valueOf(e.getMessage()).contains("query parser 'clir'")) {
        findings.fault(
            "The query parser 'clir' is not registered.",
            "Put dragoman-solr.jar into the lib folder of each Solr home, restart Solr, and run: "
                + command(core, "queryparser", "clir", PARSER));
        return false;
      }
      findings.fault(
          "The query parser refuses a plain query: " + e.getMessage(),
          "Mend that, and check again.");
    }
    String config = Findings.ask(() -> core.get("/config")).path("config").toString();
    if (config.isEmpty()) {
      findings.note(
          "This user may not read the configuration.",
          "Give --user with the permission config-read to have the other parts checked.");
    }
    for (List<String> part : config.isEmpty() ? List.<List<String>>of() : PARTS) {
      if (config.contains("dev.dragoman.solr." + part.get(0))) {
        findings.good(part.get(0) + " is registered.");
      } else {
        findings.note(
            part.get(0) + ", for " + part.get(1) + ", is not registered.",
            command(core, part.get(2), part.get(3), part.get(0))
                + (part.get(4).isEmpty()
                    ? ""
                    : ", and list it among your handler's " + part.get(4) + "-components."));
      }
    }
    return true;
  }

  private static String command(SolrConnection core, String kind, String name, String type) {
    return "curl "
        + core.server()
        + "/"
        + core.name()
        + "/config -H 'Content-Type: application/json' -d '{\"add-"
        + kind
        + "\": {\"name\": \""
        + name
        + "\", \"class\": \"dev.dragoman.solr."
        + type
        + "\"}}'";
  }
}
