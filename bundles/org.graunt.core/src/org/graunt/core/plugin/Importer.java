package org.graunt.core.plugin;

import java.io.IOException;
import java.util.List;
import org.graunt.core.DataException;
import org.graunt.core.data.Dataset;
import org.graunt.core.option.Options;

/** Reads files of one format. The platform has already opened folders and zip archives. */
public interface Importer extends Plugin {

  /**
   * Whether the file is of this format, judged by its first few kilobytes and not by its name. It
   * should also claim the damaged files of its format, since it can best say what is wrong.
   */
  boolean recognises(Source source) throws IOException;

  /**
   * Reads the files together, so that it can pair them.
   *
   * @throws DataException with every problem found
   */
  Dataset read(List<Source> sources, Options options, Context context) throws IOException;
}
