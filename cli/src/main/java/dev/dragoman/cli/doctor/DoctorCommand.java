package dev.dragoman.cli.doctor;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dragoman.analysis.Language;
import dev.dragoman.cli.client.Params;
import dev.dragoman.cli.client.SolrAddress;
import dev.dragoman.cli.client.SolrConnection;
import dev.dragoman.cli.common.Subcommand;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Checks a Solr, and says what to do next. It changes nothing unless it is told to. */
@Command(
    name = "doctor",
    description = "Check a Solr for cross-language search, and say what to do next.",
    footer = {"%nExample:", "  dragoman doctor --url http://solr1:8983/solr/docs"})
public final class DoctorCommand extends Subcommand {
  @Mixin SolrAddress solr;

  @Option(
      names = "--from",
      paramLabel = "LANG",
      description = "The language that people ask in. Default: en.")
  Language from = Language.ENGLISH;

  @Option(
      names = "--lang-field",
      paramLabel = "FIELD",
      description =
          "The field that has each document's language. Default: the clir.langField of /select.")
  @Nullable String languageField;

  @Option(
      names = "--fix",
      description =
          "Register the missing parts through Solr's Config API. Each command is shown before it is"
              + " sent.")
  boolean fix;

  @Override
  protected void run() throws IOException {
    SolrConnection core = solr.connect();
    if (fix) {
      register(core);
    }
    Findings findings = new Findings(out());
    JsonNode all =
        core.select(new Params().set("q", "*:*").set("defType", "lucene").set("rows", 0));
    findings.good(
        core.name() + " answers, with " + all.at("/response/numFound").asLong() + " documents.");
    checkVersions(core, findings);
    PartsCheck parts = new PartsCheck(core, findings);
    if (parts.run()) {
      new FieldCheck(
              core,
              from,
              languageField != null ? languageField : core.languageField().orElse(null),
              findings)
          .run();
    }
    findings.sumUp();
    if (!fix && !parts.remedies.isEmpty()) {
      out().println("With --fix, this command sends the curl commands above for you.");
    }
    out().println("This does not say how good the hits are. To see that, run:");
    out()
        .println(
            "  dragoman audit --url "
                + core.server()
                + "/"
                + core.name()
                + " --from "
                + from
                + " --queries LOG");
  }

  private void register(SolrConnection core) throws IOException {
    PartsCheck parts = new PartsCheck(core, new Findings(new PrintWriter(Writer.nullWriter())));
    parts.run();
    out()
        .println(
            parts.remedies.isEmpty()
                ? "There is nothing to register."
                : "Sending to " + core.server() + "/" + core.name() + "/config:");
    parts.remedies.forEach(command -> out().println("  " + command));
    out().println();
    out().flush();
    if (!parts.remedies.isEmpty()) {
      // As one request, so that Solr takes all or none, and reloads once. JSON here may repeat a
      // key.
      core.configure(
          parts.remedies.stream()
              .map(JsonNode::toString)
              .map(command -> command.substring(1, command.length() - 1))
              .collect(Collectors.joining(",", "{", "}")));
    }
  }

  private void checkVersions(SolrConnection core, Findings findings) {
    String version =
        Findings.ask(() -> core.admin().request("/info/system", new Params()))
            .at("/lucene/solr-spec-version")
            .asText();
    Matcher parts = Pattern.compile("(9|10)\\.(\\d+).*").matcher(version);
    if (version.isEmpty()) {
      findings.note(
          "This user may not read Solr's version.", "Dragoman needs Solr 9.4 to 9.10, or 10.");
    } else if (parts.matches()
        && (parts.group(1).equals("10") || Integer.parseInt(parts.group(2)) >= 4)) {
      findings.good("Solr " + version);
    } else {
      findings.fault("Solr " + version + " is not supported.", "Use Solr 9.4 to 9.10, or 10.");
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
}
