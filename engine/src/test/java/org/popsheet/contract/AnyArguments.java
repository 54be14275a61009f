package org.popsheet.contract;

import java.util.Random;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.Declaration;

/** Arguments of every kind, good and bad, for a function of the catalog. */
public final class AnyArguments {
  private static final double[] EDGES = {
    0,
    -0.0,
    1,
    -1,
    2,
    0.5,
    3,
    1e-7,
    1e-300,
    Double.MIN_VALUE,
    1e6,
    1e6 + 1,
    1e15,
    1e300,
    -1e300,
    Double.MAX_VALUE,
    Double.NaN,
    Double.POSITIVE_INFINITY,
    Double.NEGATIVE_INFINITY
  };
  private static final String[] TEXTS = {
    "", " ", "soon", "5", "-5", "0,08", "2.350", "1e999", "NA", "Σ", "x", "lx", "mx", "pré", "post",
    "K"
  };

  private final Random random;

  public AnyArguments(long seed) {
    this.random = new Random(seed);
  }

  /** The function's example with some arguments, or some of their cells, replaced. */
  public Object[] near(Declaration function) {
    Object[] arguments =
        new Object[function.parameters().size() + (random.nextInt(50) == 0 ? 1 : 0)];
    double share = random.nextDouble();
    for (int i = 0; i < arguments.length; i++) {
      Value example = function.example().given(i) ? function.example().get(i) : null;
      if (example instanceof Value.Grid grid && random.nextInt(5) > 0) {
        arguments[i] = changed(grid, share * share);
      } else if (random.nextDouble() < share && (example != null || random.nextBoolean())) {
        arguments[i] = any();
      } else {
        arguments[i] = example;
      }
    }
    return arguments;
  }

  private Value changed(Value.Grid grid, double share) {
    double scale = random.nextInt(3) == 0 ? number() : 1;
    int scaled = random.nextInt(grid.columns());
    return Value.Grid.of(
        grid.rows(),
        grid.columns(),
        (r, c) ->
            random.nextDouble() < share / 2
                ? single()
                : c == scaled && grid.get(r, c) instanceof Value.Num n
                    ? new Value.Num(n.value() * scale)
                    : grid.get(r, c));
  }

  private Value any() {
    return switch (random.nextInt(12)) {
      case 0 -> null;
      case 1 -> Value.Grid.of(1 + random.nextInt(4), 1 + random.nextInt(4), (r, c) -> single());
      default -> single();
    };
  }

  private Value single() {
    return switch (random.nextInt(20)) {
      case 0 -> Value.EMPTY;
      case 1, 2 -> new Value.Text(TEXTS[random.nextInt(TEXTS.length)]);
      case 3 -> random.nextInt(4) == 0 ? ContractCase.literal("#N/A") : new Value.Num(0);
      default -> new Value.Num(number());
    };
  }

  private double number() {
    return switch (random.nextInt(5)) {
      case 0, 1 -> EDGES[random.nextInt(EDGES.length)];
      case 2 -> random.nextInt(20);
      case 3 -> Math.pow(10, 600 * random.nextDouble() - 300);
      default -> Math.exp(4 * random.nextGaussian()) * (random.nextInt(5) == 0 ? -1 : 1);
    };
  }
}
