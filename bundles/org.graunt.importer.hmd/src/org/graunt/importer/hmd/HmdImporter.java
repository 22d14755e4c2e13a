package org.graunt.importer.hmd;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.graunt.core.DataException;
import org.graunt.core.Problem;
import org.graunt.core.UsageException;
import org.graunt.core.data.Dataset;
import org.graunt.core.data.Schedule;
import org.graunt.core.option.Option;
import org.graunt.core.option.OptionType;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.About;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Importer;
import org.graunt.core.plugin.Source;

/**
 * Imports the text files of the Human Mortality Database and of databases that share its layout.
 */
public final class HmdImporter implements Importer {
  private static final Option<Content> CONTENT =
      Option.of(
          "hmd-content",
          "HMD content",
          OptionType.choice(Content.class),
          "Which of the HMD's files to read. Without it, each population uses counts if it has"
              + " them, else rates, else life tables.");

  /** Such a file gets here only when the user names this importer. */
  private static final Heading NOT_HMD =
      new Heading.Unusable(
          "does not start with an HMD title line and header",
          "download it again, or use another importer");

  /** What became of one source: its numbers, or its problems, or neither if it is unusable. */
  private record Outcome(
      String name, Heading heading, Optional<HmdFile> file, List<Problem> problems) {}

  @Override
  public About about() {
    return About.of(
            "Human Mortality Database",
            "Reads deaths, exposures, rates, population sizes and life tables from the HMD and its"
                + " sister databases.")
        .withNote(
            "Files are recognised and paired by their title line and header. Different groupings"
                + " are pooled to the coarser, and Lexis triangles are summed to period squares.")
        .withCitation(
            "Human Mortality Database. Max Planck Institute for Demographic Research, University of"
                + " California, Berkeley, and French Institute for Demographic Studies."
                + " www.mortality.org.");
  }

  @Override
  public List<Option<?>> options() {
    return List.of(CONTENT);
  }

  @Override
  public boolean recognises(Source source) throws IOException {
    return !(HeadingReader.read(source) instanceof Heading.Foreign);
  }

  @Override
  public Dataset read(List<Source> sources, Options options, Context context) throws IOException {
    Optional<Content> content = options.find(CONTENT);
    List<Outcome> outcomes;
    try {
      outcomes = context.map("Reading HMD files", sources, source -> readOne(source, context));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    List<HmdFile> files = outcomes.stream().flatMap(outcome -> outcome.file().stream()).toList();
    List<Problem> problems = new ArrayList<>();
    Usage usage = new Usage();
    for (Outcome outcome : outcomes) {
      problems.addAll(outcome.problems());
      outcome
          .file()
          .filter(file -> file.doubt().isPresent() && files.stream().noneMatch(file::isCutLike))
          .flatMap(HmdFile::doubt)
          .ifPresent(problems::add);
      if (outcome.heading() instanceof Heading.Unusable reason) {
        usage.addUnusable(outcome.name(), reason);
      }
    }
    if (!problems.isEmpty()) {
      throw new DataException(problems);
    } else if (files.isEmpty()) {
      throw nothingUsable(outcomes);
    }
    return combine(files, content, usage, context);
  }

  private static Outcome readOne(Source source, Context context) {
    try {
      return outcomeOf(source, HeadingReader.read(source), context);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Outcome outcomeOf(Source source, Heading heading, Context context)
      throws IOException {
    String name = source.name();
    List<Problem> problems = List.of();
    if (heading instanceof Heading.Usable usable) {
      try {
        return new Outcome(
            name, heading, Optional.of(HmdFile.read(source, usable, context)), problems);
      } catch (DataException e) {
        problems = e.problems();
      }
    } else if (heading instanceof Heading.Damaged damage) {
      problems = List.of(new Problem(name, damage.line(), damage.cause()));
    } else if (heading instanceof Heading.Foreign) {
      return new Outcome(name, NOT_HMD, Optional.empty(), problems);
    }
    return new Outcome(name, heading, Optional.empty(), problems);
  }

  private static DataException nothingUsable(List<Outcome> outcomes) {
    List<Problem> problems = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      if (outcome.heading() instanceof Heading.Unusable reason) {
        problems.add(
            Problem.of(outcome.name(), "It " + reason.what() + "; " + reason.remedy() + "."));
      }
    }
    return problems.isEmpty()
        ? new DataException("No HMD file was given.")
        : new DataException(problems);
  }

  private static Dataset combine(
      List<HmdFile> files, Optional<Content> content, Usage usage, Context context) {
    List<Schedule> schedules = new ArrayList<>();
    // A set, since each sex of a file raises the same warnings.
    Set<String> warnings = new LinkedHashSet<>();
    for (List<Series> held :
        Holdings.byStratum(files.stream().flatMap(file -> file.series().stream()).toList())) {
      context.checkCancelled();
      held.forEach(usage::addOffered);
      Optional<Choice> choice =
          content.isPresent() ? Choice.of(content.get(), held) : Optional.of(Choice.best(held));
      if (choice.isPresent()) {
        choice.get().used().forEach(usage::addUsed);
        schedules.addAll(choice.get().schedules(warnings::add));
      }
    }
    if (schedules.isEmpty()) {
      throw new UsageException(
          "The option hmd-content asks for "
              + content.orElseThrow()
              + ", but none of the files holds them; add such a file, or leave the option out.");
    }
    usage.warning(content.isPresent()).ifPresent(warnings::add);
    return Dataset.of(schedules).withWarnings(List.copyOf(warnings));
  }
}
