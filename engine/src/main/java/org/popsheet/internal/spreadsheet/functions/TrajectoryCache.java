package org.popsheet.internal.spreadsheet.functions;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.popsheet.internal.spreadsheet.declaration.Call;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.internal.spreadsheet.declaration.Parameter;
import org.popsheet.internal.support.math.Trajectory;
import org.popsheet.internal.support.text.Texts;

/**
 * The trajectories of one array call, so that a column of times costs one pass. Their memory and
 * their work are bounded, however many different ones the call asks for.
 */
final class TrajectoryCache {
  private static final Texts TEXTS = Texts.of(Declaration.class, "catalog");
  private static final long MAX_KEPT = 4_000_000;
  private static final long MAX_WORK = 50_000_000;

  /** What a trajectory and its key hold before the first step, in the unit of its size. */
  private static final long OVERHEAD = 50;

  private final Map<List<Double>, DoubleUnaryOperator> byParameters = new HashMap<>();
  private long kept;
  private long work;

  /** The size at the call's {@code time}, for a model that depends on {@code inputs} alone. */
  static double at(
      Call call, Parameter time, List<Parameter> inputs, Supplier<DoubleUnaryOperator> model) {
    List<Double> key = inputs.stream().map(call::number).toList();
    return call.shared(TrajectoryCache.class, TrajectoryCache.class, TrajectoryCache::new)
        .follow(key, model, call.number(time));
  }

  private double follow(List<Double> key, Supplier<DoubleUnaryOperator> model, double t) {
    if (work > MAX_WORK) {
      throw TEXTS.refusal("tooMuchWork");
    }
    if (kept + OVERHEAD * byParameters.size() > MAX_KEPT) {
      byParameters.clear();
      kept = 0;
    }
    DoubleUnaryOperator trajectory = byParameters.computeIfAbsent(key, unused -> model.get());
    long before = size(trajectory);
    try {
      return trajectory.applyAsDouble(t);
    } finally {
      kept += size(trajectory) - before;
      work += size(trajectory) - before;
    }
  }

  private static long size(DoubleUnaryOperator function) {
    return function instanceof Trajectory trajectory ? trajectory.size() : 0;
  }
}
