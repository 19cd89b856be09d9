package dev.dragoman.benchmark.kit;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Scores by system and task, printed with a column a system and the means in the last row. */
public final class ScoreTable {
  private final List<Task> tasks;
  private final Map<String, List<Double>> columns = new LinkedHashMap<>();

  /** Scores one task. */
  public interface Run {
    double score(Task task) throws IOException;
  }

  public ScoreTable(List<Task> tasks) {
    this.tasks = tasks;
  }

  public void add(String system, Run run) throws IOException {
    List<Double> scores = new ArrayList<>();
    for (Task task : tasks) {
      scores.add(run.score(task));
    }
    columns.put(system, scores);
  }

  public static double mean(List<Task> tasks, Run run) throws IOException {
    double sum = 0;
    for (Task task : tasks) {
      sum += run.score(task);
    }
    return sum / tasks.size();
  }

  public void print() {
    Figures.header(Stream.concat(Stream.of("task"), columns.keySet().stream()).toArray());
    for (int i = 0; i < tasks.size(); i++) {
      int row = i;
      Figures.row(
          Stream.concat(
                  Stream.of(tasks.get(i)), columns.values().stream().map(scores -> scores.get(row)))
              .toArray());
    }
    Figures.row(
        Stream.concat(
                Stream.of("**mean**"),
                columns.values().stream()
                    .map(
                        scores ->
                            scores.stream().mapToDouble(Double::doubleValue).average().orElse(0)))
            .toArray());
    System.out.println();
  }
}
