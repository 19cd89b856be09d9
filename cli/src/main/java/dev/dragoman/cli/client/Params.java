package dev.dragoman.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.analysis.BadInputException;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** The parameters of a request to Solr. Not thread-safe. */
public final class Params {
  private final Map<String, List<String>> values = new LinkedHashMap<>();

  public static Params of(Map<String, List<String>> values) {
    Params params = new Params();
    values.forEach((name, list) -> list.forEach(value -> params.add(name, value)));
    return params;
  }

  public Map<String, List<String>> asMap() {
    return Collections.unmodifiableMap(values);
  }

  /** Sets a parameter to one value. */
  public Params set(String name, Object value) {
    values.remove(name);
    return add(name, value);
  }

  /** Adds a value to those that the parameter has. */
  public Params add(String name, Object value) {
    values.computeIfAbsent(name, unused -> new ArrayList<>()).add(value.toString());
    return this;
  }

  /** Sets parameters from texts such as {@code fq=lang:de}; a name may come several times. */
  public Params override(List<String> assignments) {
    Params given = new Params();
    for (String assignment : assignments) {
      String[] parts = assignment.split("=", 2);
      if (parts.length < 2) {
        throw new BadInputException("'" + assignment + "' is not a parameter. Write NAME=VALUE.");
      }
      given.add(parts[0], parts[1]);
    }
    values.putAll(given.values);
    return this;
  }

  String encode() {
    StringJoiner form = new StringJoiner("&");
    values.forEach(
        (name, list) ->
            list.forEach(
                value ->
                    form.add(
                        URLEncoder.encode(name, UTF_8) + "=" + URLEncoder.encode(value, UTF_8))));
    return form.toString();
  }
}
