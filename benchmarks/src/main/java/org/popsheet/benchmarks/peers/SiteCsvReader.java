package org.popsheet.benchmarks.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads a clean CSV file of site, age, survivors and fecundity. */
final class SiteCsvReader {
  private SiteCsvReader() {}

  /** The rows of each site. */
  static Map<String, List<List<Double>>> read(Path csv) throws IOException {
    Map<String, List<List<Double>>> sites = new LinkedHashMap<>();
    List<String> lines = Files.readAllLines(csv);
    for (String line : lines.subList(1, lines.size())) {
      List<String> fields = List.of(line.split(",", -1));
      sites
          .computeIfAbsent(fields.get(0), site -> new ArrayList<>())
          .add(fields.stream().skip(1).map(Double::valueOf).toList());
    }
    return sites;
  }
}
