package dev.dragoman.benchmark.kit;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.cli.client.Indexer;
import dev.dragoman.cli.client.Params;
import dev.dragoman.cli.client.SolrConnection;
import dev.dragoman.cli.server.LocalSolr;
import dev.dragoman.cli.trec.Measure;
import dev.dragoman.internal.formats.collections.DocumentFiles;
import dev.dragoman.internal.formats.trec.TrecFiles;
import dev.dragoman.internal.io.Parallel;
import dev.dragoman.similarity.DocumentTranslator;
import dev.dragoman.translation.Translator;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;

/** A real Solr whose schema gives each set of documents fields, and so statistics, of its own. */
public final class BenchmarkSolr implements Closeable {
  private final Path home;
  private final Path conf;
  private final Path data;
  private final StringBuilder schema = new StringBuilder();
  private final Map<Task, Set<String>> fields = new LinkedHashMap<>();
  private final Map<String, Function<Text, String>> contents = new HashMap<>();
  private @Nullable LocalSolr solr;

  /** A document's text, with its id and its place in its file. */
  public record Text(int number, String id, String text) {}

  public BenchmarkSolr(Path home, Path data) throws IOException {
    this.home = home;
    this.conf = Files.createDirectories(home.resolve("configsets/multilingual/conf"));
    this.data = data;
  }

  /** Adds a field with Dragoman's analysis and one with Lucene's stock analyzer. */
  public void addFields(Task task) {
    addOwnField(task);
    addField(
        task,
        task.field("stock"),
        "class='solr.TextField'><analyzer class='"
            + StockAnalyzers.of(task.to()).getClass().getName()
            + "'/>");
  }

  public void addOwnField(Task task) {
    addField(task, task.field("text"), "class='dev.dragoman.solr.LanguageTextField' analysis='2'>");
  }

  public void addSynonymField(Task task, String name, String rules) throws IOException {
    Files.writeString(conf.resolve(name + ".txt"), rules);
    addField(
        task,
        name,
        "class='solr.TextField'><analyzer type='index' class='"
            + StockAnalyzers.of(task.to()).getClass().getName()
            + "'/><analyzer type='query'><tokenizer name='whitespace'/><filter name='synonymGraph'"
            + " synonyms='"
            + name
            + ".txt'/></analyzer>");
  }

  /** Adds a field of the documents translated into the topics' language, as indexing would. */
  public void addTranslatedField(Task task, Translator translator) {
    String name = task.field("into" + task.from());
    addField(
        task, name, "class='dev.dragoman.solr.TranslatedTextField' lang='" + task.from() + "'>");
    DocumentTranslator documents = new DocumentTranslator(task.from());
    contents.put(
        name,
        document ->
            documents.translate(document.text, translator).entrySet().stream()
                .map(term -> term.getKey().replaceAll("[|\\s]", "_") + "|" + term.getValue())
                .collect(Collectors.joining(" ")));
  }

  public void addLearnedField(Task task, Path model) throws IOException {
    Files.copy(model, conf.resolve("learned.model"));
    addField(
        task,
        task.field("learned"),
        "class='solr.TextField'><analyzer><tokenizer name='dragomanLearned'"
            + " model='learned.model'/><filter name='lowercase'/></analyzer>");
  }

  /** Adds a field that has only some of the documents. */
  public void addPartialField(Task task, Predicate<Text> chosen) {
    addField(task, task.field("part"), "class='dev.dragoman.solr.LanguageTextField' analysis='2'>");
    contents.put(task.field("part"), document -> chosen.test(document) ? document.text : "");
  }

  private void addField(Task task, String name, String type) {
    if (fields
        .computeIfAbsent(new Task(task.set(), task.to(), task.to()), unused -> new TreeSet<>())
        .add(name)) {
      schema.append(
          "<field name='%s' type='%1$s'/><fieldType name='%1$s' %s</fieldType>%n"
              .formatted(name, type));
    }
  }

  /** Starts Solr on a folder of packs, and indexes the documents the first time. */
  public void start(Path packs) throws IOException {
    boolean first = solr == null;
    close();
    if (first) {
      Path checkout = Path.of(System.getProperty("dragoman.checkout"));
      String shipped =
          Files.readString(checkout.resolve("configsets/multilingual/conf/managed-schema.xml"));
      Files.writeString(
          conf.resolve("managed-schema.xml"), shipped.replace("</schema>", schema + "</schema>"));
      FileUtils.copyDirectory(
          checkout.resolve("tests/target/dependency").toFile(), home.resolve("lib").toFile());
    }
    solr = LocalSolr.start(home, 0, packs, List.of("-Ddragoman.resultCache=false"));
    if (first) {
      index();
    }
  }

  public SolrConnection connection() {
    return new SolrConnection(Objects.requireNonNull(solr).coreUrl());
  }

  private void index() throws IOException {
    Indexer indexer = new Indexer(connection(), Reporter.SILENT);
    for (Map.Entry<Task, Set<String>> collection : fields.entrySet()) {
      Task task = collection.getKey();
      new DocumentFiles(null, Reporter.SILENT)
          .read(
              task.documents(data),
              document -> {
                Text text =
                    new Text(
                        (int) document.line() - 1,
                        document.id(),
                        document.fields().remove("text").asText());
                if (document.fields().has("title")) {
                  document.fields().set(task.field("title"), document.fields().remove("title"));
                }
                document.fields().put("name_s", document.id()).put("id", task.field(document.id()));
                collection
                    .getValue()
                    .forEach(
                        field ->
                            document
                                .fields()
                                .put(field, contents.getOrDefault(field, Text::text).apply(text)));
                indexer.add(document);
              });
    }
    indexer.commit();
  }

  /** The mean nDCG@10 of a task's topics, each sent as the request that the function makes. */
  public double score(Task task, Function<String, Params> request) throws IOException {
    List<Map.Entry<String, String>> topics = List.copyOf(task.topics(data).entrySet());
    Map<String, Map<String, Double>> run = new ConcurrentHashMap<>();
    SolrConnection connection = connection();
    Parallel.forEach(
        topics.size(),
        () ->
            i ->
                run.put(
                    topics.get(i).getKey(),
                    hits(connection, request.apply(topics.get(i).getValue()), "name_s")));
    return Measure.NDCG_CUT_10.mean(
        TrecFiles.readQrels(task.file(data, "qrels.txt"), Reporter.SILENT), run);
  }

  @Override
  public void close() {
    if (solr != null) {
      solr.close();
    }
  }

  /** The scores of the top ten, by the value of a field. */
  public static Map<String, Double> hits(SolrConnection connection, Params request, String field)
      throws IOException {
    Map<String, Double> hits = new HashMap<>();
    for (JsonNode hit :
        connection
            .select(request.set("fl", field + ",score").set("rows", 10))
            .path("response")
            .path("docs")) {
      hits.put(hit.path(field).asText(), hit.path("score").asDouble());
    }
    return hits;
  }
}
