package org.graunt.survival;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Periods at risk, each from just after its entry to its exit, which is a death or censored.
 * Immutable.
 */
public final class Spells {
  private final double[] entry;
  private final double[] exit;
  private final boolean[] died;
  private final double start;
  private final double end;
  private final double lastEntry;
  private final int deaths;

  /** An entry of minus infinity is at risk from the start, even of a death at the start itself. */
  Spells(double[] entry, double[] exit, boolean[] died, double start) {
    this.entry = entry;
    this.exit = exit;
    this.died = died;
    this.start = start;
    end = exit.length == 0 ? start : greatest(exit);
    lastEntry = greatest(entry);
    int count = 0;
    for (boolean one : died) {
      count += one ? 1 : 0;
    }
    deaths = count;
  }

  private static double greatest(double[] values) {
    double greatest = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      if (value > greatest) {
        greatest = value;
      }
    }
    return greatest;
  }

  public int size() {
    return exit.length;
  }

  /** The time at which survival is 1. */
  public double start() {
    return start;
  }

  /** The last exit. */
  public double end() {
    return end;
  }

  public int deaths() {
    return deaths;
  }

  public double timeAtRisk() {
    return IntStream.range(0, size()).mapToDouble(i -> exit[i] - observedFrom(i)).sum();
  }

  /** The first time, from the start on, at which anybody is observed. */
  public double firstEntry() {
    return Math.max(start, DoubleStream.of(entry).min().orElse(start));
  }

  double entry(int spell) {
    return entry[spell];
  }

  double observedFrom(int spell) {
    return Math.max(start, entry[spell]);
  }

  double exit(int spell) {
    return exit[spell];
  }

  double[] exits(int[] chosen) {
    double[] exits = new double[chosen.length];
    for (int i = 0; i < chosen.length; i++) {
      exits[i] = exit[chosen[i]];
    }
    return exits;
  }

  double meanAbsoluteExit() {
    double sum = 0;
    for (double time : exit) {
      sum += Math.abs(time);
    }
    return sum / Math.max(1, exit.length);
  }

  /** False if everybody is at risk from the start. */
  boolean hasEntries() {
    return lastEntry > Double.NEGATIVE_INFINITY;
  }

  boolean died(int spell) {
    return died[spell];
  }

  Spells startingAt(double time) {
    return new Spells(entry, exit, died, time);
  }

  Spells select(int[] chosen) {
    double[] entries = new double[chosen.length];
    boolean[] fatal = new boolean[chosen.length];
    for (int i = 0; i < chosen.length; i++) {
      entries[i] = entry[chosen[i]];
      fatal[i] = died[chosen[i]];
    }
    return new Spells(entries, exits(chosen), fatal, start);
  }

  /** The spells of each level. */
  public List<Spells> split(Factor factor) {
    return Stream.of(factor.members()).map(this::select).toList();
  }

  /** The first stretch between the start and the end in which nobody is observed, in words. */
  Optional<String> firstGap() {
    if (!hasEntries()) {
      return Optional.empty();
    }
    double[] entries = DoubleStream.of(entry).sorted().toArray();
    double[] exits = DoubleStream.of(exit).sorted().toArray();
    for (int i = 0; i < size(); i++) {
      double left = i == 0 ? start : exits[i - 1];
      if (entries[i] > left) {
        return Optional.of("from " + Wording.number(left) + " to " + Wording.number(entries[i]));
      }
    }
    return Optional.empty();
  }
}
