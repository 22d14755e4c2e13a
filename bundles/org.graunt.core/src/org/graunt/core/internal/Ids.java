package org.graunt.core.internal;

import java.util.regex.Pattern;

/** The form of permanent names, which become flags, study keys and file names. */
public final class Ids {
  private static final Pattern ID = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");

  private Ids() {}

  public static String checked(String id) {
    if (!ID.matcher(id).matches()) {
      throw new IllegalArgumentException(
          "The id '" + id + "' must be lower-case letters and digits, joined by hyphens.");
    }
    return id;
  }
}
