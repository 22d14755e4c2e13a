package org.graunt.surface.projection;

import java.util.List;
import org.graunt.core.data.ScheduleKey;

/**
 * The forecast for one period.
 *
 * @param rates for each of the surface's ages
 * @param indicators for each of the projection's indicators
 */
public record Outlook(ScheduleKey key, List<Spread> rates, List<Spread> indicators) {
  public Outlook {
    rates = List.copyOf(rates);
    indicators = List.copyOf(indicators);
  }
}
