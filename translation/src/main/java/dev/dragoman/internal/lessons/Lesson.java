package dev.dragoman.internal.lessons;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.io.AtomicFile;
import dev.dragoman.internal.io.TextFile;
import dev.dragoman.internal.store.LessonWeights;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * What one run of {@code learn} found, or was told.
 *
 * @param languages for answers, first the language of the terms or queries that were asked
 * @param name what it learned from
 * @param digest the same for the same text
 * @param weights what it and the earlier lessons of its kind count
 */
public record Lesson(
    LanguagePair languages,
    String name,
    String digest,
    List<Pair> pairs,
    Kind kind,
    LessonWeights weights) {
  /** Format 2 has answers, which an older release must not take for sentences. */
  private static final int SENTENCES_VERSION = 1;

  private static final int VERSION = 2;

  /** What each answer counts against the one before it. */
  private static final double NEXT_ANSWER = 0.6;

  private static final ObjectMapper JSON = new ObjectMapper();

  /** What its pairs are. */
  public enum Kind {
    MACHINE_SENTENCES,
    SENTENCES,
    /** Whole queries, each with a teacher's translations. */
    QUERIES,
    /** Words and phrases, each with a teacher's translations. */
    TERMS;

    public boolean isAnswers() {
      return this == QUERIES || this == TERMS;
    }
  }

  /** People's translations, with the usual weights. */
  public Lesson(LanguagePair languages, String name, String digest, List<Pair> pairs) {
    this(languages, name, digest, pairs, Kind.SENTENCES, LessonWeights.USUAL);
  }

  /**
   * A teacher's answers. They replace those that earlier lessons have for the same terms or
   * queries.
   *
   * @param answers for each term or query in the first language, its translations, the best first
   */
  public static Lesson ofAnswers(
      LanguagePair languages, String name, Kind kind, Map<String, List<String>> answers) {
    List<Pair> pairs = new ArrayList<>();
    answers.forEach(
        (asked, own) ->
            IntStream.range(0, own.size())
                .forEach(
                    i -> pairs.add(new Pair(asked, own.get(i), Math.pow(NEXT_ANSWER, i), "", ""))));
    return new Lesson(
        languages,
        name,
        digestOf(pairs.stream().map(pair -> kind + " " + languages + " " + pair)),
        pairs,
        kind,
        kind == Kind.TERMS ? LessonWeights.OF_ANSWERS : LessonWeights.USUAL);
  }

  /** For each term or query, its translations, the best first. */
  public Map<String, List<String>> answers() {
    return pairs.stream()
        .collect(
            Collectors.groupingBy(
                Pair::first,
                LinkedHashMap::new,
                Collectors.mapping(Pair::second, Collectors.toList())));
  }

  public boolean byMachine() {
    return kind == Kind.MACHINE_SENTENCES;
  }

  public Lesson withPairs(List<Pair> others) {
    return new Lesson(languages, name, digest, others, kind, weights);
  }

  public Lesson withWeights(LessonWeights others) {
    return new Lesson(languages, name, digest, pairs, kind, others);
  }

  /** Two sentences in the order of the languages, with the ids of their documents or "". */
  public record Pair(
      String first, String second, double probability, String firstId, String secondId) {
    public Pair reversed() {
      return new Pair(
          /* first= */ second,
          /* second= */ first,
          probability,
          /* firstId= */ secondId,
          /* secondId= */ firstId);
    }
  }

  /** A digest of texts that does not depend on their order. */
  public static String digestOf(Stream<String> texts) {
    return hash(texts.map(Lesson::hash).sorted().distinct().collect(Collectors.joining()));
  }

  private static String hash(String text) {
    return UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).toString().replace("-", "");
  }

  /** The pairs in an order of the two languages. */
  public List<Pair> pairsIn(LanguagePair order) {
    return order.equals(languages) ? pairs : pairs.stream().map(Pair::reversed).toList();
  }

  /** Writes a line of JSON that describes it, and one for each pair. */
  public void write(Path file) throws IOException {
    AtomicFile.write(
        file,
        out -> {
          out.write(
              (JSON.createObjectNode()
                          .put("format", kind.isAnswers() ? VERSION : SENTENCES_VERSION)
                          .put("pair", languages.toString())
                          .put("name", name)
                          .put("digest", digest)
                          .put("machine", byMachine())
                          .put("kind", kind.name())
                          .set("weights", JSON.valueToTree(weights.toArray()))
                      + "\n")
                  .getBytes(UTF_8));
          for (Pair pair : pairs) {
            out.write((JSON.writeValueAsString(pair) + "\n").getBytes(UTF_8));
          }
        });
  }

  public static Lesson read(Path path) throws IOException {
    try (TextFile file = TextFile.open(path, List.of(), Reporter.SILENT)) {
      try {
        JsonNode head = JSON.readTree(Objects.requireNonNullElse(file.readLine(), ""));
        int version = head.path("format").asInt();
        if (version < SENTENCES_VERSION || version > VERSION) {
          throw file.fault(
              "this is no lesson, or one in a newer format than this version of Dragoman reads.");
        }
        LessonWeights weights = weightsIn(head, file);
        List<Pair> pairs = new ArrayList<>();
        for (String line; (line = file.readLine()) != null; ) {
          JsonNode pair = JSON.readTree(line);
          if (!line.isBlank()) {
            pairs.add(
                new Pair(
                    pair.path("first").asText(),
                    pair.path("second").asText(),
                    pair.path("probability").asDouble(),
                    pair.path("firstId").asText(),
                    pair.path("secondId").asText()));
          }
        }
        return new Lesson(
            LanguagePair.parse(head.path("pair").asText()),
            head.path("name").asText(),
            head.path("digest").asText(),
            pairs,
            kindIn(head, file),
            weights);
      } catch (JsonProcessingException e) {
        throw file.fault("the JSON is malformed: " + e.getOriginalMessage());
      }
    }
  }

  private static Kind kindIn(JsonNode head, TextFile file) {
    if (head.path("format").asInt() == SENTENCES_VERSION) {
      return head.path("machine").asBoolean() ? Kind.MACHINE_SENTENCES : Kind.SENTENCES;
    }
    return Stream.of(Kind.values())
        .filter(kind -> kind.name().equals(head.path("kind").asText()))
        .findFirst()
        .orElseThrow(
            () -> file.fault("the kind of lesson must be one of " + List.of(Kind.values()) + "."));
  }

  private static LessonWeights weightsIn(JsonNode head, TextFile file) {
    double[] values =
        StreamSupport.stream(head.path("weights").spliterator(), false)
            .mapToDouble(JsonNode::asDouble)
            .toArray();
    if (!head.has("weights")) {
      return LessonWeights.USUAL;
    } else if (values.length != LessonWeights.USUAL.toArray().length
        || !DoubleStream.of(values).allMatch(value -> value > 0 && Double.isFinite(value))) {
      throw file.fault("the weights must be four numbers above 0.");
    }
    return LessonWeights.fromArray(values);
  }
}
