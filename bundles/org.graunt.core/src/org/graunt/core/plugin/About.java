package org.graunt.core.plugin;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a plugin's help page and the reports say about it. Immutable. */
public final class About {
  private final String title;
  private final String summary;
  private final Optional<String> equation;
  private final List<String> notes;
  private final List<String> citations;

  private About(
      String title,
      String summary,
      Optional<String> equation,
      List<String> notes,
      List<String> citations) {
    this.title = title;
    this.summary = summary;
    this.equation = equation;
    this.notes = notes;
    this.citations = citations;
  }

  /** A name of a few words, and one sentence. */
  public static About of(String title, String summary) {
    return new About(title, summary, Optional.empty(), List.of(), List.of());
  }

  /** A copy with its equation, in plain text. */
  public About withEquation(String text) {
    return new About(title, summary, Optional.of(text), notes, citations);
  }

  /** A copy with one more paragraph on its conventions and limits. */
  public About withNote(String text) {
    return new About(title, summary, equation, plus(notes, text), citations);
  }

  /** A copy with one more work to cite. */
  public About withCitation(String text) {
    return new About(title, summary, equation, notes, plus(citations, text));
  }

  public String title() {
    return title;
  }

  public String summary() {
    return summary;
  }

  public Optional<String> equation() {
    return equation;
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }

  public List<String> citations() {
    return List.copyOf(citations);
  }

  private static List<String> plus(List<String> texts, String text) {
    return Stream.concat(texts.stream(), Stream.of(text)).toList();
  }
}
