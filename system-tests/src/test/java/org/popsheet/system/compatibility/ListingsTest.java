package org.popsheet.system.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.popsheet.internal.spreadsheet.declaration.Parameter.keyword;
import static org.popsheet.internal.spreadsheet.declaration.Parameter.number;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.popsheet.internal.spreadsheet.declaration.Parameter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** In each listing an addition keeps every line, and each kind of break loses one. */
class ListingsTest {
  private static void assertTellsApart(
      List<String> released, List<String> extended, Stream<List<String>> broken) {
    assertThat(extended).containsAll(released).hasSizeGreaterThan(released.size());
    assertThat(broken).isNotEmpty().noneMatch(lines -> lines.containsAll(released));
  }

  interface Released extends Serializable {
    default void fit(List<Double> counts) {}
  }

  interface Extended extends Serializable {
    default void fit(List<Double> counts) {}

    default void fit() {}
  }

  interface WithoutSupertype {
    default void fit(List<Double> counts) {}
  }

  interface OtherTypeArgument extends Serializable {
    default void fit(List<Integer> counts) {}
  }

  interface MadeStatic extends Serializable {
    static void fit(List<Double> counts) {}
  }

  interface NewAbstractMethod extends Released {
    void plot();
  }

  @Test
  void javaTypes() {
    assertTellsApart(
        JavaApiListing.describe(Released.class),
        JavaApiListing.describe(Extended.class),
        Stream.of(
                WithoutSupertype.class,
                OtherTypeArgument.class,
                MadeStatic.class,
                NewAbstractMethod.class)
            .map(JavaApiListing::describe));
  }

  @Test
  void commands() {
    assertTellsApart(
        command(option("--by")),
        command(option("--by"), option("--sheet")),
        Stream.of(
            command(option("--group")),
            command(option("--by").arity("2")),
            command(option("--by"), option("--sheet").required(true))));
  }

  private static OptionSpec.Builder option(String name) {
    return OptionSpec.builder(name).type(String.class).arity("1");
  }

  private static List<String> command(OptionSpec.Builder... options) {
    CommandSpec command = CommandSpec.create();
    Stream.of(options).forEach(option -> command.addOption(option.build()));
    return CommandListing.describe("fill", command);
  }

  @Test
  void functions() {
    Parameter r = number("r");
    Parameter k = number("K");
    Parameter when = keyword("when", "pre", "post|pós").or(0);
    assertTellsApart(
        function(r, k, when),
        function(r, k, keyword("when", "mid", "pre", "post|pós").or(1), number("q").orNone()),
        Stream.of(
            function(k, r, when),
            function(r, k),
            function(r, k, when, number("q")),
            function(r, k, keyword("when", "pre", "post|pós")),
            function(r, k, keyword("when", "pre", "post").or(0)),
            function(r, k, when.or(1))));
  }

  private static List<String> function(Parameter... parameters) {
    return FunctionListing.describe("F", List.of(parameters));
  }

  @Test
  void resultColumns() {
    assertTellsApart(
        WorksheetListing.columns("fill", "file,r,K"),
        WorksheetListing.columns("fill", "file,r,K,MSY"),
        Stream.of("file,K,r", "file,r", "file,MSY,r,K")
            .map(csv -> WorksheetListing.columns("fill", csv)));
  }
}
