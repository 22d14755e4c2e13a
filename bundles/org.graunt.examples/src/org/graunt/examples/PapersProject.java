package org.graunt.examples;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.graunt.core.DataException;
import org.graunt.core.Problem;
import org.graunt.core.plugin.Importer;
import org.graunt.core.plugin.Monitor;
import org.graunt.core.plugin.Source;
import org.graunt.runtime.Failures;
import org.graunt.runtime.catalogue.Catalogue;
import org.graunt.runtime.data.DataFiles;
import org.graunt.runtime.project.Project;
import org.graunt.runtime.study.Study;
import org.graunt.runtime.study.StudyLocation;
import org.graunt.runtime.study.StudyParser;

/**
 * The project that repeats the papers. Its studies are the shipped ones, word for word, and name a
 * folder for each country; the user's downloads are sorted into those folders. So a step reads only
 * its own data, and more data can be added later without touching a study.
 */
public final class PapersProject {
  public static final String NAME = "graunt-papers";

  private static final String US_TABLES = "data/US-life-tables.csv";

  /** Enough for an HMD title, and for WHO's header below any title rows. */
  private static final int HEAD_BYTES = 32 << 10;

  private final Importer who;
  private final Monitor monitor;
  private final List<HmdDownload> hmdFiles = new ArrayList<>();
  private final List<Source> whoFiles = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  private PapersProject(Catalogue catalogue, Monitor monitor) {
    who = catalogue.importer("who").plugin();
    this.monitor = monitor;
  }

  /**
   * Looks through the downloads, and writes nothing.
   *
   * @param base what relative paths start from
   * @throws DataException if a path cannot be read, or none has a file of either database
   */
  public static PapersProject of(
      Catalogue catalogue, Path base, List<String> paths, Monitor monitor) {
    PapersProject project = new PapersProject(catalogue, monitor);
    List<Problem> useless = new ArrayList<>();
    for (String path : paths) {
      if (!project.survey(DataFiles.sources(base, path))) {
        useless.add(
            Problem.of(
                path,
                "there are no deaths, exposures, rates or life tables of the HMD here, and no raw"
                    + " files of the WHO Mortality Database."));
      }
    }
    if (useless.size() == paths.size()) {
      throw new DataException(useless);
    }
    useless.forEach(problem -> project.warnings.add(problem.toString()));
    return project;
  }

  /**
   * Writes the papers' studies and the data that they name. No file that is there is replaced.
   *
   * @return warnings
   */
  public List<String> writeTo(Path folder, List<Paper> papers) throws IOException {
    Project project = Project.create(folder);
    Set<String> named = new HashSet<>();
    for (Paper paper : papers) {
      Study study = StudyParser.parse(Shipped.text(paper.resource()), paper.resource());
      named.addAll(study.files());
      study.stepFiles().values().forEach(named::addAll);
    }
    DataFolders folders = new DataFolders(project, named, monitor);
    HmdDownload.sort(hmdFiles, folders);
    WhoDownload.sort(whoFiles, folders);
    if (named.contains(US_TABLES)) {
      project.writable(project.data());
      Shipped.writeIfAbsent("project/" + US_TABLES, folder.resolve(US_TABLES));
    }
    Shipped.writeIfAbsent("papers/README.md", folder.resolve("README.md"));
    project.writable(project.folder().resolve(StudyLocation.STUDIES));
    for (Paper paper : papers) {
      Shipped.writeIfAbsent(paper.resource(), project.study(paper.id()).file());
    }
    return Stream.concat(warnings.stream(), folders.warnings().stream()).toList();
  }

  /** Returns whether any of the files is of either database. */
  private boolean survey(List<Source> sources) {
    int before = hmdFiles.size() + whoFiles.size();
    for (int i = 0; i < sources.size(); i++) {
      DataFolders.checkCancelled(monitor);
      monitor.progress("Looking through the downloads", i, sources.size());
      Source source = sources.get(i);
      try (InputStream in = source.open()) {
        Source head = Source.of(source.name(), in.readNBytes(HEAD_BYTES));
        Optional<HmdDownload> hmd = HmdDownload.of(source, head);
        hmd.ifPresent(hmdFiles::add);
        if (hmd.isEmpty() && who.recognises(head)) {
          whoFiles.add(source);
        }
      } catch (IOException e) {
        throw new DataException(Problem.of(source.name(), Failures.cause(e) + "."), e);
      }
    }
    return hmdFiles.size() + whoFiles.size() > before;
  }
}
