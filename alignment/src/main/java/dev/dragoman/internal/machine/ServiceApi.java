package dev.dragoman.internal.machine;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.dragoman.analysis.Language;
import dev.dragoman.translation.LanguagePair;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hc.core5.http.HttpStatus;

/** How each translation service is asked, and how it answers. */
public enum ServiceApi {
  /** At most 50 texts and 128 KiB a request. Status 456 is a quota that is used up. */
  DEEPL("DeepL", "/v2/translate", new LineTranslator.Limits(50, 20_000)) {
    @Override
    String defaultAddress(String key) {
      return key.endsWith(":fx") ? "https://api-free.deepl.com" : "https://api.deepl.com";
    }

    @Override
    Request request(
        List<String> lines, LanguagePair pair, Assignment assignment, String key, String model) {
      Map<String, String> sources = Map.of("no", "nb");
      Map<String, String> targets =
          Map.of("no", "nb", "en", "en-us", "pt", "pt-br", "zh", "zh-hans");
      Map<String, Object> body =
          new HashMap<>(
              Map.of(
                  "text",
                  lines,
                  "source_lang",
                  code(pair.first(), sources).toUpperCase(Locale.ROOT),
                  "target_lang",
                  code(pair.second(), targets).toUpperCase(Locale.ROOT)));
      // One context serves the whole request, and is not translated.
      String context =
          Stream.concat(Stream.of(assignment.about()), lines.stream().map(assignment::noteOn))
              .filter(text -> !text.isBlank())
              .distinct()
              .collect(Collectors.joining("\n"));
      if (!context.isEmpty()) {
        body.put("context", context);
      }
      return new Request(Map.of("Authorization", "DeepL-Auth-Key " + key), body);
    }

    @Override
    List<String> translations(JsonNode answer, int lines, Assignment assignment) {
      return answer.path("translations").findValuesAsText("text");
    }

    @Override
    Failure failure(int status, JsonNode answer) {
      return status == 456 ? Failure.QUOTA : super.failure(status, answer);
    }
  },

  /**
   * Cloud Translation Basic: at most 128 texts, and 5,000 characters are advised. Both kinds of
   * limit are a 403.
   */
  GOOGLE("Google", "/language/translate/v2", new LineTranslator.Limits(128, 5_000)) {
    @Override
    String defaultAddress(String key) {
      return "https://translation.googleapis.com";
    }

    @Override
    Request request(
        List<String> lines, LanguagePair pair, Assignment assignment, String key, String model) {
      Map<String, String> codes = Map.of("zh", "zh-CN");
      return new Request(
          Map.of("X-goog-api-key", key),
          Map.of(
              "q",
              lines,
              "source",
              code(pair.first(), codes),
              "target",
              code(pair.second(), codes),
              "format",
              "text"));
    }

    @Override
    List<String> translations(JsonNode answer, int lines, Assignment assignment) {
      return answer.at("/data/translations").findValuesAsText("translatedText");
    }

    @Override
    Failure failure(int status, JsonNode answer) {
      return says(answer, "daily ?limit")
          ? Failure.QUOTA
          : says(answer, "rate ?limit") ? Failure.PASSING : super.failure(status, answer);
    }
  },

  /** Each server sets its own limits, and refuses more with a 400. */
  LIBRETRANSLATE("LibreTranslate", "/translate", new LineTranslator.Limits(32, 2_000)) {
    @Override
    String defaultAddress(String key) {
      return "https://libretranslate.com";
    }

    @Override
    Request request(
        List<String> lines, LanguagePair pair, Assignment assignment, String key, String model) {
      Map<String, String> codes = Map.of("no", "nb");
      Map<String, Object> body =
          new HashMap<>(
              Map.of(
                  "q",
                  lines,
                  "source",
                  code(pair.first(), codes),
                  "target",
                  code(pair.second(), codes),
                  "format",
                  "text"));
      if (!key.isEmpty()) {
        body.put("api_key", key);
      }
      return new Request(Map.of(), body);
    }

    @Override
    List<String> translations(JsonNode answer, int lines, Assignment assignment) {
      List<String> translations = new ArrayList<>();
      answer.path("translatedText").forEach(text -> translations.add(text.asText()));
      return translations;
    }

    @Override
    Failure failure(int status, JsonNode answer) {
      return says(answer, "exceeds \\w+ limit") ? Failure.TOO_LARGE : super.failure(status, answer);
    }
  },

  /** Any endpoint for chat completions. A batch fits the small context of a local model. */
  OPENAI("The language model", "/v1/chat/completions", new LineTranslator.Limits(20, 2_000)) {
    @Override
    String defaultAddress(String key) {
      return "https://api.openai.com";
    }

    @Override
    Request request(
        List<String> lines, LanguagePair pair, Assignment assignment, String key, String model) {
      ChatPrompt prompt = new ChatPrompt(assignment);
      return new Request(
          key.isEmpty() ? Map.of() : Map.of("Authorization", "Bearer " + key),
          Map.of(
              "model",
              model,
              "messages",
              List.of(
                  Map.of("role", "system", "content", prompt.instruction(pair)),
                  Map.of("role", "user", "content", prompt.message(lines)))));
    }

    /** Models put their thoughts before the answer, and a fence around it. */
    @Override
    List<String> translations(JsonNode answer, int lines, Assignment assignment) {
      JsonNode numbered = afterThoughts(textOf(answer.at("/choices/0/message/content")));
      return numbered.size() != lines
          ? List.of()
          : IntStream.rangeClosed(1, lines)
              .mapToObj(i -> numbered.path(String.valueOf(i)))
              .flatMap(each -> new ChatPrompt(assignment).lineOf(each).stream())
              .toList();
    }

    @Override
    Failure failure(int status, JsonNode answer) {
      if (status == HttpStatus.SC_OK && answer.has("choices")) {
        return Failure.TOO_LARGE;
      }
      return says(answer, "insufficient_quota|credit_balance|(spend|usage)_limit")
          ? Failure.QUOTA
          : says(answer, "context.(length|size)")
              ? Failure.TOO_LARGE
              : super.failure(status, answer);
    }
  };

  /** What an answer without translations calls for. */
  enum Failure {
    PASSING,
    TOO_LARGE,
    QUOTA,
    FINAL
  }

  /** The body is sent as JSON. */
  record Request(Map<String, String> headers, Map<String, Object> body) {}

  private static final String THOUGHTS_END = "</think>";

  final String title;
  final String path;

  @SuppressWarnings("ImmutableEnumChecker") // a record of two numbers
  final LineTranslator.Limits limits;

  ServiceApi(String title, String path, LineTranslator.Limits limits) {
    this.title = title;
    this.path = path;
    this.limits = limits;
  }

  abstract String defaultAddress(String key);

  abstract Request request(
      List<String> lines, LanguagePair pair, Assignment assignment, String key, String model);

  /** The translations in an answer with status 200; too few if it is not as documented. */
  abstract List<String> translations(JsonNode answer, int lines, Assignment assignment);

  Failure failure(int status, JsonNode answer) {
    return status == 413
        ? Failure.TOO_LARGE
        : status == 408 || status == 429 || (status >= 500 && status != 501)
            ? Failure.PASSING
            : Failure.FINAL;
  }

  static JsonNode parse(String json) {
    try {
      return new ObjectMapper().readTree(json);
    } catch (JsonProcessingException e) {
      return MissingNode.getInstance();
    }
  }

  /** A message's content is a string, or a list of parts of which some are thoughts. */
  private static String textOf(JsonNode content) {
    StringBuilder text = new StringBuilder(content.isTextual() ? content.asText() : "");
    for (JsonNode part : content) {
      if (part.path("type").asText("text").matches("(output_)?text")) {
        text.append(part.path("text").asText());
      }
    }
    return text.toString();
  }

  /** The opening tag is missing where the server's template has put it into the prompt. */
  private static JsonNode afterThoughts(String content) {
    String rest = content;
    while (true) {
      int end = rest.indexOf(THOUGHTS_END);
      JsonNode first =
          rest.stripLeading().startsWith("<think>") ? MissingNode.getInstance() : firstObject(rest);
      // The tag may also be a part of the text that was translated.
      if (end < 0 || first.toString().contains(THOUGHTS_END)) {
        return first;
      }
      rest = rest.substring(end + THOUGHTS_END.length());
    }
  }

  private static JsonNode firstObject(String text) {
    return parse(text.substring(Math.max(0, text.indexOf('{'))));
  }

  private static boolean says(JsonNode answer, String phrase) {
    return Pattern.compile(phrase, Pattern.CASE_INSENSITIVE)
        .matcher(answer.path("error").toString())
        .find();
  }

  private static String code(Language language, Map<String, String> own) {
    return own.getOrDefault(language.code(), language.code());
  }
}
