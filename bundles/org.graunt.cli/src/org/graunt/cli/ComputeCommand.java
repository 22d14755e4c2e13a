package org.graunt.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.graunt.core.UsageException;
import org.graunt.core.option.Option;
import org.graunt.core.option.OptionType;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Analysis;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Model;
import org.graunt.core.result.Result;
import org.graunt.core.result.Table;
import org.graunt.runtime.Engine;
import org.graunt.runtime.Failures;
import org.graunt.runtime.Request;
import org.graunt.runtime.Settings;
import org.graunt.runtime.bootstrap.Bootstrap;
import org.graunt.runtime.catalogue.Catalogue;
import org.graunt.runtime.catalogue.Installed;
import org.graunt.runtime.data.DataRequest;
import org.graunt.runtime.selection.Selection;
import org.graunt.runtime.store.ResultWriter;
import org.graunt.runtime.study.StudyPlanner;

/** The commands that carry out one request and print a table: show, fit and analyse. */
final class ComputeCommand {
  private static final Option<String> TABLE =
      Option.of(
          "table",
          "Table",
          OptionType.text(),
          "Prints this table in place of the main one. An analysis names its model's tables"
              + " fit-NAME.");
  private static final Option<String> OUT =
      Option.of(
          "out",
          "Folder",
          OptionType.text(),
          "Also writes every table, the charts, report.html and the provenance into this folder.");

  static final List<Option<?>> GENERAL =
      List.of(Settings.IMPORTER, TABLE, OUT, Settings.SEED, Cli.THREADS);
  static final List<Option<?>> OF_ANALYSES = List.of(Settings.MODEL, Settings.PARAMETERS);

  private final Catalogue catalogue;
  private final Terminal terminal;
  private final Path directory;

  ComputeCommand(Catalogue catalogue, Terminal terminal, Path directory) {
    this.catalogue = catalogue;
    this.terminal = terminal;
    this.directory = directory;
  }

  int show(List<String> arguments) {
    return execute(arguments, Optional.empty(), Optional.empty(), "show");
  }

  int fit(List<String> arguments) {
    Installed<Model> model = catalogue.model(first(arguments, "fit MODEL"));
    return execute(
        arguments.subList(1, arguments.size()), Optional.of(model), Optional.empty(), model.id());
  }

  int analyse(List<String> arguments) {
    Installed<Analysis> analysis = catalogue.analysis(first(arguments, "analyse ANALYSIS"));
    return execute(
        arguments.subList(1, arguments.size()),
        modelIn(arguments).map(catalogue::model),
        Optional.of(analysis),
        analysis.id());
  }

  private int execute(
      List<String> words,
      Optional<Installed<Model>> model,
      Optional<Installed<Analysis>> analysis,
      String topic) {
    List<Option<?>> importerOptions = StudyPlanner.importerOptions(catalogue);
    List<Option<?>> options = new ArrayList<>(GENERAL);
    options.addAll(Selection.options());
    options.addAll(importerOptions);
    model.ifPresent(one -> options.addAll(one.plugin().options()));
    analysis.ifPresent(one -> options.addAll(one.plugin().options()));
    analysis.ifPresent(one -> options.addAll(OF_ANALYSES));
    options.addAll(Bootstrap.optionsBeside(options));
    Arguments arguments = Arguments.parse(words, options, "graunt help " + topic);
    Options given = arguments.options();
    DataRequest data =
        new DataRequest(
            arguments.words(),
            given.find(Settings.IMPORTER),
            Settings.take(arguments.values(), importerOptions));
    Request request = Request.of(data, model, analysis, arguments.values());
    Optional<Path> out = given.find(OUT).map(directory::resolve);
    if (out.filter(Files::isRegularFile).isPresent()) {
      throw new UsageException("The option out takes a folder, but " + out.get() + " is a file.");
    }

    Context context = Cli.context(arguments).withMonitor(terminal);
    Engine engine = new Engine(catalogue, directory, context);
    Result result =
        engine.run(
            request,
            bootstrap -> {
              if (out.isEmpty()) {
                bootstrap.restrictTo(given.find(TABLE));
              }
              return bootstrap.complete();
            });
    Table table = given.find(TABLE).map(id -> table(result, id)).orElseGet(result::mainTable);
    result.warnings().forEach(terminal::warn);
    terminal.print(table);
    result.failures().forEach(terminal::error);
    out.ifPresent(
        folder -> {
          try {
            new ResultWriter(folder, engine.files(data).paths(), context)
                .write(request, result, engine.provenance(request))
                .forEach(terminal::warn);
            terminal.say("The report is " + folder.resolve(ResultWriter.REPORT));
          } catch (IOException e) {
            throw Failures.writing(folder, e);
          }
        });
    return result.failures().isEmpty() ? ExitStatus.DONE : ExitStatus.COMPUTATION_FAILED;
  }

  private static Table table(Result result, String id) {
    return result
        .table(id)
        .orElseThrow(
            () ->
                new UsageException(
                    "There is no table '"
                        + id
                        + "'; the tables are "
                        + result.tables().stream().map(Table::id).collect(Collectors.joining(", "))
                        + "."));
  }

  private static String first(List<String> arguments, String form) {
    if (arguments.isEmpty() || arguments.get(0).startsWith("-")) {
      throw new UsageException(
          "Write 'graunt " + form + " DATA...'; 'graunt list' names what is installed.");
    }
    return arguments.get(0);
  }

  /** The model decides which options there are, so it is found before the arguments are parsed. */
  private static Optional<String> modelIn(List<String> arguments) {
    String flag = "--" + Settings.MODEL.id();
    for (int i = 0; i < arguments.size() && !arguments.get(i).equals("--"); i++) {
      if (arguments.get(i).startsWith(flag + "=")) {
        return Optional.of(arguments.get(i).substring(flag.length() + 1));
      }
      if (arguments.get(i).equals(flag) && i + 1 < arguments.size()) {
        return Optional.of(arguments.get(i + 1));
      }
    }
    return Optional.empty();
  }
}
