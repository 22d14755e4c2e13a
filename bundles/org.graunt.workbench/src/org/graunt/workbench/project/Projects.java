package org.graunt.workbench.project;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.graunt.runtime.Hashes;
import org.graunt.runtime.project.Project;
import org.graunt.runtime.study.StudyLocation;
import org.graunt.workbench.common.Changes;
import org.graunt.workbench.common.Home;
import org.graunt.workbench.common.Tasks;

/**
 * The open projects. Each is an Eclipse project whose data, studies and results are links to the
 * user's folder, so Eclipse watches those files but neither writes its own there nor reads any.
 */
public final class Projects {
  /** Starts the names of the Eclipse projects in the workspace. */
  public static final String RESOURCE_PREFIX = "graunt-project-";

  private static final String LIST = "projects.txt";
  private static final long POLL_MILLISECONDS = 1000;
  private static final List<Project> OPEN = new CopyOnWriteArrayList<>();
  private static final Job WATCHER = Job.createSystem("Watching projects", Projects::poll);

  private Projects() {}

  public static void start() {
    OPEN.addAll(listed());
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(
            event ->
                OPEN.stream()
                    .filter(
                        project ->
                            event.getDelta().findMember(resource(project).getFullPath()) != null)
                    .forEach(Statuses::refresh),
            IResourceChangeEvent.POST_CHANGE);
    WATCHER.schedule();
  }

  public static void stop() {
    WATCHER.cancel();
    try {
      WATCHER.join();
      Statuses.stop();
      ResourcesPlugin.getWorkspace().save(true, new NullProgressMonitor());
    } catch (CoreException e) {
      ILog.of(Projects.class).log(e.getStatus());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  public static List<Project> all() {
    return OPEN.stream()
        .sorted(Comparator.comparing(Project::name, String.CASE_INSENSITIVE_ORDER))
        .toList();
  }

  /** The innermost open project that holds the path. */
  public static Optional<Project> containing(Path path) {
    return OPEN.stream()
        .filter(project -> path.startsWith(project.folder()))
        .max(Comparator.comparingInt(project -> project.folder().getNameCount()));
  }

  public static void add(Project project) {
    if (!OPEN.contains(project)) {
      OPEN.add(project);
    }
    store(Stream.concat(listed().stream(), Stream.of(project)));
  }

  /** Its files stay where they are. */
  public static void remove(Project project) {
    OPEN.remove(project);
    store(listed().stream().filter(other -> !other.equals(project)));
  }

  /** Looks for changes now, after the workbench has made some itself. */
  public static void refresh() {
    WATCHER.wakeUp();
  }

  /** What lies in a folder of a project, without hidden files, as Eclipse last saw it. */
  static List<IResource> members(Project project, Path folder) {
    try {
      return resource(project).findMember(project.relative(folder)) instanceof IContainer container
          ? Arrays.stream(container.members())
              .filter(member -> !member.getName().startsWith("."))
              .sorted(Comparator.comparing(IResource::getName, String.CASE_INSENSITIVE_ORDER))
              .toList()
          : List.of();
    } catch (CoreException e) {
      // It was removed while it was being listed.
      return List.of();
    }
  }

  /** The files and folders directly in a project's data folder, as a study names them. */
  public static List<String> dataEntries(Project project) {
    return members(project, project.data()).stream()
        .map(member -> StudyLocation.DATA + "/" + member.getName())
        .toList();
  }

  /** Changes when any file at or under the path does. */
  public static String stamp(Path path) {
    StringBuilder stamp = new StringBuilder();
    containing(path)
        .ifPresent(
            project ->
                Optional.ofNullable(resource(project).findMember(project.relative(path)))
                    .ifPresent(
                        member -> {
                          stamp
                              .append(member.getName())
                              .append(member instanceof IFile ? member.getLocalTimeStamp() : 0);
                          members(project, path)
                              .forEach(child -> stamp.append(stamp(path.resolve(child.getName()))));
                        }));
    return stamp.toString();
  }

  private static List<Project> listed() {
    return Home.read(LIST).stream()
        .filter(line -> line.chars().noneMatch(Character::isISOControl))
        .map(File::new)
        .filter(File::isAbsolute)
        .map(folder -> new Project(folder.toPath()))
        .distinct()
        .toList();
  }

  /** The list is read again before each change, since another window may have changed it. */
  private static void store(Stream<Project> projects) {
    Tasks.attempt(
        () ->
            Home.write(
                LIST, projects.distinct().map(project -> project.folder().toString()).toList()));
    refresh();
    Changes.announce();
  }

  private static IProject resource(Project project) {
    return ResourcesPlugin.getWorkspace()
        .getRoot()
        .getProject(RESOURCE_PREFIX + Hashes.of(project.folder().toString()).substring(0, 12));
  }

  /** Eclipse has no native file watcher on Linux or macOS, and its own polling takes far longer. */
  private static void poll(IProgressMonitor monitor) {
    for (Project project : OPEN) {
      try {
        ResourcesPlugin.getWorkspace().run(inner -> link(project, inner), monitor);
      } catch (CoreException e) {
        // Files that vanish in mid-scan are seen at the next one.
        continue;
      }
    }
    if (!monitor.isCanceled()) {
      WATCHER.schedule(POLL_MILLISECONDS);
    }
  }

  private static void link(Project project, IProgressMonitor monitor) throws CoreException {
    IProject resource = resource(project);
    if (!resource.exists()) {
      resource.create(monitor);
      resource.open(monitor);
    }
    for (String part : Project.PARTS) {
      IFolder folder = resource.getFolder(part);
      Path target = project.folder().resolve(part);
      if (!folder.exists() && Files.isDirectory(target)) {
        folder.createLink(target.toUri(), IResource.REPLACE, monitor);
      }
      folder.refreshLocal(IResource.DEPTH_INFINITE, monitor);
    }
  }
}
