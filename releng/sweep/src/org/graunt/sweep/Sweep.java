package org.graunt.sweep;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Measure;
import org.graunt.core.data.Schedule;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.data.Sex;
import org.graunt.core.law.FitStatus;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.FittedLaws;
import org.graunt.core.law.Law;
import org.graunt.core.law.Mixture;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.ChosenModel;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Fit;
import org.graunt.core.plugin.Model;
import org.graunt.core.plugin.ModelName;
import org.graunt.core.plugin.Source;
import org.graunt.testkit.ClassPathPlugins;

/**
 * Fits every law to every tenth year of HMD files, for each sex, and counts what goes wrong. A
 * search that shares no code with the engine's then tries to improve on each fit.
 *
 * <p>Arguments: a folder with a subfolder for each country, the number of rival starts for each
 * parameter, and optionally the models, as the option models of compare names them.
 */
public final class Sweep {
  /** A rival optimum counts as better if it lowers the loss by this share. */
  private static final double MARGIN = 1e-3;

  /** A mixture's own search has thousands of starts, so a wider one needs this many times more. */
  private static final int MIXTURE_FACTOR = 40;

  private final Context context = Context.standard();
  private final List<Schedule> schedules;
  private final int startsPerParameter;
  private boolean sound = true;

  private Sweep(List<Schedule> schedules, int startsPerParameter) {
    this.schedules = schedules;
    this.startsPerParameter = startsPerParameter;
  }

  public static void main(String[] arguments) throws IOException {
    Sweep sweep = new Sweep(read(Path.of(arguments[0])), Integer.parseInt(arguments[1]));
    SortedMap<String, Model> models = ClassPathPlugins.models();
    String names =
        arguments.length > 2
            ? arguments[2]
            : models.keySet().stream()
                .filter(id -> sweep.isLaw(models.get(id)))
                .collect(Collectors.joining(","));
    System.out.println(
        "| model | from age | converged | boundary | unidentified | failed | with NaN | beaten:"
            + " converged | boundary | unidentified |");
    System.out.println("|---".repeat(10) + "|");
    for (ModelName name : ModelName.listType().parse(names)) {
      System.out.println(
          sweep.row(new ChosenModel(name.text(), models.get(name.id()), name.options())));
    }
    System.exit(sweep.sound ? 0 : 1);
  }

  private static List<Schedule> read(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      List<Source> sources = files.filter(Files::isRegularFile).sorted().map(Source::of).toList();
      return ClassPathPlugins.importers()
          .get("hmd")
          .read(sources, Options.NONE, Context.standard())
          .schedules()
          .stream()
          .filter(one -> one.key().year() % 10 == 0 && one.key().stratum().sex() != Sex.TOTAL)
          .filter(one -> Arrays.stream(one.values(Measure.RATE)).anyMatch(rate -> rate > 0))
          .toList();
    }
  }

  private boolean isLaw(Model model) {
    return (model instanceof Law || model.offers(Mixture.class))
        && model.obstacle(Dataset.of(schedules.subList(0, 1))).isEmpty();
  }

  private String row(ChosenModel chosen) {
    int youngest = chosen.model() instanceof Law law ? law.youngestAge() : 0;
    Map<ScheduleKey, Schedule> data = new LinkedHashMap<>();
    schedules.forEach(schedule -> data.put(schedule.key(), from(youngest, schedule)));
    Fit fit = chosen.fit(Dataset.of(List.copyOf(data.values())), context);
    fit.result()
        .failures()
        .forEach(sentence -> System.err.println(chosen.label() + ": " + sentence));
    List<FittedLaw> laws = fit.as(FittedLaws.class).orElseThrow().laws();
    boolean logs = fit.result().mainTable().text(0, "objective").equals("log-ls");
    List<FittedLaw> beaten =
        context
            .map(
                "Rivals",
                laws,
                law -> {
                  RivalSearch rival =
                      new RivalSearch(law, new Residuals(law, data.get(law.key()), logs), laws);
                  boolean widest =
                      law.law() instanceof Mixture && law.status() == FitStatus.CONVERGED;
                  double gain =
                      rival.gain(
                          startsPerParameter * law.theta().length * (widest ? MIXTURE_FACTOR : 1));
                  if (gain > MARGIN) {
                    System.err.printf(
                        Locale.ROOT,
                        "%s: %s is %s and beaten by %.2f%% at %s, against %s%n",
                        chosen.label(),
                        law.key(),
                        law.status().id(),
                        100 * gain,
                        rival.best(),
                        Arrays.toString(law.theta()));
                  }
                  return Optional.of(law).filter(one -> gain > MARGIN);
                })
            .stream()
            .flatMap(Optional::stream)
            .toList();
    long withNaN = laws.stream().filter(Sweep::hasNaN).count();
    sound &= withNaN == 0 && beaten.stream().noneMatch(law -> law.status() == FitStatus.CONVERGED);
    return Stream.of(
            "`" + chosen.label() + "`",
            youngest,
            counts(laws),
            data.size() - laws.size(),
            withNaN,
            counts(beaten))
        .map(String::valueOf)
        .collect(Collectors.joining(" | ", "| ", " |"));
  }

  private static String counts(List<FittedLaw> laws) {
    return Stream.of(FitStatus.CONVERGED, FitStatus.BOUNDARY, FitStatus.UNIDENTIFIED)
        .map(status -> String.valueOf(laws.stream().filter(law -> law.status() == status).count()))
        .collect(Collectors.joining(" | "));
  }

  private static boolean hasNaN(FittedLaw law) {
    return !Arrays.stream(law.theta()).allMatch(Double::isFinite)
        || !law.ages().stream().mapToDouble(law::rate).allMatch(Double::isFinite)
        || law.status() == FitStatus.CONVERGED
            && !IntStream.range(0, law.theta().length)
                .mapToDouble(law::standardError)
                .allMatch(Double::isFinite);
  }

  private static Schedule from(int youngest, Schedule whole) {
    int first = (int) whole.ages().stream().filter(age -> age.start() < youngest).count();
    Schedule part = Schedule.of(whole.key(), whole.ages().subList(first, whole.size()));
    for (Measure measure : List.of(Measure.DEATHS, Measure.EXPOSURE)) {
      part = part.with(measure, Arrays.copyOfRange(whole.values(measure), first, whole.size()));
    }
    return part;
  }
}
