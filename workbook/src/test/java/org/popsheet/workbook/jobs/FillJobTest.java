package org.popsheet.workbook.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.popsheet.internal.support.text.Language;
import org.popsheet.workbook.data.match.ReadOptions;
import org.popsheet.workbook.io.Advice;
import org.popsheet.workbook.io.Refusal;

class FillJobTest {
  @TempDir Path folder;

  @Test
  void filesAndReportsDoNotDependOnTheNumberOfThreads() throws IOException {
    StringBuilder text = new StringBuilder("site,age,survivors,fecundity\n");
    for (int site = 0; site < 40; site++) {
      for (int age = 0; age < 2 + site * 7 % 30; age++) {
        String fecundity = site % 9 == 4 ? "x" : "" + age % 3;
        text.append(
            (site % 2 == 0 ? "s" : "S")
                + site / 2
                + ","
                + age
                + ","
                + (100 - age)
                + ","
                + fecundity
                + "\n");
      }
    }
    Path input = Files.writeString(folder.resolve("sites.csv"), text);

    List<String> alone = run(input, 1);

    assertThat(run(input, 8)).hasSize(40).isEqualTo(alone);
    assertThat(folder.resolve("1").toFile().list())
        .hasSize(36)
        .allSatisfy(
            name ->
                assertThat(folder.resolve("8").resolve(name))
                    .hasSameBinaryContentAs(folder.resolve("1").resolve(name)));
  }

  private List<String> run(Path input, int threads) {
    FillRequest request =
        FillRequest.builder(
                TemplateSource.builtIn("life-table", Language.EN), folder.resolve("" + threads))
            .input(FillInput.at(input))
            .readOptions(ReadOptions.NONE.with(Advice.Option.BY, "", "site"))
            .threads(threads)
            .build();
    List<String> reports = new ArrayList<>();
    new FillJob(request)
        .run(
            JobMonitor.NONE,
            report ->
                reports.add(
                    report.name()
                        + report.results()
                        + new Refusal(report.problems()).getMessage()));
    return reports;
  }

  @Test
  void resultsKeepTheirOrderWhenALaterTaskEndsFirst() {
    List<String> results = new ArrayList<>();
    CompletableFuture<String> secondHasRun = new CompletableFuture<>();
    try (OrderedPool<String> pool = new OrderedPool<>(2, results::add)) {
      pool.submit(1, secondHasRun::join);
      pool.submit(1, () -> secondHasRun.complete("first") ? "second" : "");
      pool.finish();
    }

    assertThat(results).containsExactly("first", "second");
  }
}
