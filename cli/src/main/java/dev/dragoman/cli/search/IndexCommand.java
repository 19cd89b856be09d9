package dev.dragoman.cli.search;

import dev.dragoman.analysis.Language;
import dev.dragoman.cli.client.Indexer;
import dev.dragoman.cli.client.Params;
import dev.dragoman.cli.client.SolrAddress;
import dev.dragoman.cli.common.Subcommand;
import dev.dragoman.internal.formats.collections.DocumentFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Posts documents to Solr. */
@Command(
    name = "index",
    description =
        "Post documents: JSON, tables, TREC files, or text, HTML, Markdown, office, PDF and"
            + " subtitle files and folders of them.",
    footer = {
      "%nExample:",
      "  dragoman index --url http://127.0.0.1:8983/solr/docs articles.jsonl"
    })
public final class IndexCommand extends Subcommand {
  @Mixin SolrAddress solr;

  @Option(
      names = "--lang",
      paramLabel = "LANG",
      description = "The language of documents that do not give theirs. Default: detected by Solr.")
  @Nullable Language language;

  @Option(
      names = "--param",
      paramLabel = "NAME=VALUE",
      description = "A parameter for Solr's update handler, such as update.chain=translate.")
  List<String> params = new ArrayList<>();

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Files or folders. A document has id, lang, title and text.")
  List<Path> files;

  @Override
  protected void run() throws IOException {
    Indexer indexer = new Indexer(solr.connect(), new Params().override(params), reporter());
    DocumentFiles documents = new DocumentFiles(language, reporter());
    for (Path file : files) {
      documents.read(file, indexer::add);
    }
    long count = indexer.commit();
    out().println("Indexed " + count + (count == 1 ? " document." : " documents."));
  }
}
