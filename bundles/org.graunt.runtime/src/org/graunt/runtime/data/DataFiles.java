package org.graunt.runtime.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.graunt.core.DataException;
import org.graunt.core.Problem;
import org.graunt.core.UsageException;
import org.graunt.core.data.Dataset;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Importer;
import org.graunt.core.plugin.Source;
import org.graunt.runtime.Failures;
import org.graunt.runtime.Hashes;
import org.graunt.runtime.Scrutiny;
import org.graunt.runtime.catalogue.Catalogue;
import org.graunt.runtime.catalogue.Installed;

/**
 * The user's files, each matched with the importer that recognises it, and read when first needed.
 */
public final class DataFiles {
  private final List<InputFiles.DiskFile> files = new ArrayList<>();
  private final Map<Installed<Importer>, List<Source>> sources = new LinkedHashMap<>();
  private final List<String> unrecognised = new ArrayList<>();
  private final Set<String> faults = new LinkedHashSet<>();
  private final List<Installed<Importer>> candidates;
  private final boolean forced;
  private final Options options;
  private final Map<String, String> hashes = new LinkedHashMap<>();
  private Optional<Dataset> dataset = Optional.empty();

  private DataFiles(List<Installed<Importer>> candidates, boolean forced, Options options) {
    this.candidates = candidates;
    this.forced = forced;
    this.options = options;
  }

  /**
   * Finds the files and their importers. A file that was named must be recognised; any other is
   * passed over with a warning.
   *
   * @param base what relative paths start from
   */
  public static DataFiles find(Catalogue catalogue, Path base, DataRequest request) {
    DataFiles data =
        new DataFiles(
            request
                .importer()
                .map(id -> List.of(catalogue.importer(id)))
                .orElseGet(catalogue::importers),
            request.importer().isPresent(),
            request.options());
    List<String> present = new ArrayList<>(request.paths());
    present.removeAll(request.absent(base));
    for (InputFiles.DiskFile file : InputFiles.under(base, present)) {
      try {
        data.add(file);
      } catch (IOException e) {
        throw new DataException(Problem.of(file.name(), Failures.cause(e) + "."), e);
      }
    }
    if (data.sources.isEmpty() && !request.paths().isEmpty()) {
      throw new DataException(
          Problem.of(
              String.join(", ", request.paths()),
              "no file here is in a format that an importer knows ("
                  + data.importerIds()
                  + ")."
                  + data.faultsToAppend()));
    }
    for (String id : request.options().given().keySet()) {
      if (data.importers().stream()
          .flatMap(importer -> importer.plugin().options().stream())
          .noneMatch(option -> option.id().equals(id))) {
        throw new UsageException(
            "The option " + id + " belongs to an importer that does not read these files.");
      }
    }
    return data;
  }

  /** Every file at a path, with the entries of a zip archive in place of it, whatever they hold. */
  public static List<Source> sources(Path base, String path) {
    List<Source> all = new ArrayList<>();
    for (InputFiles.DiskFile file : InputFiles.under(base, List.of(path))) {
      try {
        all.addAll(InputFiles.isZip(file) ? InputFiles.entries(file) : List.of(file));
      } catch (IOException e) {
        throw new DataException(Problem.of(file.name(), Failures.cause(e) + "."), e);
      }
    }
    return all;
  }

  /** The importers that would read the files, whatever the options say. */
  public static List<Installed<Importer>> readers(
      Catalogue catalogue, Path base, DataRequest request) {
    return find(catalogue, base, new DataRequest(request.paths(), request.importer(), Options.NONE))
        .importers();
  }

  public List<Installed<Importer>> importers() {
    return List.copyOf(sources.keySet());
  }

  public List<Path> paths() {
    return files.stream().map(InputFiles.DiskFile::path).toList();
  }

  /** The SHA-256 of each file that is read, by name. */
  public synchronized Map<String, String> hashes() {
    for (InputFiles.DiskFile file : files) {
      hashes.computeIfAbsent(
          file.name(),
          name -> {
            try {
              return Hashes.of(file.path());
            } catch (IOException e) {
              throw new DataException(Problem.of(name, Failures.cause(e) + "."), e);
            }
          });
    }
    return new LinkedHashMap<>(hashes);
  }

  public synchronized Dataset read(Context context) {
    if (dataset.isEmpty()) {
      dataset =
          Optional.of(
              merge(importers().stream().map(importer -> read(importer, context)).toList())
                  .withWarnings(List.copyOf(faults)));
    }
    return dataset.get();
  }

  private Dataset read(Installed<Importer> importer, Context context) {
    List<Source> own = List.copyOf(sources.get(importer));
    return importer.call(
        plugin -> {
          try {
            return Scrutiny.ofData(importer, plugin.read(own, options, context));
          } catch (IOException e) {
            throw new DataException(
                Problem.of(
                    own.get(0).name() + (own.size() > 1 ? " or a file beside it" : ""),
                    Failures.cause(e) + "."),
                e);
          }
        });
  }

  private Dataset merge(List<Dataset> parts) {
    if (parts.size() > 1 && parts.stream().anyMatch(part -> part.records().isPresent())) {
      throw new DataException(
          "Individual records cannot be read together with other data; name their file alone.");
    }
    Dataset all =
        parts.size() == 1
            ? parts.get(0)
            : Dataset.of(parts.stream().flatMap(part -> part.schedules().stream()).toList())
                .withWarnings(parts.stream().flatMap(part -> part.warnings().stream()).toList());
    String others = unrecognised.size() > 5 ? " and " + (unrecognised.size() - 5) + " more" : "";
    return unrecognised.isEmpty()
        ? all
        : all.withWarnings(
            List.of(
                "No importer knows these files, so they are passed over: "
                    + unrecognised.stream().limit(5).collect(Collectors.joining(", "))
                    + others
                    + "."));
  }

  /** A workbook is a zip archive too, so importers are asked before an archive is opened. */
  private void add(InputFiles.DiskFile file) throws IOException {
    boolean used = assign(file);
    if (!used && InputFiles.isZip(file)) {
      for (Source entry : InputFiles.entries(file)) {
        if (assign(entry)) {
          used = true;
        } else {
          unrecognised.add(entry.name());
        }
      }
    } else if (!used && !file.wasNamed()) {
      unrecognised.add(file.name());
    } else if (!used && forced) {
      used = sources.computeIfAbsent(candidates.get(0), key -> new ArrayList<>()).add(file);
    }
    if (used) {
      files.add(file);
    } else if (file.wasNamed()) {
      throw new DataException(
          Problem.of(
              file.name(),
              Files.size(file.path()) == 0
                  ? "the file is empty."
                  : "it holds nothing that an importer knows ("
                      + importerIds()
                      + "); 'graunt help IMPORTER' describes each format."
                      + faultsToAppend()));
    }
  }

  private boolean assign(Source source) throws IOException {
    List<Installed<Importer>> claims = new ArrayList<>();
    for (Installed<Importer> importer : candidates) {
      if (recognises(importer, source)) {
        claims.add(importer);
      }
    }
    if (claims.size() > 1) {
      throw new UsageException(
          source.name()
              + " could be read by "
              + claims.stream().map(Installed::id).collect(Collectors.joining(" or "))
              + "; choose one with the option importer.");
    }
    claims.forEach(
        importer -> sources.computeIfAbsent(importer, key -> new ArrayList<>()).add(source));
    return !claims.isEmpty();
  }

  /** Every importer sees every file, so a third party's fault must not keep the others from it. */
  private boolean recognises(Installed<Importer> importer, Source source) throws IOException {
    try {
      return importer.plugin().recognises(source);
    } catch (IOException | RuntimeException | Error e) {
      if (importer.isBuiltIn()) {
        throw e;
      }
      faults.add(Failures.fault(importer.subject(), e).getMessage());
      return false;
    }
  }

  private String faultsToAppend() {
    return faults.stream().map(fault -> " " + fault).collect(Collectors.joining());
  }

  private String importerIds() {
    return candidates.stream().map(Installed::id).collect(Collectors.joining(", "));
  }
}
