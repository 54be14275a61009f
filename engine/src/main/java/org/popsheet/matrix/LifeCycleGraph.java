package org.popsheet.matrix;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * Questions about a matrix as a graph, with an edge from stage j to stage i where aᵢⱼ is above 0:
 * which stages reach which, and whether it is periodic. The answers involve no rounding.
 */
final class LifeCycleGraph {
  private LifeCycleGraph() {}

  /** For each stage, itself and the stages that contribute to it in any number of steps. */
  static BitSet[] sources(double[][] a) {
    BitSet[] sources = new BitSet[a.length];
    for (int i = 0; i < a.length; i++) {
      sources[i] = new BitSet();
      for (int j = 0; j < a.length; j++) {
        sources[i].set(j, i == j || a[i][j] > 0);
      }
    }
    for (int via = 0; via < a.length; via++) {
      for (BitSet of : sources) {
        if (of.get(via)) {
          of.or(sources[via]);
        }
      }
    }
    return sources;
  }

  /** The groups of stages that all reach each other, each after those that contribute to it. */
  static List<int[]> irreducible(double[][] a) {
    BitSet[] sources = sources(a);
    List<int[]> blocks = new ArrayList<>();
    for (int i = 0; i < a.length; i++) {
      int stage = i;
      int[] block = sources[i].stream().filter(j -> sources[j].get(stage)).toArray();
      if (block[0] == i) {
        blocks.add(block);
      }
    }
    blocks.sort(Comparator.comparingInt(block -> sources[block[0]].cardinality()));
    return blocks;
  }

  /** Whether the lengths of an irreducible matrix's cycles have a common factor. */
  static boolean isPeriodic(double[][] a) {
    int[] depth = new int[a.length];
    depth[0] = 1;
    int period = 0;
    Deque<Integer> queue = new ArrayDeque<>(List.of(0));
    while (!queue.isEmpty()) {
      int i = queue.remove();
      for (int j = 0; j < a.length; j++) {
        if (a[i][j] > 0 && depth[j] == 0) {
          depth[j] = depth[i] + 1;
          queue.add(j);
        } else if (a[i][j] > 0) {
          period = ArithmeticUtils.gcd(period, depth[i] + 1 - depth[j]);
        }
      }
    }
    return period > 1;
  }

  static double[][] submatrix(double[][] a, int[] stages) {
    return Arrays.stream(stages)
        .mapToObj(i -> Arrays.stream(stages).mapToDouble(j -> a[i][j]).toArray())
        .toArray(double[][]::new);
  }

  static double[][] transpose(double[][] a) {
    double[][] transpose = new double[a.length][a.length];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < a.length; j++) {
        transpose[j][i] = a[i][j];
      }
    }
    return transpose;
  }
}
