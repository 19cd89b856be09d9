package dev.dragoman.tests;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Fields made of Solr's stock analysis components, by the first part of their names. */
final class StockFields {
  static final List<String> KINDS =
      List.of(
          "plain", "ws", "kw", "cjk", "syn", "wd", "edge", "edge2", "gram", "stop", "querystop");

  private static final String PLAIN = "standard, lowercase";
  private static final String EDGES = PLAIN + ", edgeNGram minGramSize=2 maxGramSize=15";
  private static final String DELIMITED = "whitespace, wordDelimiterGraph catenateAll=1";

  private StockFields() {}

  static String of(String name) {
    return switch (name.split("_")[0]) {
      case "ws" -> OwnCore.field(name, "whitespace, lowercase");
      case "kw" -> OwnCore.field(name, "keyword, lowercase");
      case "cjk" -> OwnCore.field(name, "standard, cjkWidth, lowercase, cjkBigram");
      case "syn" -> OwnCore.field(name, PLAIN, PLAIN + ", synonymGraph synonyms=synonyms.txt");
      case "wd" ->
          OwnCore.field(name, DELIMITED + ", flattenGraph, lowercase", DELIMITED + ", lowercase");
      case "edge" -> OwnCore.field(name, EDGES, PLAIN);
      case "edge2" -> OwnCore.field(name, EDGES);
      case "gram" -> OwnCore.field(name, "nGram minGramSize=3 maxGramSize=3, lowercase");
      case "stop" -> OwnCore.field(name, PLAIN + ", stop");
      case "querystop" -> OwnCore.field(name, PLAIN, PLAIN + ", stop");
      default -> OwnCore.field(name, PLAIN);
    };
  }

  static String of(String... names) {
    return Stream.of(names).map(StockFields::of).collect(Collectors.joining());
  }
}
