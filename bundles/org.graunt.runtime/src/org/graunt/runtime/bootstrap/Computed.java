package org.graunt.runtime.bootstrap;

import java.util.Optional;
import org.graunt.core.plugin.Fit;
import org.graunt.core.result.Result;

/** A request's result on some data, with its model's fit if it has one. */
public record Computed(Result result, Optional<Fit> fit) {}
