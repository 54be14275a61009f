package org.popsheet.internal.spreadsheet.declaration;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Texts;

/**
 * One spreadsheet function: its name, parameters, help, example, portable form and body. The
 * add-in, the POI functions and the reference are all derived from these.
 *
 * <pre>{@code
 * Declaration.of(HELP, "UNUSEDCAPACITY", N, K)
 *     .example(175, 1000)
 *     .portable(formula("(K-N)/K"))
 *     .number(c -> Logistic.unusedCapacity(c.number(N), c.number(K)))
 * }</pre>
 */
public record Declaration(
    String name,
    List<Parameter> parameters,
    Texts help,
    Arguments example,
    PortableForm portable,
    Function<Call, Value> body) {

  /** What stands before a name in a file that uses the add-in. Users' files hold it. */
  public static final String STORED_PREFIX = "ORG.POPSHEET.FUNCTIONS.";

  /**
   * Starts a declaration, whose help is in {@code help} under the keys that {@link FunctionFamily}
   * lists.
   */
  public static Builder of(Texts help, String name, Parameter... parameters) {
    return new Builder(help, name, List.of(parameters));
  }

  /** Calls the function. It never throws, and never gives NaN or an infinity. */
  public Value call(Arguments arguments) {
    return Invocation.run(this, arguments);
  }

  /** Such as {@code MSY(r,K,[q])}. */
  public String signature() {
    return parameters.stream()
        .map(p -> p.optional() ? "[" + p.name() + "]" : p.name())
        .collect(Collectors.joining(",", name + "(", ")"));
  }

  /** A sentence or two, for the Function Wizard and for lists. */
  public Message summary() {
    return help.get(name + ".summary");
  }

  /** The mathematics, in plain text. */
  public Message formula() {
    return help.get(name + ".formula");
  }

  /** What the arguments may be. */
  public Message domain() {
    return help.get(name + ".domain");
  }

  /** The conventions on which textbooks differ. */
  public Optional<Message> notes() {
    return help.has(name + ".notes") ? Optional.of(help.get(name + ".notes")) : Optional.empty();
  }

  /** What one argument means. */
  public Message describe(Parameter parameter) {
    String shared = "arg." + parameter.name();
    return help.get(help.has(name + "." + shared) ? name + "." + shared : shared);
  }

  /** A declaration up to its body. */
  public static final class Builder {
    private final Texts help;
    private final String name;
    private final List<Parameter> parameters;
    private Arguments example = Arguments.of();
    private PortableForm portable = PortableForm.NONE;

    private Builder(Texts help, String name, List<Parameter> parameters) {
      this.help = help;
      this.name = name;
      this.parameters = parameters;
    }

    public Builder example(Object... arguments) {
      example = Arguments.of(arguments);
      return this;
    }

    public Builder portable(PortableForm form) {
      portable = form;
      return this;
    }

    /** The portable form, as a formula in the parameters' names. */
    public Builder portable(ParameterFormula formula) {
      return portable(call -> Optional.of(formula.write(parameters, call)));
    }

    /** Ends with a body that gives a number. */
    public Declaration number(ToDoubleFunction<Call> body) {
      return value(call -> new Value.Num(body.applyAsDouble(call)));
    }

    /** Ends with a body that may give a grid. */
    public Declaration value(Function<Call, Value> body) {
      return new Declaration(name, parameters, help, example, portable, body);
    }
  }
}
