package org.popsheet.system.forms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/** Made-up series to fit, as rows of a time and a count. */
final class SampleSeries {
  private SampleSeries() {}

  /** What a class or a plate reader measures: a clear curve with up to 8% noise, untidily kept. */
  static List<List<Object>> ordinary(Random random) {
    int n = random.nextInt(10) == 0 ? 200 : random.nextInt(10, 40);
    DoubleUnaryOperator curve =
        switch (random.nextInt(4)) {
          case 0 -> logistic(random.nextDouble(1.8, 5), random.nextDouble(2, 7));
          case 1 -> logistic(random.nextDouble(0.9, 0.995), -random.nextDouble(7, 12));
          default -> logistic(random.nextDouble(0.005, 0.1), random.nextDouble(7, 15));
        };
    double firstTime = random.nextBoolean() ? 0 : 1985;
    double unit = Math.pow(10, random.nextInt(-2, 7));
    double noise = random.nextDouble(0.01, 0.08);
    double blank = random.nextInt(4) == 0 ? 0.02 : 0;
    List<List<Object>> rows = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      double size = curve.applyAsDouble(i / (n - 1.0)) * Math.exp(noise * random.nextGaussian());
      boolean gap = i > 2 && random.nextInt(15) == 0;
      rows.add(List.of(firstTime + i, gap ? (i % 2 == 0 ? "NA" : "") : unit * (size - blank)));
    }
    if (random.nextBoolean()) {
      Collections.shuffle(rows, random);
    }
    if (random.nextBoolean()) {
      rows.add(0, List.of("day", "N"));
    }
    return rows;
  }

  /** Few, bunched or repeated times, with steps, two phases, outliers or no plateau. */
  static List<List<Object>> awkward(Random random) {
    int n = random.nextInt(3, random.nextBoolean() ? 9 : 30);
    DoubleUnaryOperator first = sigmoid(random);
    DoubleUnaryOperator second = sigmoid(random);
    double rate = random.nextDouble(0.1, 8);
    DoubleUnaryOperator curve =
        switch (random.nextInt(6)) {
          case 0 -> t -> (first.applyAsDouble(t) + second.applyAsDouble(t)) / 2;
          case 1 -> t -> Math.exp(rate * (t - 1));
          case 2 -> t -> 1 / (1 + rate * t);
          case 3 -> t -> (first.applyAsDouble(t) + 1) / 2;
          default -> first;
        };
    int spacing = random.nextInt(4);
    double noise = Math.exp(random.nextDouble(-6, -1));
    double direction = random.nextBoolean() ? 10 : -10;
    boolean whole = random.nextInt(3) == 0;
    List<List<Object>> rows = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      double t =
          switch (spacing) {
            case 0 -> i / (n - 1.0);
            case 1 -> random.nextDouble();
            case 2 -> Math.pow(random.nextDouble(), 4);
            default -> random.nextInt(6) / 5.0;
          };
      double size = random.nextInt(40) == 0 ? random.nextDouble(1.5) : curve.applyAsDouble(t);
      double count = 30 * Math.max(-0.04, size + noise * random.nextGaussian());
      rows.add(List.of(direction * t, whole ? Math.rint(count) : count));
    }
    return rows;
  }

  private static DoubleUnaryOperator logistic(double start, double rate) {
    return t -> 1 / (1 + (1 / start - 1) * Math.exp(-rate * t));
  }

  private static DoubleUnaryOperator sigmoid(Random random) {
    double rate = Math.exp(random.nextDouble(4.5));
    double middle = random.nextDouble(-0.1, 1.2);
    return t -> 1 / (1 + Math.exp(-rate * (t - middle)));
  }
}
