package org.graunt.runtime.study;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.graunt.core.UsageException;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Population;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.data.Sex;
import org.graunt.core.data.Stratum;
import org.graunt.core.data.Timeline;
import org.graunt.core.data.YearSpan;
import org.graunt.core.option.Option;
import org.graunt.core.option.OptionType;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.About;
import org.graunt.core.plugin.Analysis;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.plugin.Importer;
import org.graunt.core.plugin.Model;
import org.graunt.core.plugin.Source;
import org.graunt.core.result.Column;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableLayout;
import org.graunt.runtime.catalogue.Catalogue;
import org.graunt.runtime.catalogue.Installed;
import org.graunt.runtime.catalogue.Kind;
import org.graunt.runtime.project.Project;

/** A small project of invented data, with plugins that count how often they run. */
final class Fixtures {
  static final String STUDY =
      """
      format = 1
      [data]
      files = ["data"]
      [steps.first]
      analysis = "total"
      [steps.second]
      analysis = "total"
      factor = 2
      """;

  /** Reads a file that holds one number of deaths. */
  private static final class Digits implements Importer {
    @Override
    public About about() {
      return About.of("Digits", "");
    }

    @Override
    public boolean recognises(Source source) {
      return source.name().endsWith(".deaths");
    }

    @Override
    public Dataset read(List<Source> sources, Options options, Context context) throws IOException {
      try (BufferedReader in = sources.get(0).openText()) {
        ScheduleKey key =
            Stratum.of(Population.of("Invented"), Sex.TOTAL, Timeline.PERIOD).in(YearSpan.of(2000));
        return Dataset.of(
            List.of(
                Schedule.of(key, List.of(AgeGroup.openFrom(0)))
                    .with(Measure.DEATHS, new double[] {Double.parseDouble(in.readLine())})));
      }
    }
  }

  /** Multiplies the deaths, refuses a factor of 0, and throws for a negative one. */
  private record Total(Option<Double> factor) implements Analysis {
    @Override
    public About about() {
      return About.of("Total", "");
    }

    @Override
    public List<Option<?>> options() {
      return List.of(factor);
    }

    @Override
    public Optional<String> obstacle(Dataset data, Optional<Model> model) {
      return Optional.empty();
    }

    @Override
    public Result run(Dataset data, Optional<Fit> fit, Options options, Context context) {
      if (options.get(factor) < 0) {
        throw new ArithmeticException("negative");
      }
      if (options.get(factor) == 0) {
        throw new UsageException("There is nothing to total.");
      }
      double total = options.get(factor) * data.schedules().get(0).value(Measure.DEATHS, 0);
      return Result.of(
          List.of(
              Table.builder(TableLayout.of("total", "Total", Column.number("deaths", "")))
                  .row()
                  .add(total)
                  .build()));
    }
  }

  private Fixtures() {}

  private static Option<Double> factor(String id) {
    return Option.of(id, "Factor", OptionType.number(), "Multiplies the deaths.").withDefault("1");
  }

  static Catalogue catalogue(String version) {
    return new Catalogue(
        List.of(
            new Installed<>(Kind.IMPORTER, "digits", "test", "1", new Digits()),
            new Installed<>(Kind.ANALYSIS, "total", "test", version, new Total(factor("factor"))),
            new Installed<>(Kind.ANALYSIS, "filing", "test", version, new Total(factor("files")))),
        List.of(),
        "1");
  }

  static StudyLocation project(Path folder) throws IOException {
    Project project = Project.create(folder);
    Files.writeString(project.data().resolve("invented.deaths"), "21");
    return project.addStudy("study", new StudyText(STUDY));
  }
}
