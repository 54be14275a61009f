package org.popsheet.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.popsheet.catalog.Catalog;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Language;

class CatalogContractTest {
  @ParameterizedTest
  @MethodSource("org.popsheet.contract.ContractCase#all")
  void givesTheExpectedValue(ContractCase contract) {
    contract.check(FormulaReader.evaluate(contract.formula()));
  }

  @Test
  void everyFunctionHasACase() {
    String formulas = ContractCase.all().toString();
    assertThat(Catalog.names()).allMatch(name -> formulas.matches("(?s).*\\b" + name + "\\(.*"));
  }

  @Test
  void manyThreadsGetWhatOneDoes() throws InterruptedException {
    List<String> formulas = ContractCase.all().stream().map(ContractCase::formula).toList();
    List<String> alone = describe(formulas);
    List<List<String>> results = new CopyOnWriteArrayList<>();
    List<Thread> threads =
        Stream.generate(() -> new Thread(() -> results.add(describe(formulas)))).limit(4).toList();
    threads.forEach(Thread::start);
    for (Thread thread : threads) {
      thread.join();
    }
    assertThat(results).hasSize(threads.size()).containsOnly(alone);
  }

  private static List<String> describe(List<String> formulas) {
    return formulas.stream()
        .map(FormulaReader::evaluate)
        .map(v -> v instanceof Value.Failure f ? f.reason(Language.PT.locale()) : v.toString())
        .toList();
  }
}
