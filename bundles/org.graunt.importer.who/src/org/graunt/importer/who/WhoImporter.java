package org.graunt.importer.who;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.graunt.core.DataException;
import org.graunt.core.Problem;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.Stratum;
import org.graunt.core.data.Timeline;
import org.graunt.core.data.YearSpan;
import org.graunt.core.option.Option;
import org.graunt.core.option.OptionType;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.About;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Importer;
import org.graunt.core.plugin.Source;
import org.graunt.core.result.Table;
import org.graunt.core.result.TableLayout;

/** Reads the raw files of the WHO Mortality Database, summing causes into groups as it goes. */
public final class WhoImporter implements Importer {
  private static final Option<Boolean> COMPARABILITY =
      Option.of(
              "who-comparability",
              "Adjust for ICD revisions",
              OptionType.flag(),
              "Removes each cause's jump at a change of ICD revision by a ratio for each age, and"
                  + " adds the table comparability to the result.")
          .withDefault("false");
  private static final Option<Boolean> COMMON_AGES =
      Option.of(
              "who-common-ages",
              "Same ages in all years",
              OptionType.flag(),
              "Gives all the years of a country and sex the age groups that they have in common,"
                  + " which pooling years and models of age and time need.")
          .withDefault("false");

  private record Input(Source source, Header header) {}

  @Override
  public About about() {
    return About.of(
            "WHO Mortality Database",
            "Reads deaths by cause in ICD-7 to ICD-10, with the files pop and country_codes, as"
                + " downloaded.")
        .withNote(
            "Causes are summed into the groups of cause-groups.csv, in the folder of the program. A"
                + " file with the same header among the data adds groups or changes them.")
        .withNote(
            "Only national rows are read. Deaths of unknown age are spread in proportion, and the"
                + " mid-year population is the exposure. A year without population or age detail"
                + " has no rates.")
        .withCitation("World Health Organization. WHO Mortality Database.");
  }

  @Override
  public List<Option<?>> options() {
    return List.of(COMPARABILITY, COMMON_AGES);
  }

  @Override
  public List<TableLayout> tables() {
    return List.of(Comparability.TABLE);
  }

  @Override
  public boolean recognises(Source source) throws IOException {
    return Header.of(source).isPresent();
  }

  @Override
  public Dataset read(List<Source> sources, Options options, Context context) throws IOException {
    List<Input> inputs = new ArrayList<>();
    for (Source source : sources) {
      inputs.add(
          new Input(
              source,
              Header.of(source)
                  .orElseThrow(
                      () ->
                          new DataException(
                              Problem.of(
                                  source.name(),
                                  "it has no header of WHO's deaths, pop or country_codes, or of"
                                      + " cause groups; download it again, or use another"
                                      + " importer.")))));
    }
    inputs.sort(Comparator.comparing(input -> input.header().layout() != Layout.GROUPS));
    Rows rows = new Rows(context);
    Database database = new Database(GroupDefinitions.builtIn(rows));
    for (Input input : inputs) {
      rows.read(input.source(), input.header(), database::add);
    }
    rows.requireNoProblems();
    List<Schedule> schedules = new ArrayList<>();
    for (int country : database.countries()) {
      context.checkCancelled();
      database
          .takeDeaths(country)
          .forEach(
              (sex, series) ->
                  schedules.addAll(
                      schedules(
                          Stratum.of(database.population(country), sex, Timeline.PERIOD),
                          series,
                          year -> database.residents(country, year, sex),
                          options)));
    }
    if (schedules.isEmpty()) {
      throw new DataException(
          Problem.of(
              sources.stream().map(Source::name).collect(Collectors.joining(", ")),
              "there are no national deaths of males or females in a known list here; add a file of"
                  + " WHO's deaths, such as Morticd10_part1."));
    }
    return Dataset.of(schedules).withWarnings(database.warnings());
  }

  private static List<Schedule> schedules(
      Stratum stratum,
      SortedMap<Integer, Deaths> observed,
      IntFunction<Optional<Residents>> residents,
      Options options) {
    Optional<Comparability> adjustment =
        options.get(COMPARABILITY)
            ? Optional.of(new Comparability(stratum, observed))
            : Optional.empty();
    SortedMap<Integer, Deaths> series = adjustment.map(Comparability::series).orElse(observed);
    List<Table> tables = adjustment.map(Comparability::table).stream().toList();
    Function<Integer, AgeFormat> ownFormat =
        year -> Schedules.formatOf(series.get(year), residents.apply(year));
    AgeFormat shared =
        options.get(COMMON_AGES)
            ? series.keySet().stream()
                .map(ownFormat)
                .reduce(AgeFormat.NO_DETAIL, AgeFormat::commonWith)
            : AgeFormat.NO_DETAIL;
    return series.keySet().stream()
        .map(
            year -> {
              AgeFormat own = ownFormat.apply(year);
              return Schedules.of(
                      stratum.in(YearSpan.of(year)),
                      own.hasDetail() ? own.commonWith(shared) : own,
                      series.get(year),
                      residents.apply(year))
                  .withTables(tables);
            })
        .toList();
  }
}
