package org.popsheet.system.addin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.popsheet.calc.internal.Uno.as;
import static org.popsheet.calc.internal.Uno.call;

import com.sun.star.script.provider.XScriptProviderFactory;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.popsheet.system.calc.BuildOutputs;
import org.popsheet.system.calc.Calc;
import org.popsheet.system.calc.CalcSetup;

/** The menu's one command that needs no Java. */
class InstallationReportIT {
  private static String report(Calc calc) {
    String script =
        "vnd.sun.star.script:PopSheet.Installation.Report?language=Basic&location=application";
    XScriptProviderFactory factory =
        as(
            XScriptProviderFactory.class,
            calc.service("com.sun.star.script.provider.MasterScriptProviderFactory"));
    calc.create().close(); // Loads the libraries of macros.
    return (String)
        call(
            () ->
                factory
                    .createScriptProvider("")
                    .getScript(script)
                    .invoke(new Object[0], new short[1][], new Object[1][]));
  }

  @Test
  void saysThatAllIsWell() {
    assertThat(report(Calc.withAddIn())).matches("PopSheet [\\d.]+ is installed and working\\.");
  }

  @Test
  void saysWhatToInstallWhenTheJavaPartCannotStart(@TempDir Path folder) throws IOException {
    Path broken = Files.copy(BuildOutputs.oxt(), folder.resolve("popsheet.oxt"));
    try (FileSystem zip = FileSystems.newFileSystem(broken)) {
      Files.delete(zip.getPath("popsheet-calc.jar"));
    }
    try (Calc calc = Calc.start(CalcSetup.plain().with(broken).inPortuguese())) {
      assertThat(report(calc)).contains("só funciona", "Java 17", "libreoffice-java-common");
    }
  }
}
