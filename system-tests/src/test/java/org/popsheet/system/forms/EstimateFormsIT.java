package org.popsheet.system.forms;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.popsheet.system.forms.RangeFormsIT.Story;

/** The portable estimates of abundance, risk and occupancy follow their inputs. */
class EstimateFormsIT {
  static List<Story> stories() {
    return List.of(
        story(
            "SCHUMACHER",
            "{40;45;38;_;_} {0;6;9;_;_} {_;_;_;_;_} 'N'",
            "{40;45;38;50;42} {0;6;9;19;18} {_;_;_;_;_} 'low'",
            "{40;45;0;50;42} {0;6;0;19;18} {38;45;0;47;0} 'Superior'",
            "{_;45;38;50;_} {_;0;9;19;_} {_;44;38;50;_} 'low'",
            "{10;12;9;_;_} {0;1;6;_;_} {_;_;_;_;_} 'high'",
            "{10;12;_;_;_} {0;1;_;_;_} {_;_;_;_;_} 'low'",
            "{10;12;_;_;_} {0;1;_;_;_} {_;_;_;_;_} 'N'",
            "{40;45;_;50;_} {0;6;_;19;_} {_;_;_;_;_} 'N'",
            "{40;45;38;50;_} {0;6;9;_;_} {_;_;_;_;_} 'N'",
            "{40;45;38;_;_} {0;6;9;_;_} {39;_;38;_;_} 'N'",
            "{40;45;38;_;_} {0;6;9;_;_} {41;45;38;_;_} 'N'",
            "{40;45;38;_;_} {0;41;9;_;_} {_;_;_;_;_} 'N'",
            "{40;45;38;_;_} {0;'six';9;_;_} {_;_;_;_;_} 'N'",
            "{_;_;_;_;_} {_;_;_;_;_} {_;_;_;_;_} 'N'"),
        story(
            "SCHNABEL",
            "{'C',40,45,_} {'R';0;6;_}",
            "{'C',40,45,38} {'R';0;6;9}",
            "{'C',40,45,38} {'R';0;0;0}",
            "{'C',40,45.5,38} {'R';0;6;9}",
            "{'C',40,45,38} {'R';0;-6;9}"),
        story(
            "DEPLETIONFIT",
            "{90;66;_;_} {5;5;_;_} 'N0'",
            "{90;66;35.5;31} {5;5;4;5} 'N0'",
            "{_;66;35;31} {_;5;4;5} 'q'",
            "{1;2;3;_} {0.1;0.2;0.3;_} 'N0'",
            "{10;14;19;_} {1;1;1;_} 'q'",
            "{90;66;_;_} {5;0;_;_} 'N0'",
            "{90;_;_;_} {5;_;_;_} 'N0'"),
        story(
            "QUASIEXTINCTION",
            "{9,9,9,9;4,9,9,9;9,5,6,9} 5",
            "{9,9,9,0;4,9,9,0;9,5,0,0} 0",
            "{9,9,9,9;4,_,9,9;9,5,6,9} 5",
            "{9,9,9,9;4,9,9,9;9,5,6,9} -1"),
        story(
            "OCCUPANCY",
            "5 0.2 0.5 0.3 'levins'",
            "5 0.2 0.5 0.3 'Continente'",
            "5 0.2 0.2 0.3 'rescue'",
            "5 0.2 0.2 0.3 'both'",
            "5 1.2 0.2 0.3 'both'",
            "5 0.2 0.2 0.3 'island'"));
  }

  /** In a call, _ is an empty cell and ' a quotation mark. */
  private static Story story(String function, String... calls) {
    return new Story(
        function,
        Stream.of(calls).map(call -> call.replace("_", "''").replace('\'', '"')).toList());
  }

  @ParameterizedTest
  @MethodSource("stories")
  void followsItsInputs(Story story, @TempDir Path folder) throws IOException {
    new RangeFormsIT().followsItsInputs(story, folder);
  }
}
