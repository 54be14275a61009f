package org.popsheet.system.calc;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The extensions and languages that a Calc is started with, such as {@code
 * CalcSetup.addIn().inPortuguese()}.
 *
 * @param extensions the .oxt files installed in it
 * @param language the interface's, such as {@code pt-BR}
 * @param locale the one that decides decimal marks and separators
 */
public record CalcSetup(List<Path> extensions, String language, String locale) {
  /** English, with no add-in. */
  public static CalcSetup plain() {
    return new CalcSetup(List.of(), "en-US", "en-US");
  }

  /** English, with the built add-in. */
  public static CalcSetup addIn() {
    return plain().with(BuildOutputs.oxt());
  }

  /** This, with one more extension. */
  public CalcSetup with(Path oxt) {
    return new CalcSetup(
        Stream.concat(extensions.stream(), Stream.of(oxt)).toList(), language, locale);
  }

  /** This, with another interface language and locale. */
  public CalcSetup in(String language, String locale) {
    return new CalcSetup(extensions, language, locale);
  }

  /** This, with a Brazilian interface and decimal commas. */
  public CalcSetup inPortuguese() {
    return in("pt-BR", "pt-BR");
  }
}
