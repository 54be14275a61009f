package org.popsheet.internal.spreadsheet.declaration;

import java.util.List;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Texts;

/**
 * A group of functions and their help. The keys of the help are {@code title} and {@code intro},
 * and for each function {@code NAME.summary}, {@code NAME.formula}, {@code NAME.domain}, perhaps
 * {@code NAME.notes}, and for each argument {@code NAME.arg.X} or else {@code arg.X}.
 */
public record FunctionFamily(String id, Texts help, List<Declaration> functions) {
  public Message title() {
    return help.get("title");
  }

  public Message intro() {
    return help.get("intro");
  }
}
